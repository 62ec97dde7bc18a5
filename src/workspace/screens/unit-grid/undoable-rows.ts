import { useCallback, useState } from 'react';
import type { GridRow } from './rows';

const MOST_STEPS = 100;

export interface UndoableRows {
  rows: GridRow[];
  /** Changes with the same `step` in a row, such as the keys that are typed into one cell, are undone together. */
  change: (to: (rows: GridRow[]) => GridRow[], step?: string) => void;
  /** Each is undefined if there is nothing to undo or to redo. */
  undo?: () => void;
  redo?: () => void;
}

export function useUndoableRows(initial: () => GridRow[]): UndoableRows {
  const [{ versions, at }, setState] = useState(() => ({
    versions: [initial()],
    at: 0,
    step: undefined as string | undefined,
  }));
  const change = useCallback<UndoableRows['change']>(
    (to, step) =>
      setState((state) => {
        const kept = state.versions.slice(
          0,
          step !== undefined && step === state.step ? state.at : state.at + 1,
        );
        const changed = [...kept, to(state.versions[state.at] ?? [])].slice(-MOST_STEPS);
        return { versions: changed, at: changed.length - 1, step };
      }),
    [],
  );
  const going = (to: number): (() => void) | undefined =>
    to in versions ? () => setState({ versions, at: to, step: undefined }) : undefined;
  return { rows: versions[at] ?? [], change, undo: going(at - 1), redo: going(at + 1) };
}
