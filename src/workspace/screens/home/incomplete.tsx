import type { ReactNode } from 'react';
import { useApiList } from '../../api/queries';
import { PagedList } from '../../components/loading';
import { Page } from '../../components/page';
import { RecordLink } from '../../components/record-link';
import { fieldLabel } from '../../messages/fields';
import { SUMMARY, summaryOf } from '../../records/summaries';
import { graphql, type ResultOf } from '../../schema/graphql';
import { t } from './messages';

export const INCOMPLETE = graphql(
  `
    query IncompleteEditions($first: Int!, $after: String) {
      incompleteManifestations(first: $first, after: $after, descending: true) {
        nodes {
          ...Summary
          missingFields
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [SUMMARY],
);

type Edition = ResultOf<typeof INCOMPLETE>['incompleteManifestations']['nodes'][number];

export const IncompleteList = ({ editions }: { editions: Edition[] }): ReactNode => (
  <ul className="entries">
    {editions.map((edition) => (
      <li key={edition.id}>
        <p className="brief">
          <RecordLink record={edition} />
        </p>
        <p className="quiet brief">
          <span className="badge warning">
            {t('lacks', { fields: edition.missingFields.map(fieldLabel).join(', ') })}
          </span>{' '}
          {summaryOf(edition)}
        </p>
      </li>
    ))}
  </ul>
);

export default function Incomplete(): ReactNode {
  const list = useApiList(INCOMPLETE, { first: 40 }, (found) => found.incompleteManifestations);
  return (
    <Page title={t('incomplete')} below={t('incompleteHelp')}>
      <PagedList list={list} empty={t('noIncomplete')}>
        {(editions) => <IncompleteList editions={editions} />}
      </PagedList>
    </Page>
  );
}
