// A backup is a BagIt bag in a tar file, as docs/backup.md describes. Every later release must read what this writes.
import type { Location } from '../../catalogue/files/sweeping';
import type { Store, StoreType } from '../../entities/files/store';

/** Rises only when a reader of the earlier format would get something wrong. Tables change by migrations instead. */
export const FORMAT = 1;

export const BAG = 'pressmark-backup/';
export const DECLARATION = {
  name: 'bagit.txt',
  text: 'BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n',
};
export const CONTENTS = 'data/contents.json';
export const GUIDE = 'data/README.txt';
export const CHECKSUMS = 'manifest-sha256.txt';

export const checksumLine = (sha256: string, name: string): string => `${sha256}  ${name}\n`;

export interface TableContents {
  name: string;
  columns: { name: string; type: string }[];
}

export type StoreContents = Pick<Store, 'id' | 'name' | 'storeType' | 'path'> & { files: number };

export interface Contents {
  format: number;
  release: string;
  madeAt: string;
  migrations: string[];
  records: number;
  stores: StoreContents[];
  tables: TableContents[];
}

export const tableEntry = ({ name }: TableContents): string => `data/tables/${name}.csv.gz`;

export interface StoredFile extends Location {
  /** It did not match its checksum when the backup was made. */
  isAltered: boolean;
}

export const fileEntry = ({ storeId, storageKey, isAltered }: StoredFile): string =>
  `data/${isAltered ? 'altered' : 'files'}/${storeId}/${storageKey}`;

/** It admits no key that leads out of its store. */
export function fileIn(entryName: string): StoredFile | undefined {
  const [, folder, storeId, storageKey] =
    /^data\/(files|altered)\/([\da-f-]{36})\/((?:\w[\w.-]*\/)*\w[\w.-]*)$/.exec(entryName) ?? [];
  return storeId && storageKey ? { storeId, storageKey, isAltered: folder === 'altered' } : undefined;
}

export const filesIn = ({ stores }: Contents, type: StoreType): number =>
  stores.reduce((sum, { storeType, files }) => sum + (storeType === type ? files : 0), 0);
