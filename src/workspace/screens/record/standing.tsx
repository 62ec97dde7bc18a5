// Says who can see a record and its files, and what decides that.
import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { graphql } from '../../schema/graphql';
import { Link } from 'react-aria-components';
import { restore } from './restoring';
import { t } from './messages';
import { recordPath } from '../../browser/navigation';
import { ActionButton } from '../../components/button';
import { Notice } from '../../components/notice';
import { RecordLink } from '../../components/record-link';
import { kinds } from '../../messages/enums';
import { useIsEditor } from '../../session/session';
import { PublishButton } from './actions';
import { type Overview, isInArchive, wholeBookOf, ancestorsOf, isInternal } from './overview';

const SET_ACCESS = graphql(`
  mutation SetFileAccess($id: ID!, $openAccess: Boolean!) {
    fileUpdate(id: $id, input: { openAccess: $openAccess }) {
      __typename
    }
  }
`);

function FileAccess({
  file: { id, isPublic, openAccess },
}: {
  file: { id: string; isPublic: boolean; openAccess: boolean };
}): ReactNode {
  const isEditor = useIsEditor();
  if (!isPublic) return <Link href={recordPath(id)}>{t('fileIsHidden')}</Link>;
  return (
    <>
      {t(openAccess ? 'fileIsOpen' : 'fileIsForMembers')}{' '}
      {isEditor && (
        <ActionButton look="quiet" action={() => mutate(SET_ACCESS, { id, openAccess: !openAccess })}>
          {t(openAccess ? 'closeFile' : 'openFile')}
        </ActionButton>
      )}
    </>
  );
}

function WhoSees({ record }: { record: Overview }): ReactNode {
  const file = record.__typename === 'Item' ? record.file : record.__typename === 'File' && record;
  if (record.__typename === 'Agent' && record.alwaysPublic)
    return <p className="quiet">{t('agentIsAlwaysPublic')}</p>;
  if (!file && !isInArchive(record)) return null;
  const hasFilesBelow = 'totals' in record && record.totals.fileCount > 0;
  return (
    <p className="quiet">
      {t('isPublic')} {file ? <FileAccess file={file} /> : hasFilesBelow && t('filesBelow')}
    </p>
  );
}

function WhyHidden({ record }: { record: Overview }): ReactNode {
  const hiding =
    wholeBookOf(record) === record
      ? ancestorsOf(record).filter(({ visibility }) => visibility === 'HIDDEN')
      : [];
  const isArchival = isInArchive(record) || record.__typename === 'File';
  if (record.__typename === 'Agent' && record.hiddenUntilCited) return t('agentIsHidden');
  return (
    <>
      {hiding.length > 0 ? t('hiddenAbove') : t('hiddenItself')}{' '}
      {hiding.map((above) => (
        <span key={above.id}>
          <RecordLink record={above} /> ({kinds[above.__typename]}).{' '}
        </span>
      ))}
      {isArchival && t('onlyEditors')}
    </>
  );
}

export function Standing({ record }: { record: Overview }): ReactNode {
  if (record.deletedAt)
    return (
      <Notice
        tone="warning"
        action={<ActionButton action={() => restore(record.id)}>{t('restore')}</ActionButton>}
      >
        {t('isDeleted')}
      </Notice>
    );
  if (isInternal(record)) return null;
  if (record.isPublic) return <WhoSees record={record} />;
  return (
    <Notice tone="warning" action={<PublishButton record={record} />}>
      <WhyHidden record={record} />
    </Notice>
  );
}
