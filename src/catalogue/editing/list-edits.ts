// Adding to, removing from and reordering the lists that a record owns.
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { counted } from '../../values/text';
import { lists } from '../records/lists';
import { referencesIn } from '../relations/references';
import type { Fields, ListName } from '../records/states';
import type { Draft } from '../writing/draft';
import { findTarget } from '../writing/check-references';
import type { UnitOfWork } from '../writing/unit-of-work';

const identityIn = (list: ListName): ((row: Fields) => unknown) =>
  lists[list].identity as (row: Fields) => unknown;

/** Refuses a list that has a row twice, or that is empty although its owner needs it. */
export function requireValidList(list: ListName, rows: Fields[], field: string[]): void {
  const identities = rows.map(identityIn(list));
  const repeated = identities.findIndex((identity, index) => identities.indexOf(identity) < index);
  if (repeated !== -1)
    throw new Refusal(RefusalCode.CONFLICT, [...field, String(repeated)], 'This is in the list twice.');
  if (rows.length === 0 && list === 'names') throw invalid(field, 'An agent needs at least one name.');
}

/**
 * A list as its editor sees it. Rows that lead to a record which the editor cannot see, such as a deleted
 * author, keep their places whatever is done to the others, and show again when that record does.
 */
export class ListEditor {
  private constructor(
    private readonly draft: Draft,
    private readonly list: ListName,
    private readonly unseen: Set<Fields>,
  ) {}

  static async of(unitOfWork: UnitOfWork, draft: Draft, list: ListName): Promise<ListEditor> {
    const rows = draft.fields[list] as Fields[];
    const references = referencesIn(draft.kind, { [list]: rows });
    const targets = await Promise.all(references.map(({ id }) => findTarget(unitOfWork, id)));
    const unseen = references
      .filter((_, index) => targets[index]?.deleted ?? true)
      .map(({ field }) => rows[Number(field[1])] as Fields);
    return new ListEditor(draft, list, new Set(unseen));
  }

  get seen(): Fields[] {
    return (this.draft.fields[this.list] as Fields[]).filter((row) => !this.unseen.has(row));
  }

  private find(key: Fields, field: string[]): Fields {
    const identity = identityIn(this.list);
    const row = this.seen.find((candidate) => identity(candidate) === identity(key));
    if (!row)
      throw new Refusal(RefusalCode.NOT_FOUND, field, `The record has no such entry in its ${this.list}.`);
    return row;
  }

  /** The row at an index of the list as the editor sees it. */
  rowAt(index: number, field: string[]): Fields {
    const row = this.seen[index];
    if (row) return row;
    const message = `The record has ${counted(this.seen.length, 'row')} of its own in its ${this.list}, counted from 0.`;
    throw new Refusal(RefusalCode.NOT_FOUND, field, message);
  }

  replace(rows: Fields[], field: string[]): void {
    requireValidList(this.list, rows, field);
    const all = [...rows];
    (this.draft.fields[this.list] as Fields[]).forEach(
      (row, index) => this.unseen.has(row) && all.splice(index, 0, row),
    );
    this.draft.set({ [this.list]: all });
  }

  add(row: Fields, at: number | null | undefined): void {
    const identity = identityIn(this.list);
    if (this.seen.some((other) => identity(other) === identity(row))) {
      throw new Refusal(RefusalCode.CONFLICT, ['input'], `The record has this in its ${this.list} already.`);
    }
    this.replace(this.seen.toSpliced(at ?? this.seen.length, 0, row), ['input']);
  }

  remove(key: Fields): void {
    const row = this.find(key, ['key']);
    this.replace(
      this.seen.filter((other) => other !== row),
      ['key'],
    );
  }

  reorder(keys: Fields[]): void {
    const rows = keys.map((key, index) => this.find(key, ['order', String(index)]));
    if (rows.length < this.seen.length)
      throw invalid('order', `List all ${this.seen.length} entries, each once.`);
    this.replace(rows, ['order']);
  }
}
