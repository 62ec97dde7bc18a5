import './merge.css';
import type { ReactNode } from 'react';
import { type FieldChange, Side } from '../../changes/change-table';
import { describeValue } from '../../changes/describe-value';
import { Button } from '../../components/button';
import { RecordLink } from '../../components/record-link';
import { t as common } from '../../messages/common';
import { type Compared, factLabel, factsOf } from './facts';
import { t } from './messages';

interface TableProps {
  records: [Compared, Compared];
  survivorId: string;
  onSwap: () => void;
  /** As `mergePreview` gives them. */
  choices: FieldChange[];
  /** For each field that the user has decided, the id of the record whose value is kept. */
  chosen: Record<string, string>;
  onChoose: (field: string, id: string) => void;
}

/** Two records side by side, with their differences marked, and a radio button at each value that only one can keep. */
export function ComparisonTable({
  records,
  survivorId,
  onSwap,
  choices,
  chosen,
  onChoose,
}: TableProps): ReactNode {
  const columns = records.map((record) => {
    const facts = factsOf(record);
    for (const { field, before, after, names } of choices)
      facts[field] = describeValue(field, record.id === survivorId ? before : after, names);
    return { id: record.id, facts };
  });
  const names = [...new Set(columns.flatMap(({ facts }) => Object.keys(facts)))].filter((name) =>
    columns.some(({ facts }) => facts[name]?.length),
  );
  return (
    <table className="comparison" aria-label={t('comparison')}>
      <thead>
        <tr>
          <th scope="col">
            <span className="unseen">{common('field')}</span>
          </th>
          {records.map((record) => (
            <th key={record.id} scope="col" data-remains={record.id === survivorId || undefined}>
              <p className="serif">
                <RecordLink record={record} />
              </p>
              {record.id === survivorId ? (
                <span className="badge success">{t('remains')}</span>
              ) : (
                <Button look="quiet" aria-keyshortcuts="K" onPress={onSwap}>
                  {t('keep')} <kbd aria-hidden>K</kbd>
                </Button>
              )}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {names.map((name) => (
          <tr key={name}>
            <th scope="row">{factLabel(name)}</th>
            {columns.map(({ id, facts: { [name]: lines = [] } }, index) => {
              const others = name === 'addedOn' ? lines : (columns[1 - index]?.facts[name] ?? []);
              const value = <Side lines={lines} others={others} Mark="mark" />;
              return (
                <td key={id} data-remains={id === survivorId || undefined}>
                  {choices.some(({ field }) => field === name) ? (
                    <label>
                      <input
                        type="radio"
                        name={name}
                        checked={(chosen[name] ?? survivorId) === id}
                        onChange={() => onChoose(name, id)}
                      />
                      <div>
                        <span className="unseen">{factLabel(name)} </span>
                        {value}
                      </div>
                    </label>
                  ) : (
                    value
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
