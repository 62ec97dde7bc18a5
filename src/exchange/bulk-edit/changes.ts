// What a bulk edit is asked to do. It is plain JSON, so that a job can store it.
import type { Fields } from '../../catalogue/records/states';
import type { AgentType } from '../../values/names';
import type { Role } from '../../values/roles';
import type { Selection } from '../export/selection';

export enum BookLevel {
  WORK = 'Work',
  EXPRESSION = 'Expression',
  MANIFESTATION = 'Manifestation',
}

interface AtLevel {
  /** By default, a change goes to the level that its field or entry belongs to. */
  level?: BookLevel;
}

export interface SetChange extends AtLevel {
  type: 'set';
  /** As they are stored. Null clears a field. */
  values: Fields;
}

export interface ReplaceChange extends AtLevel {
  type: 'replace';
  field: string;
  find: string;
  replacement: string;
  ignoreCase: boolean;
}

/** Adds an entry to a list, or removes it. The entry has an `id` or a `name`, and the name of a term is its path. */
export interface ListChange extends AtLevel {
  type: 'add' | 'remove';
  list: 'tags' | 'genres' | 'subjects' | 'series' | 'contributions';
  id?: string;
  name?: string;
  /** The other columns of the row. In a removal, only rows that have these values go. */
  columns: Fields;
  /** In a removal, only contributions in this role go. */
  role?: Role;
  /** For an agent that has to be created. */
  agentType?: AgentType;
  /** The agent is created even if another has the name. */
  isNew?: boolean;
}

export interface MoveChange {
  type: 'move';
  parentId: string;
}

export interface DeleteChange {
  type: 'delete';
  withDescendants: boolean;
}

export type BulkChange = SetChange | ReplaceChange | ListChange | MoveChange | DeleteChange;

export interface BulkEdit {
  selection: Selection;
  /** Applied to each record in this order. A deletion is the only change of its edit. */
  changes: BulkChange[];
  /** The edit is refused if the selection has another number of records. */
  expectedCount?: number;
  /** What was doubtful in the input, for the report. */
  warnings?: string[];
}

/** The fields that are set, or have text replaced, by changes that name no level. */
export const fieldsWithoutLevel = (changes: BulkChange[]): string[] =>
  changes.flatMap((change) => {
    if (change.type === 'set' && !change.level) return Object.keys(change.values);
    return change.type === 'replace' && !change.level ? [change.field] : [];
  });
