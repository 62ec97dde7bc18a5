import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { useApiList } from '../../api/queries';
import { revert } from '../../api/reverting';
import { authorship } from '../../changes/authorship';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { PagedList } from '../../components/loading';
import { notify } from '../../components/notifications';
import { notifyWarnings } from '../../components/warnings';
import { dotted } from '../../messages/format';
import { graphql } from '../../schema/graphql';
import { causeOf, CHANGESET, changesetPath } from '../../changes/changeset';
import { MergedRecords } from './merged-records';
import { t } from './messages';
import { actionOf, Differences, REVISION } from './revision';
import { Sources } from './sources';

const HISTORY = graphql(
  `
    query RecordHistory($id: ID!, $after: String) {
      node(id: $id) {
        ...HistoryPage
      }
      deletedRecord(id: $id) {
        ...HistoryPage
      }
    }

    fragment HistoryPage on CatalogueRecord {
      history(first: 20, after: $after) {
        nodes {
          ...RevisionFields
          changeset {
            ...ChangesetFields
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [REVISION, CHANGESET],
);

async function goBack(id: string, version: number, toVersion: number): Promise<void> {
  const { record, warnings } = await revert(id, toVersion, version);
  notify(t('reverted', { version: toVersion }), { undo: () => revert(id, version, record?.version) });
  notifyWarnings(warnings);
}

/** The tab that lists the versions of a record, the latest first. */
export function History({ record: { id } }: { record: { id: string } }): ReactNode {
  const list = useApiList(HISTORY, { id }, ({ node, deletedRecord }) => (deletedRecord ?? node)?.history);
  const version = list.nodes[0]?.version ?? 0;
  return (
    <>
      <MergedRecords id={id} />
      <PagedList list={list} empty={t('noRevisions')}>
        {(revisions) => (
          <ol className="entries revisions">
            {revisions.map(({ changeset, ...revision }) => (
              <li key={revision.version}>
                <Entry
                  actions={
                    revision.version < version &&
                    revision.action !== 'DELETED' && (
                      <ActionButton action={() => goBack(id, version, revision.version)}>
                        {t('revert')}
                      </ActionButton>
                    )
                  }
                >
                  <h2 className="eyebrow">
                    {dotted(t('version', { version: revision.version }), actionOf(revision))}
                  </h2>
                  <Link href={changesetPath(changeset.id)}>{causeOf(changeset)}</Link>{' '}
                  <span className="quiet">{authorship(changeset.madeAt, changeset.user)}</span>{' '}
                  {revision.version === version && <span className="badge success">{t('current')}</span>}
                  {changeset.undoneAt && <span className="badge">{t('undone')}</span>}
                </Entry>
                <Differences revision={revision} />
              </li>
            ))}
          </ol>
        )}
      </PagedList>
      <Sources id={id} />
    </>
  );
}
