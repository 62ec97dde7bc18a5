import './change-table.css';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../schema/graphql';
import { t } from '../messages/common';
import { fieldLabel } from '../messages/fields';
import { describeValue } from './describe-value';

export const FIELD_CHANGE = graphql(`
  fragment Change on FieldChange {
    field
    before
    after
    names {
      id
      label
    }
  }
`);

export type FieldChange = ResultOf<typeof FIELD_CHANGE>;

const wordsOf = (text: string): string[] => text.split(/(?<=\s)/);

/** Splits a text into the words that it starts with in common with `other`, those that differ, and those that both end with. */
function splitAround(text: string, other: string): [string, string, string] {
  const [own, others] = [wordsOf(text), wordsOf(other)];
  const most = Math.min(own.length, others.length);
  let [start, end] = [0, 0];
  while (start < most && own[start] === others[start]) start++;
  while (start + end < most && own.at(-1 - end) === others.at(-1 - end)) end++;
  const join = (from: number, to?: number): string => own.slice(from, to).join('');
  return [join(0, start), join(start, own.length - end), join(own.length - end)];
}

/** One side of a change. Of a list, the rows that the other side lacks are marked, and of a text, the words. */
export function Side({
  lines,
  others,
  Mark,
}: {
  lines: string[];
  others: string[];
  Mark: 'del' | 'ins' | 'mark';
}): ReactNode {
  if (lines.length === 0) return <span className="quiet">{t('empty')}</span>;
  const isOneText = lines.length === 1 && others.length === 1;
  return lines.map((line, index) => {
    const [start, differing, end] = isOneText
      ? splitAround(line, others[0] ?? '')
      : others.includes(line)
        ? [line]
        : ['', line];
    return (
      <p key={index} dir="auto">
        {start}
        {differing && <Mark>{differing}</Mark>}
        {end}
      </p>
    );
  });
}

/** Changes to the fields of one record, before and after. For a new record there is no before. */
export function ChangeTable({
  changes,
  isNew = false,
}: {
  changes: FieldChange[];
  isNew?: boolean;
}): ReactNode {
  if (changes.length === 0) return null;
  return (
    <table className="changes">
      <thead className={isNew ? 'unseen' : undefined}>
        <tr>
          <th scope="col">{t('field')}</th>
          {!isNew && <th scope="col">{t('before')}</th>}
          <th scope="col">{t('after')}</th>
        </tr>
      </thead>
      <tbody>
        {changes.map(({ field, names, ...values }) => {
          const [before = [], after = []] = [values.before, values.after].map((value) =>
            describeValue(field, value, names),
          );
          return (
            <tr key={field}>
              <th scope="row">{fieldLabel(field)}</th>
              {!isNew && (
                <td>
                  <Side lines={before} others={after} Mark="del" />
                </td>
              )}
              <td>
                <Side lines={after} others={isNew ? after : before} Mark="ins" />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
