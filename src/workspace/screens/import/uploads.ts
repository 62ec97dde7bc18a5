// The files that have been sent for the next import, and what the user has said about their columns. The browser keeps
// them until the import is carried out, so that neither a reload nor a second try needs them sent again.
import { useRef, useState } from 'react';
import { messageOf, RequestFailure } from '../../api/failures';
import { upload } from '../../api/upload';
import { readStored, store } from '../../browser/storage';
import type { ChosenFile } from '../../components/file-drop';
import type { Schema } from '../../schema/graphql';

export interface Upload {
  id: string;
  name: string;
  size: number;
}

export type Mapping = Schema<'ColumnMappingInput'>;

interface Staged {
  uploads: Upload[];
  columns: Mapping[];
}

export interface Staging extends Staged {
  /** Absent unless files are being sent. */
  progress?: { number: number; count: number; sentBytes: number; bytes: number };
  failures: { name: string; reason: string }[];
  send: (files: ChosenFile[]) => void;
  stop: () => void;
  remove: (ids: string[]) => void;
  map: (mapping: Mapping) => void;
}

const keyOf = (userId: string): string => `import/${userId}`;

export const forgetUploads = (userId: string): void => void store(keyOf(userId), null);

/** Operating systems and programs leave such files in folders, as `.DS_Store` and `.caltrash/`. */
const isHidden = ({ path }: ChosenFile): boolean => /\/\./.test(path);

export function useStaging(userId: string): Staging {
  const [staged, setStaged] = useState(
    () => (readStored(keyOf(userId)) as Staged | null) ?? { uploads: [], columns: [] },
  );
  const [progress, setProgress] = useState<Staging['progress']>();
  const [failures, setFailures] = useState<Staging['failures']>([]);
  // Sending goes on when the user leaves the screen, and React then ignores changes of state.
  const latest = useRef(staged);
  const change = (changes: Partial<Staged>): void => {
    setStaged((latest.current = { ...latest.current, ...changes }));
    store(keyOf(userId), latest.current);
  };
  const sending = useRef<{ queue: ChosenFile[]; stopping: AbortController }>();

  async function sendAll(queue: ChosenFile[], signal: AbortSignal): Promise<void> {
    let doneBytes = 0;
    for (const [index, { file, path: name }] of queue.entries()) {
      const bytes = queue.reduce((sum, chosen) => sum + chosen.file.size, 0);
      const onProgress = (sent: number): void =>
        setProgress({ number: index + 1, count: queue.length, sentBytes: doneBytes + sent, bytes });
      onProgress(0);
      try {
        const id = await upload('/uploads', file, { name, signal, onProgress });
        change({
          uploads: [
            ...latest.current.uploads.filter((other) => other.name !== name),
            { id, name, size: file.size },
          ],
        });
      } catch (error) {
        if (signal.aborted) return;
        const isCutOff = error instanceof RequestFailure && error.code === 'NETWORK';
        const unsent = queue.slice(index, isCutOff ? undefined : index + 1);
        setFailures((earlier) => [
          ...earlier,
          ...unsent.map(({ path }) => ({ name: path, reason: messageOf(error) })),
        ]);
        if (isCutOff) return;
      }
      doneBytes += file.size;
    }
  }

  return {
    ...staged,
    progress,
    failures,
    send: (files) => {
      const queue = files.filter((file) => !isHidden(file));
      if (sending.current) return void sending.current.queue.push(...queue);
      sending.current = { queue, stopping: new AbortController() };
      setFailures([]);
      void sendAll(queue, sending.current.stopping.signal).finally(() =>
        setProgress((sending.current = undefined)),
      );
    },
    stop: () => sending.current?.stopping.abort(),
    remove: (ids) => {
      const uploads = staged.uploads.filter(({ id }) => !ids.includes(id));
      change(uploads.length > 0 ? { uploads } : { uploads, columns: [] });
    },
    map: (mapping) =>
      change({ columns: [...staged.columns.filter(({ header }) => header !== mapping.header), mapping] }),
  };
}
