// What the tree holds between renders: the rows in view, the row that has the keyboard, and the units that are chosen or cut.
import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { t } from './messages';
import { type Destination, moveUnits } from './moving';
import { type Expansion, type Outline, type Row, type TreeUnit, useExpansion, useOutline } from './outline';
import type { UseQueryResult } from '@tanstack/react-query';
import { useAction } from '../../components/action';
import { notify } from '../../components/notifications';

/** In pixels. A finger needs more than a pointer. */
export const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 40 : 28;

export interface Tree {
  element: RefObject<HTMLDivElement>;
  query: UseQueryResult<{ outline: Outline }>;
  totalCount: number;
  rows: Row[];
  rowsInView: number;
  measure: () => void;
  expansion: Expansion;
  isExpanded: (row: Row) => boolean;
  focusedIndex: number;
  /** Undefined until that row has been read. */
  focused?: Row;
  focus: (index: number) => void;
  /** Expands the ancestors, and then gives the unit the keyboard. */
  reveal: (id: string, ancestorIds: string[]) => void;
  /** The rows that a move concerns: those that are marked, or else the focused one. They have one parent. */
  chosen: Row[];
  mark: (rows: Row[]) => void;
  cut: TreeUnit[];
  setCut: (units: TreeUnit[]) => void;
  move: (units: TreeUnit[], to: Destination | undefined) => void;
  isMoving: boolean;
}

export function useTree(): Tree {
  const element = useRef<HTMLDivElement>(null);
  const expansion = useExpansion();
  const [[first, rowsInView], setView] = useState([0, 30]);
  const [focusedIndex, setFocusedIndex] = useState(0);
  const [marked, setMarked] = useState<Row[]>([]);
  const [cut, setCut] = useState<TreeUnit[]>([]);
  const [sought, setSought] = useState<{ id: string; isFound?: boolean }>();
  const query = useOutline(expansion.ids, [first, rowsInView], sought?.id);
  const { totalCount = 0, rows = [], soughtIndex = null } = query.data?.outline ?? {};

  const measure = (): void => {
    const { scrollTop = 0, clientHeight = 0 } = element.current ?? {};
    const view: [number, number] = [
      Math.floor(scrollTop / ROW_HEIGHT),
      Math.floor(clientHeight / ROW_HEIGHT),
    ];
    setView((before) => (before.join() === view.join() ? before : view));
  };
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element.current]);

  const scrollTo = (index: number): void => {
    const [list, top] = [element.current, index * ROW_HEIGHT];
    if (!list) return;
    const nearest = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
    const isFar = Math.abs(nearest - list.scrollTop) > list.clientHeight;
    list.scrollTop = isFar ? top - list.clientHeight / 2 : nearest;
    setFocusedIndex(index);
  };
  useLayoutEffect(() => {
    if (!sought || sought.isFound || query.isFetching || soughtIndex === null) return;
    setSought({ ...sought, isFound: true });
    scrollTo(soughtIndex);
  });

  const reveal = (id: string, ancestorIds: string[]): void => {
    expansion.expand(ancestorIds);
    setSought({ id });
  };
  const moving = useAction(async (units: TreeUnit[], to: Destination | undefined) => {
    if (!to) return notify(t('cannotGoThere'));
    if (!units[0] || !(await moveUnits(units, to))) return;
    setCut([]);
    if (units[0].parentUnit?.id !== to.parentId) setMarked([]);
    reveal(units[0].id, [to.parentId]);
  });

  const focused = rows.find(({ index }) => index === Math.min(focusedIndex, totalCount - 1));
  const latest = (row: Row): Row => rows.find(({ unit }) => unit.id === row.unit.id) ?? row;
  return {
    element,
    query,
    totalCount,
    rows,
    rowsInView,
    measure,
    expansion,
    isExpanded: ({ unit }) => unit.totals.childCount > 0 && expansion.ids.includes(unit.id),
    focusedIndex,
    focused,
    focus: (index) => {
      setSought((before) => before && { ...before, isFound: true });
      scrollTo(Math.max(0, Math.min(index, totalCount - 1)));
    },
    reveal,
    chosen:
      marked.length > 0
        ? marked.map(latest).sort((one, other) => one.index - other.index)
        : focused
          ? [focused]
          : [],
    mark: setMarked,
    cut,
    setCut,
    move: moving.run,
    isMoving: moving.isPending || (sought?.isFound === undefined && sought !== undefined && query.isFetching),
  };
}

export const areSiblings = (one: Row, other: Row): boolean =>
  one.unit.parentUnit?.id === other.unit.parentUnit?.id;

/** Marks the siblings of the focused row from there to another row, with those that are marked already. */
export function markUpTo({ focused, rows, chosen, mark }: Tree, index: number): void {
  if (!focused) return;
  const [from, to] = [Math.min(focused.index, index), Math.max(focused.index, index)];
  const added = rows.filter((row) => row.index >= from && row.index <= to && areSiblings(row, focused));
  mark([
    ...chosen.filter((row) => areSiblings(row, focused) && (row.index < from || row.index > to)),
    ...added,
  ]);
}

export function toggleMark({ chosen, mark }: Tree, row: Row): void {
  const others = chosen.filter((other) => areSiblings(other, row) && other.unit.id !== row.unit.id);
  mark(chosen.some(({ unit }) => unit.id === row.unit.id) ? others : [...others, row]);
}
