// Plans a connection. Its rows are read once, however many aliases select them, and only if any does.
import { cursorAt, type Window } from '../../catalogue/reading/paging';
import type { Part } from '../../catalogue/reading/tree';
import { pageInfoOf, rowsOfPage } from '../connections';
import type { Walk } from './planner';
import type { Selected, Selections } from './selection';
import { completing, type Run, type Shape, Unanswerable } from './shapes';
import { partAt, type Tuple } from './tuples';

export function planPage(
  selections: Selections,
  branch: Walk,
  parts: Part[],
  rowShape: (selected: Selected, parts: Part[]) => Shape<Tuple>,
): Shape<Tuple> {
  const ofRow: Part[] = [];
  const places: { rows?: number; count?: number; cursor?: number } = {};
  const windowOf = (run: Run): Window => run.windows.get(branch) as Window;
  const found = (): ((tuple: Tuple) => Tuple[]) => {
    branch.reads.add('rows');
    const place = (places.rows ??= partAt(parts, { is: 'rows', branch, parts: ofRow }));
    return (tuple) => tuple[place] as Tuple[];
  };
  const cursors = (): ((row: Tuple) => string) => {
    const place = (places.cursor ??= partAt(ofRow, { is: 'place' }));
    return (row) => cursorAt(row[place] as unknown[]);
  };
  const list = ({ field }: Selected, ofEach: Shape<Tuple>): Shape<Tuple> => {
    const [rowsOf, shape] = [found(), completing(field.type, ofEach)];
    return (tuple, run) => {
      const rows = rowsOfPage(rowsOf(tuple), windowOf(run));
      run.allowance.spend(rows.length || 1, rows.length);
      return shape(rows, run);
    };
  };

  return selections.object<Tuple>(branch.selected, (selected) => {
    switch (selected.field.name) {
      case 'nodes':
        return list(selected, rowShape(selected, ofRow));
      case 'edges':
        return list(
          selected,
          selections.object(selected, (inner) => {
            if (inner.field.name === 'node') return rowShape(inner, ofRow);
            if (inner.field.name === 'cursor') return cursors();
            throw new Unanswerable();
          }),
        );
      case 'totalCount': {
        branch.reads.add('count');
        const place = (places.count ??= partAt(parts, { is: 'count', branch }));
        return (tuple) => tuple[place];
      }
      case 'pageInfo': {
        branch.reads.add('next');
        const [rowsOf, cursorOf, shape] = [found(), cursors(), selections.plain(selected)];
        return (tuple, run) => shape(pageInfoOf(rowsOf(tuple), windowOf(run), cursorOf), run);
      }
      default:
        throw new Unanswerable();
    }
  });
}
