import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../schema/graphql';
import { t } from './messages';
import { serverPath } from '../browser/addresses';
import { RecordLink } from '../components/record-link';
import { dotted, formatSize, formatDuration, formatTime } from '../messages/format';
import { useIsEditor } from '../session/session';
import { mutate } from '../api/client';
import { ActionButton } from '../components/button';
import { Notice } from '../components/notice';
import { notify } from '../components/notifications';

export const LISTED_FILE = graphql(`
  fragment ListedFile on File {
    id
    label
    isPublic
    size
    durationSeconds
    openAccess
    createdAt
    depositor {
      name
    }
    conversion {
      conversionProblem
    }
  }
`);

const REBUILD = graphql(`
  mutation RebuildDerivatives($fileId: ID) {
    derivativesRebuild(fileId: $fileId) {
      __typename
    }
  }
`);

/** Of one file, or of all. */
export async function rebuildDerivatives(fileId?: string): Promise<void> {
  await mutate(REBUILD, { fileId });
  notify(t('willBeConverted'));
}

export function FileList({ files }: { files: ResultOf<typeof LISTED_FILE>[] }): ReactNode {
  const isEditor = useIsEditor();
  return (
    <ul className="entries">
      {files.map((file) => (
        <li key={file.id}>
          {isEditor ? <RecordLink record={file} /> : <bdi>{file.label}</bdi>}
          <p className="quiet">
            {dotted(
              formatSize(file.size),
              file.durationSeconds && formatDuration(file.durationSeconds),
              formatTime(file.createdAt),
              file.depositor?.name,
              file.isPublic && t(file.openAccess ? 'forAnyone' : 'forMembers'),
            )}{' '}
            · <a href={serverPath(`/files/${file.id}?download`)}>{t('download')}</a>
          </p>
          {file.conversion?.conversionProblem && (
            <Notice tone="warning">
              {file.conversion.conversionProblem}{' '}
              <ActionButton action={() => rebuildDerivatives(file.id)}>{t('convertAgain')}</ActionButton>
            </Notice>
          )}
        </li>
      ))}
    </ul>
  );
}
