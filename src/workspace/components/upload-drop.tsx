import { type ReactNode, useState } from 'react';
import { refreshQueries } from '../api/cache';
import { t } from '../messages/common';
import { useAction } from './action';
import { FileDrop } from './file-drop';

interface UploadDropProps {
  label: string;
  takes?: 'file' | 'files';
  accept?: string[];
  send: (file: File, onProgress: (sentBytes: number) => void) => Promise<unknown>;
}

/** Sends the files that are dropped on it one after another, and shows how far each has come. */
export function UploadDrop({ label, takes, accept, send }: UploadDropProps): ReactNode {
  const [progress, setProgress] = useState<{ file: File; sentBytes: number }>();
  const { run, isPending } = useAction(async (files: File[]) => {
    for (const file of takes === 'files' ? files : files.slice(0, 1)) {
      setProgress({ file, sentBytes: 0 });
      await send(file, (sentBytes) => setProgress({ file, sentBytes })).finally(refreshQueries);
    }
  });
  return (
    <>
      <FileDrop
        label={label}
        takes={takes}
        accept={accept}
        onFiles={(files) => run(files.map(({ file }) => file))}
      />
      {isPending && progress && (
        <label className="quiet">
          {t('sending', { name: progress.file.name })}
          <progress max={progress.file.size} value={progress.sentBytes} />
        </label>
      )}
    </>
  );
}
