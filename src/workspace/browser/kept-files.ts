// Files that belong to a draft. They are too large for localStorage, so they are kept in IndexedDB.
import { useEffect, useState } from 'react';
import { WORKSPACE_PATH } from './addresses';

const STORE = 'files';

function inStore<Result>(work: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(WORKSPACE_PATH);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(new Error(opening.error?.message));
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, 'readwrite');
      const request = work(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(new Error(transaction.error?.message));
      opening.result.close();
    };
  });
}

/** Like `useState`, for files that survive a reload. If the browser cannot keep them, they last as long as the screen. */
export function useKeptFiles<Files extends object>(
  key: string,
  isRestored: boolean,
): [Partial<Files>, (files: Partial<Files>) => void] {
  const [files, setFiles] = useState<Partial<Files>>({});
  const keep = (kept: Partial<Files>): void => {
    setFiles(kept);
    inStore((store) => store.put(kept, key)).catch(() => undefined);
  };
  useEffect(() => {
    if (!isRestored) return keep({});
    inStore<unknown>((store) => store.get(key)).then(
      (kept) => setFiles(kept ?? {}),
      () => undefined,
    );
  }, [key]);
  return [files, keep];
}
