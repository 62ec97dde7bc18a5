import { type ReactNode, useRef } from 'react';
import { Link } from 'react-aria-components';
import { useSearchParameters } from '../../browser/navigation';
import { RecordLink } from '../../components/record-link';
import { findPath, searchIn } from '../../search/search';
import type { Column } from './columns';
import { orders, t } from './messages';
import type { Found } from './results';

function Heading({ label, order }: Omit<Column, 'cell'>): ReactNode {
  const parameters = useSearchParameters();
  const { orderBy, descending } = searchIn(parameters);
  if (!order) return <th scope="col">{label}</th>;
  const direction = order === orderBy ? (descending ? 'descending' : 'ascending') : undefined;
  return (
    <th scope="col" aria-sort={direction}>
      <Link
        href={findPath(parameters, { order, descending: direction === 'ascending' ? 'true' : null })}
        aria-label={`${label}. ${orders[order]}`}
      >
        {label}
      </Link>
    </th>
  );
}

interface TableProps {
  records: Found[];
  columns: Column[];
  selected: Found[];
  onSelect: (records: Found[]) => void;
}

export function ResultTable({ records, columns: chosen, selected, onSelect }: TableProps): ReactNode {
  const columns = chosen.filter(({ cell }) => records.some(cell));
  const selectedIds = new Set(selected.map(({ id }) => id));
  const lastTicked = useRef<number>();
  /** With Shift, it ticks all the rows since the last one. */
  const tick = (index: number, isTicked: boolean, isRange: boolean): void => {
    const from = isRange ? (lastTicked.current ?? index) : index;
    const isInRange = (place: number): boolean =>
      place >= Math.min(from, index) && place <= Math.max(from, index);
    lastTicked.current = index;
    onSelect(records.filter(({ id }, place) => (isInRange(place) ? isTicked : selectedIds.has(id))));
  };
  return (
    <div className="table-frame">
      <table className="results" aria-label={t('results')}>
        <thead>
          <tr>
            <th scope="col">
              <label className="checkbox">
                <input
                  type="checkbox"
                  aria-label={t('selectShown')}
                  checked={records.every(({ id }) => selectedIds.has(id))}
                  onChange={({ target }) => onSelect(target.checked ? records : [])}
                />
              </label>
            </th>
            <Heading label={t('titleOrName')} order="TITLE" />
            {columns.map((column) => (
              <Heading key={column.label} {...column} />
            ))}
          </tr>
        </thead>
        <tbody>
          {records.map((record, index) => (
            <tr key={record.id}>
              <td>
                <label className="checkbox">
                  <input
                    type="checkbox"
                    aria-label={t('select', { label: record.label })}
                    checked={selectedIds.has(record.id)}
                    onChange={({ target, nativeEvent }) =>
                      tick(index, target.checked, (nativeEvent as MouseEvent).shiftKey)
                    }
                  />
                </label>
              </td>
              <th scope="row">
                <RecordLink record={record} />
              </th>
              {columns.map(({ label, cell, order }) => (
                <td key={label} dir="auto" data-order={order}>
                  {cell(record)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
