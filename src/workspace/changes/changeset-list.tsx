import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { recordPath } from '../browser/navigation';
import { dotted } from '../messages/format';
import { graphql, type ResultOf } from '../schema/graphql';
import { authorship } from './authorship';
import { causeOf, CHANGESET, changesetPath } from './changeset';
import { t } from './messages';

export const CHANGESETS = graphql(
  `
    query ListChangesets($filter: ChangesetFilter, $first: Int!, $after: String) {
      changesets(filter: $filter, first: $first, after: $after) {
        nodes {
          ...ChangesetFields
          revisions(first: 8) {
            cappedCount
            nodes {
              record {
                __typename
                id
                label
              }
            }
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

type Changeset = ResultOf<typeof CHANGESETS>['changesets']['nodes'][number];

/** The record that an edit was about. Adding a book also makes its work, its authors and so on. */
function mainRecordOf({ importRun, revisions }: Changeset): { id: string; label: string } | undefined {
  const records = revisions.nodes.map(({ record }) => record);
  const editions = records.filter(({ __typename }) => __typename === 'Manifestation');
  const [main, another] = editions.length > 0 ? editions : records;
  return importRun || another ? undefined : main;
}

export const ChangesetList = ({ changesets }: { changesets: Changeset[] }): ReactNode => (
  <ol className="entries">
    {changesets.map((changeset) => {
      const { id, madeAt, user, undoneAt, revisions } = changeset;
      const main = mainRecordOf(changeset);
      return (
        <li key={id}>
          {main && (
            <>
              <Link href={recordPath(main.id)}>
                <bdi>{main.label}</bdi>
              </Link>
              {' · '}
            </>
          )}
          <Link href={changesetPath(id)}>{causeOf(changeset)}</Link>
          {undoneAt && <span className="badge">{t('undone')}</span>}
          <p className="quiet">
            {dotted(t('recordCount', { count: revisions.cappedCount }), authorship(madeAt, user))}
          </p>
        </li>
      );
    })}
  </ol>
);
