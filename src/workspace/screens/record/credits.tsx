import type { ReactNode } from 'react';
import { graphql } from '../../schema/graphql';
import { useApiList } from '../../api/queries';
import { PagedList } from '../../components/loading';
import { RecordLink } from '../../components/record-link';
import { kinds, relators } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { SUMMARY, summaryOf } from '../../records/summaries';
import { t } from './messages';
import type { Overview } from './overview';

const CREDITS = graphql(
  `
    query AgentCredits($id: ID!, $after: String) {
      agent(id: $id) {
        participations(first: 50, after: $after) {
          nodes {
            relatorCode
            record {
              ...Summary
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
  [SUMMARY],
);

/** The records that credit an agent. */
export function Credits({ record: { id } }: { record: Overview }): ReactNode {
  const list = useApiList(CREDITS, { id }, ({ agent }) => agent?.participations);
  return (
    <PagedList list={list} empty={t('noCredits')}>
      {(credits) => (
        <ul className="entries">
          {credits.map(({ relatorCode, record }) => (
            <li key={`${record.id} ${relatorCode ?? ''}`}>
              <RecordLink record={record} />{' '}
              <span className="badge">{relators[relatorCode ?? 'oth'] ?? relatorCode}</span>
              <p className="quiet">{dotted(kinds[record.__typename], summaryOf(record))}</p>
            </li>
          ))}
        </ul>
      )}
    </PagedList>
  );
}
