import type { ReactNode } from 'react';
import { ChangeTable, FIELD_CHANGE } from '../../changes/change-table';
import { Notice } from '../../components/notice';
import { RecordLink } from '../../components/record-link';
import { kinds } from '../../messages/enums';
import { graphql, type ResultOf } from '../../schema/graphql';
import { outcomes, t } from './messages';

export const PREVIEW = graphql(
  `
    query PreviewBulkEdit($input: BulkEditInput!) {
      preview: bulkEditPreview(input: $input) {
        count
        examinedCount
        changedCount
        warnings
        samples {
          id
          outcome
          reasons
          record {
            id
            label
            isPublic
          }
          revisions {
            record {
              __typename
              id
            }
            changes {
              ...Change
            }
          }
        }
      }
    }
  `,
  [FIELD_CHANGE],
);

export function Preview({ preview }: ResultOf<typeof PREVIEW>): ReactNode {
  const { count, examinedCount: examined, changedCount: changed, warnings, samples } = preview;
  return (
    <>
      <Notice>
        {t(examined < count ? 'wouldChangeOfFirst' : 'wouldChange', { count, examined, changed })}
      </Notice>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <ul className="entries">
        {samples.map(({ id, record, outcome, reasons, revisions }) => (
          <li key={id}>
            {record && <RecordLink record={record} />} <span className="badge">{outcomes[outcome]}</span>
            <p className="quiet">{reasons.join(' ')}</p>
            {revisions.map((revision) => (
              <div key={revision.record.id}>
                {revision.record.id !== id && <p className="eyebrow">{kinds[revision.record.__typename]}</p>}
                <ChangeTable changes={revision.changes} />
              </div>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}
