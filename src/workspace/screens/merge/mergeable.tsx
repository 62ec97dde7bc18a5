import type { ReactNode } from 'react';
import { useApiQuery } from '../../api/queries';
import { Loaded } from '../../components/loading';
import { Page } from '../../components/page';
import { SUMMARY, type Summary } from '../../records/summaries';
import { graphql } from '../../schema/graphql';
import { isMergeable } from '../../records/merging';
import { t } from './messages';

const RECORD = graphql(
  `
    query MergeableRecord($id: ID!) {
      node(id: $id) {
        ...Summary
      }
    }
  `,
  [SUMMARY],
);

/** Reads a record that is to be merged or split, or says that there is none. */
export function Mergeable({
  id,
  children,
}: {
  id: string;
  children: (record: Summary) => ReactNode;
}): ReactNode {
  return (
    <Loaded query={useApiQuery(RECORD, { id })}>
      {({ node }) =>
        node?.id && isMergeable(node.__typename) ? (
          children(node)
        ) : (
          <Page title={t('noRecord')} isNarrow>
            <p>{t('notMergeable')}</p>
          </Page>
        )
      }
    </Loaded>
  );
}
