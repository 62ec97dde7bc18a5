import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { useApiList, useApiQuery } from '../../api/queries';
import { recordPath, usePathParameter } from '../../browser/navigation';
import { authorship } from '../../changes/authorship';
import { undoChangeset } from '../../job/undoing';
import { UnmergeButton } from '../../changes/unmerge';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { Loaded, PagedList } from '../../components/loading';
import { Notice } from '../../components/notice';
import { Page } from '../../components/page';
import { kinds } from '../../messages/enums';
import { dotted, formatTime } from '../../messages/format';
import { graphql } from '../../schema/graphql';
import { causeOf, CHANGESET } from '../../changes/changeset';
import { t } from './messages';
import { actionOf, Differences, isMerge, REVISION } from './revision';

const CHANGE = graphql(
  `
    query OneChangeset($id: ID!) {
      changeset(id: $id) {
        ...ChangesetFields
        isUndoable
      }
    }
  `,
  [CHANGESET],
);

const REVISIONS = graphql(
  `
    query ChangesetRevisions($id: ID!, $after: String) {
      changeset(id: $id) {
        revisions(first: 30, after: $after) {
          nodes {
            ...RevisionFields
            record {
              __typename
              id
              label
              mergedInto {
                id
              }
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [REVISION],
);

function Revisions({ id }: { id: string }): ReactNode {
  const list = useApiList(REVISIONS, { id }, ({ changeset }) => changeset?.revisions);
  return (
    <PagedList list={list} empty={t('allPurged')}>
      {(revisions) => (
        <ol className="entries revisions form-column">
          {revisions.map(({ record, ...revision }) => (
            <li key={`${record.id} ${revision.version}`}>
              <Entry actions={isMerge(revision) && record.mergedInto && <UnmergeButton record={record} />}>
                <h2 className="eyebrow">{dotted(kinds[record.__typename], actionOf(revision))}</h2>
                <Link href={`${recordPath(record.mergedInto?.id ?? record.id)}/history`}>
                  <bdi>{record.label}</bdi>
                </Link>
              </Entry>
              <Differences revision={revision} />
            </li>
          ))}
        </ol>
      )}
    </PagedList>
  );
}

/** One changeset, with what it did to each record. */
export default function Change(): ReactNode {
  const id = usePathParameter('id');
  const above = <Link href="/changes">{t('changes')}</Link>;
  return (
    <Loaded query={useApiQuery(CHANGE, { id })}>
      {({ changeset }) =>
        changeset ? (
          <Page title={causeOf(changeset)} above={above} below={authorship(changeset.madeAt, changeset.user)}>
            <div className="form-column">
              <Notice
                action={
                  changeset.isUndoable && (
                    <ActionButton action={() => undoChangeset(id)}>{t('undoAll')}</ActionButton>
                  )
                }
              >
                {changeset.undoneAt
                  ? t('undoneAt', { time: formatTime(changeset.undoneAt) })
                  : t(changeset.isUndoable ? 'undoHelp' : 'notUndoable')}
              </Notice>
            </div>
            <Revisions id={id} />
          </Page>
        ) : (
          <Page title={t('noSuchChange')} isNarrow>
            {above}
          </Page>
        )
      }
    </Loaded>
  );
}
