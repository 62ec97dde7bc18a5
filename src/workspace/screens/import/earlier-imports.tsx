import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { useApiList } from '../../api/queries';
import { authorship } from '../../changes/authorship';
import { causeOf, CHANGESET, changesetPath } from '../../changes/changeset';
import { PagedList } from '../../components/loading';
import { graphql } from '../../schema/graphql';
import { t } from './messages';

const RUNS = graphql(
  `
    query EarlierImports($after: String) {
      importRuns(first: 10, after: $after) {
        nodes {
          created: createdCount
          updated: updatedCount
          failed: failedCount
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
  [CHANGESET],
);

export function EarlierImports(): ReactNode {
  return (
    <aside className="panel">
      <h2 className="eyebrow">{t('earlier')}</h2>
      <PagedList list={useApiList(RUNS, {}, ({ importRuns }) => importRuns)} empty={t('noEarlier')}>
        {(runs) => (
          <ul className="entries">
            {runs.map(({ changeset, ...counts }) => (
              <li key={changeset.id}>
                <Link href={changesetPath(changeset.id)}>{causeOf(changeset)}</Link>
                {changeset.undoneAt && <span className="badge">{t('undone')}</span>}
                <p className="quiet">{t('runCounts', counts)}</p>
                <p className="quiet">{authorship(changeset.madeAt, changeset.user)}</p>
              </li>
            ))}
          </ul>
        )}
      </PagedList>
    </aside>
  );
}
