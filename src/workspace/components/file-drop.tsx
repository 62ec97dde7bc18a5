import type { ReactNode } from 'react';
import { type DropItem, DropZone, FileTrigger, Text } from 'react-aria-components';
import { t } from '../messages/common';
import { Button } from './button';
import { notifyFailure } from './notifications';

export interface ChosenFile {
  file: File;
  /** Its name, after the names of the chosen folders that it is in. */
  path: string;
}

export async function filesIn(
  items: Iterable<DropItem> | AsyncIterable<DropItem>,
  folder = '',
): Promise<ChosenFile[]> {
  const files: ChosenFile[] = [];
  for await (const item of items) {
    if (item.kind === 'file') files.push({ file: await item.getFile(), path: folder + item.name });
    if (item.kind === 'directory')
      files.push(...(await filesIn(item.getEntries(), `${folder}${item.name}/`)));
  }
  return files;
}

interface FileDropProps {
  label: string;
  takes?: 'file' | 'files' | 'folders';
  /** Media types or extensions, for the browser's file chooser. */
  accept?: string[];
  onFiles: (files: ChosenFile[]) => void;
  children?: ReactNode;
}

/** A place to drop files on, with buttons for choosing them instead. */
export function FileDrop({ label, takes = 'file', accept, onFiles, children }: FileDropProps): ReactNode {
  const onSelect = (files: FileList | null): void =>
    onFiles([...(files ?? [])].map((file) => ({ file, path: file.webkitRelativePath || file.name })));
  return (
    <DropZone className="file-drop" onDrop={({ items }) => void filesIn(items).then(onFiles, notifyFailure)}>
      <Text slot="label">{label}</Text>
      <div className="actions">
        <FileTrigger allowsMultiple={takes !== 'file'} acceptedFileTypes={accept} onSelect={onSelect}>
          <Button>{t(takes === 'file' ? 'chooseFile' : 'chooseFiles')}</Button>
        </FileTrigger>
        {takes === 'folders' && (
          <FileTrigger acceptDirectory onSelect={onSelect}>
            <Button>{t('chooseFolder')}</Button>
          </FileTrigger>
        )}
        {children}
      </div>
    </DropZone>
  );
}
