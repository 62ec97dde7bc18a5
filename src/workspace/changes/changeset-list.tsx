import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { recordPath } from '../browser/navigation';
import { dotted } from '../messages/format';
import { graphql, type ResultOf } from '../schema/graphql';
import { authorship } from './authorship';
import { causeOf, CHANGESET, changesetPath } from './changeset';
import { actions, t } from './messages';

export const CHANGESETS = graphql(
  `
    query ListChangesets($filter: ChangesetFilter, $first: Int!, $after: String) {
      changesets(filter: $filter, first: $first, after: $after) {
        nodes {
          ...ChangesetFields
          revisions(first: 20) {
            cappedCount
            nodes {
              action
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

type Revision = Changeset['revisions']['nodes'][number];

/** That of the record which an edit was about. Adding a book also makes its work, its authors and so on. */
function mainRevisionOf({ origin, revisions: { nodes, cappedCount } }: Changeset): Revision | undefined {
  const editions = nodes.filter(({ record }) => record.__typename === 'Manifestation');
  const [main, another] = editions.length > 0 ? editions : nodes;
  const isAboutOne = !another && (cappedCount === nodes.length || main?.action === 'CREATED');
  return origin === 'EDIT' && isAboutOne ? main : undefined;
}

export const ChangesetList = ({ changesets }: { changesets: Changeset[] }): ReactNode => (
  <ol className="entries">
    {changesets.map((changeset) => {
      const { id, madeAt, user, undoneAt, revisions } = changeset;
      const main = mainRevisionOf(changeset);
      return (
        <li key={id}>
          {main && (
            <>
              <Link href={recordPath(main.record.id)}>
                <bdi>{main.record.label}</bdi>
              </Link>
              {' · '}
            </>
          )}
          <Link href={changesetPath(id)}>{main ? actions[main.action] : causeOf(changeset)}</Link>
          {undoneAt && <span className="badge">{t('undone')}</span>}
          <p className="quiet">
            {dotted(t('recordCount', { count: revisions.cappedCount }), authorship(madeAt, user))}
          </p>
        </li>
      );
    })}
  </ol>
);
