// Dropping on the tree: units, which are then moved, or files, which are then deposited.
import { useRef, useState } from 'react';
import { type DropResult, useDrop } from 'react-aria';
import { type ChosenFile, filesIn } from '../../components/file-drop';
import { destinationAt, type Side } from './moving';
import type { Row, TreeUnit } from './outline';
import { ROW_HEIGHT, type Tree } from './tree-state';
import { notifyFailure } from '../../components/notifications';

export interface DropPlace {
  row: Row;
  side: Side;
}

interface Dropping {
  dropProps: DropResult['dropProps'];
  place?: DropPlace;
  /** Takes the units that are being dragged, and none when the dragging ends. */
  setDragged: (units: TreeUnit[]) => void;
}

/** The middle of a row means into it, and its edges beside it. A side that is not allowed gives way to one that is. */
function placeAt(tree: Tree, y: number, dragged: TreeUnit[]): DropPlace | undefined {
  const line = (y + (tree.element.current?.scrollTop ?? 0)) / ROW_HEIGHT;
  const row = tree.rows.find(({ index }) => index === Math.floor(line));
  if (!row || dragged.length === 0) return row && { row, side: 'into' };
  const share = line % 1;
  // The line under an expanded unit lies above its first child, and not after the unit.
  const beside: Side = share < 0.5 ? 'before' : tree.isExpanded(row) ? 'into' : 'after';
  const sides: Side[] = Math.abs(share - 0.5) > 0.25 ? [beside, 'into'] : ['into', beside];
  const side = sides.find((one) => destinationAt(row.unit, one, dragged));
  return side && { row, side };
}

export function useDropping(tree: Tree, onFiles: (files: ChosenFile[], unit?: TreeUnit) => void): Dropping {
  const dragged = useRef<TreeUnit[]>([]);
  const [place, setPlace] = useState<DropPlace>();
  const { dropProps } = useDrop({
    ref: tree.element,
    onDropMove: ({ y }) => setPlace(placeAt(tree, y, dragged.current)),
    onDropActivate: () => place?.side === 'into' && tree.expansion.expand([place.row.unit.id]),
    onDropExit: () => setPlace(undefined),
    onDrop: ({ y, items }) => {
      const [units, at] = [dragged.current, placeAt(tree, y, dragged.current)];
      if (units.length === 0)
        filesIn(items).then((files) => files.length > 0 && onFiles(files, at?.row.unit), notifyFailure);
      else if (at) tree.move(units, destinationAt(at.row.unit, at.side, units));
      dragged.current = [];
    },
  });
  return { dropProps, place, setDragged: (units) => (dragged.current = units) };
}
