import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { useApiQuery } from '../../api/queries';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { notify } from '../../components/notifications';
import { RecordLink } from '../../components/record-link';
import { SUMMARY, type Summary, summaryOf } from '../../records/summaries';
import { graphql } from '../../schema/graphql';
import { markDifferent, unmarkDifferent } from '../merge/marking';
import { t } from './messages';

const RECORD = graphql(
  `
    query RecordMarkedDifferent($id: ID!) {
      node(id: $id) {
        ... on CatalogueRecord {
          id
          label
        }
      }
      markedDifferent(id: $id) {
        ...Summary
      }
    }
  `,
  [SUMMARY],
);

async function unmark(id: string, other: Summary): Promise<void> {
  await unmarkDifferent(id, other.id);
  notify(t('unmarked', { label: other.label }), { undo: () => markDifferent(id, other.id) });
}

/** Says which record the queue is narrowed to, and lists those that it has been marked as different from. */
export function OneRecord({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useApiQuery(RECORD, { id })}>
      {({ node, markedDifferent }) => (
        <>
          <Notice action={<Link href="/duplicates">{t('showAll')}</Link>}>
            {node?.id && (
              <>
                {t('onlyOf')} <RecordLink record={node} />
              </>
            )}
          </Notice>
          {markedDifferent.length > 0 && (
            <section className="panel">
              <h2 className="eyebrow">{t('markedDifferent')}</h2>
              <ul className="entries">
                {markedDifferent.map((other) => (
                  <li key={other.id}>
                    <Entry
                      actions={<ActionButton action={() => unmark(id, other)}>{t('unmark')}</ActionButton>}
                    >
                      <RecordLink record={other} /> <span className="quiet">{summaryOf(other)}</span>
                    </Entry>
                  </li>
                ))}
              </ul>
            </section>
          )}
        </>
      )}
    </Loaded>
  );
}
