import type { ReactNode } from 'react';
import { useApiList } from '../../api/queries';
import { authorship } from '../../changes/authorship';
import { UnmergeButton } from '../../changes/unmerge';
import { Entry } from '../../components/entry';
import { PagedList } from '../../components/loading';
import { graphql } from '../../schema/graphql';
import { t } from './messages';

const MERGED = graphql(`
  query MergedRecords($id: ID!, $after: String) {
    deletedRecords(filter: { mergedIntoId: $id }, first: 20, after: $after) {
      nodes {
        id
        label
        deletedAt
        deletedBy {
          name
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

/** The records that were merged into one, the latest first, which is the order in which they can be unmerged. */
export function MergedRecords({ id }: { id: string }): ReactNode {
  const list = useApiList(MERGED, { id }, ({ deletedRecords }) => deletedRecords);
  if (list.query.isPending) return null;
  return (
    <PagedList list={list} empty={null}>
      {(records) => (
        <section className="panel">
          <h2 className="eyebrow">{t('mergedRecords')}</h2>
          <ul className="entries">
            {records.map((record) => (
              <li key={record.id}>
                <Entry actions={<UnmergeButton record={record} />}>
                  <bdi>{record.label}</bdi>{' '}
                  <span className="quiet">
                    {record.deletedAt && authorship(record.deletedAt, record.deletedBy)}
                  </span>
                </Entry>
              </li>
            ))}
          </ul>
        </section>
      )}
    </PagedList>
  );
}
