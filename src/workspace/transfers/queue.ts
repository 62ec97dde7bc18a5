// The files on their way to items. They are sent one after another, whichever screen the user goes to. A browser cannot
// open a file again after a reload, so those that had not arrived are then listed until the user chooses them again.
import { refreshQueries } from '../api/cache';
import { messageOf, RequestFailure } from '../api/failures';
import { Observable } from '../browser/observable';
import { readStored, store } from '../browser/storage';

export interface Transfer {
  itemId: string;
  name: string;
  size: number;
  sentBytes: number;
  openAccess?: boolean;
  /** Of the file that the item has. If the new one has the same, it is not sent. */
  presentChecksum?: string;
  status: 'waiting' | 'sending' | 'reconnecting' | 'stored' | 'unchanged' | 'failed' | 'interrupted';
  error?: string;
  file?: File;
}

const STORAGE_NAME = 'transfers';
const PAUSES_MS = [500, 2000, 5000, 10_000];
const REFRESH_EVERY_MS = 3000;

export const isDone = ({ status }: Transfer): boolean => status === 'stored' || status === 'unchanged';
export const isUnderWay = ({ status }: Transfer): boolean =>
  ['waiting', 'sending', 'reconnecting'].includes(status);

export const transfers = new Observable((readStored(STORAGE_NAME, 'tab') ?? []) as Transfer[]);
let running: { itemId: string; stopping: AbortController } | undefined;

function rememberTransfers(unfinished: Transfer[]): void {
  const interrupted = unfinished.map((transfer) => ({
    ...transfer,
    status: 'interrupted',
    file: undefined,
    error: undefined,
  }));
  store(STORAGE_NAME, interrupted.length > 0 ? interrupted : null, 'tab');
}

window.addEventListener('pagehide', () => rememberTransfers(transfers.get().filter((one) => !isDone(one))));
window.addEventListener(
  'beforeunload',
  (event) => transfers.get().some(isUnderWay) && event.preventDefault(),
);

const update = (itemId: string, changes: Partial<Transfer>): void =>
  transfers.set(transfers.get().map((one) => (one.itemId === itemId ? { ...one, ...changes } : one)));

/** `CONFLICT` and `BUSY` pass too: the server is still storing an earlier request, or an import holds the item. */
const mayPass = (error: unknown): boolean =>
  error instanceof RequestFailure && ['NETWORK', 'CONFLICT', 'BUSY'].includes(error.code);

async function send(
  { itemId, openAccess, presentChecksum }: Transfer,
  file: File,
  signal: AbortSignal,
): Promise<void> {
  const show = (changes: Partial<Transfer>): void => {
    if (!signal.aborted) update(itemId, changes);
  };
  const options = {
    signal,
    parameters: { public: String(openAccess === true) },
    onProgress: (sentBytes: number) => show({ status: 'sending', sentBytes }),
  };
  show({ status: 'sending' });
  for (let attempt = 0; !signal.aborted; attempt++) {
    try {
      const [{ upload }, { checksumOf }] = await Promise.all([
        import('../api/upload'),
        import('../api/checksum'),
      ]);
      if (presentChecksum && presentChecksum === (await checksumOf(file, signal)))
        return show({ status: 'unchanged' });
      await upload(`/items/${itemId}/file`, file, options);
      return show({ status: 'stored' });
    } catch (error) {
      if (!mayPass(error)) return show({ status: 'failed', error: messageOf(error) });
      show({ status: 'reconnecting' });
      await new Promise((resume) => setTimeout(resume, PAUSES_MS[attempt] ?? PAUSES_MS.at(-1)));
    }
  }
}

async function sendAll(): Promise<void> {
  if (running) return;
  for (let refreshedAt = Date.now(); ;) {
    const next = transfers.get().find(({ status }) => status === 'waiting');
    if (!next?.file) break;
    running = { itemId: next.itemId, stopping: new AbortController() };
    await send(next, next.file, running.stopping.signal);
    if (Date.now() - refreshedAt < REFRESH_EVERY_MS) continue;
    refreshedAt = Date.now();
    refreshQueries();
  }
  running = undefined;
  refreshQueries();
}

/** Takes transfers off the list, and stops the one that is being sent if it is among them. */
export function removeTransfers(isRemoved: (transfer: Transfer) => boolean): void {
  if (transfers.get().some((one) => one.itemId === running?.itemId && isRemoved(one)))
    running?.stopping.abort();
  transfers.set(transfers.get().filter((one) => !isRemoved(one)));
}

export type FileForItem = Pick<Transfer, 'itemId' | 'openAccess' | 'presentChecksum'> & { file: File };

/** A file takes the place of another that is on its way to the same item. */
export function sendToItems(files: FileForItem[]): void {
  const isSameFile = ({ file }: FileForItem, other: Transfer): boolean =>
    other.name === file.name && other.size === file.size;
  const underWay = new Map(
    transfers
      .get()
      .filter(isUnderWay)
      .map((one) => [one.itemId, one]),
  );
  const added = files
    .filter((one) => !underWay.has(one.itemId) || !isSameFile(one, underWay.get(one.itemId) as Transfer))
    .map((one): Transfer => ({
      sentBytes: 0,
      ...one,
      name: one.file.name,
      size: one.file.size,
      status: 'waiting',
    }));
  const itemIds = new Set(added.map(({ itemId }) => itemId));
  removeTransfers((one) => itemIds.has(one.itemId) || (underWay.size === 0 && isDone(one)));
  transfers.set([...transfers.get(), ...added]);
  void sendAll();
}
