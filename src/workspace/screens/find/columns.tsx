// The columns of the results, and the user's choice among them.
import { type ReactNode, useState } from 'react';
import { readStored, store } from '../../browser/storage';
import { Button } from '../../components/button';
import { Dialog } from '../../components/dialog';
import { Entry } from '../../components/entry';
import { Checkbox } from '../../forms/controls/choices';
import { agentTypes, entryTypes, kinds, qualities } from '../../messages/enums';
import { fieldLabels } from '../../messages/fields';
import { dotted, formatTime, languageName } from '../../messages/format';
import { creatorsOf, imprintOf, summaryOf } from '../../records/summaries';
import type { Schema } from '../../schema/graphql';
import { t } from './messages';
import type { Found } from './results';

type Cell = string | false | null | undefined;

export interface Column {
  label: string;
  cell: (record: Found) => Cell;
  /** The order that its heading sorts by. */
  order?: Schema<'SearchOrder'>;
}

type Edition = Extract<Found, { __typename: 'Manifestation' }>;

const ofEdition =
  (cell: (edition: Edition) => Cell | Cell[]): Column['cell'] =>
  (record) =>
    record.__typename === 'Manifestation' && [cell(record)].flat().filter(Boolean).join('; ');

function detailsOf(record: Found): Cell {
  if (record.__typename === 'Manifestation')
    return dotted(record.hostTitle, imprintOf({ ...record, date: null, entryType: 'BOOK' }));
  if (record.__typename === 'Work') return summaryOf({ ...record, contributions: [], date: null });
  const details = 'code' in record ? record.code : summaryOf(record);
  return details !== kindOf(record) && details;
}

function kindOf(record: Found): Cell {
  if (record.__typename === 'Manifestation') return entryTypes[record.entryType];
  return record.__typename === 'Agent' ? agentTypes[record.agentType] : kinds[record.__typename];
}

function languageOf(record: Found): Cell {
  const tag =
    'expression' in record
      ? record.expression.language
      : 'originalLanguage' in record && record.originalLanguage;
  return tag && languageName(tag);
}

const COLUMNS: Record<string, Column> = {
  creators: {
    label: t('creators'),
    order: 'AUTHOR',
    cell: (record) =>
      creatorsOf(
        'credits' in record ? record.credits : 'contributions' in record ? record.contributions : [],
      ),
  },
  date: { label: fieldLabels.date, order: 'DATE', cell: (record) => 'date' in record && record.date?.text },
  details: { label: t('details'), cell: detailsOf },
  kind: {
    label: t('kind'),
    cell: kindOf,
  },
  language: { label: fieldLabels.language, cell: languageOf },
  shelfMarks: {
    label: t('shelfMarks'),
    cell: ofEdition(({ items }) => items.nodes.map(({ shelfMark }) => shelfMark)),
  },
  isbn: { label: t('isbn'), cell: ofEdition(({ isbn13 }) => isbn13) },
  series: {
    label: fieldLabels.series,
    cell: ofEdition(({ series }) => series.map((one) => dotted(one.series.label, one.number))),
  },
  tags: {
    label: fieldLabels.tags,
    cell: (record) => 'tags' in record && record.tags.map(({ path }) => path).join('; '),
  },
  quality: { label: fieldLabels.quality, cell: ({ quality }) => qualities[quality] },
  changed: { label: t('changed'), cell: ({ updatedAt }) => formatTime(updatedAt) },
};

const USUAL = ['creators', 'date', 'details', 'kind'];
const STORED_AS = 'find/columns';

function ColumnsDialog({
  names,
  onChange,
  onClose,
}: {
  names: string[];
  onChange: (names: string[]) => void;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog title={t('columnsTitle')} onClose={onClose}>
      <ul>
        {[...new Set([...names, ...Object.keys(COLUMNS)])].map((name, index) => {
          const [label = name, isShown] = [COLUMNS[name]?.label, names.includes(name)];
          const others = names.filter((other) => other !== name);
          return (
            <li key={name}>
              <Entry
                actions={
                  isShown &&
                  index > 0 && (
                    <Button
                      look="quiet"
                      aria-label={t('moveLeft', { column: label })}
                      onPress={() => onChange(others.toSpliced(index - 1, 0, name))}
                    >
                      ↑
                    </Button>
                  )
                }
              >
                <Checkbox
                  label={label}
                  isChecked={isShown}
                  onChange={() => onChange(isShown ? others : [...names, name])}
                />
              </Entry>
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}

/** The columns after the title, and the button that chooses them. The choice is kept in the browser. */
export function useColumns(): { columns: Column[]; chooser: ReactNode } {
  const [names, setNames] = useState(() => (readStored(STORED_AS) as string[] | null) ?? USUAL);
  const [isChoosing, setIsChoosing] = useState(false);
  const change = (chosen: string[]): void => {
    setNames(chosen);
    store(STORED_AS, chosen);
  };
  return {
    columns: names.flatMap((name) => COLUMNS[name] ?? []),
    chooser: (
      <>
        <Button onPress={() => setIsChoosing(true)}>{t('columns')}</Button>
        {isChoosing && <ColumnsDialog names={names} onChange={change} onClose={() => setIsChoosing(false)} />}
      </>
    ),
  };
}
