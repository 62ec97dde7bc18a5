// Sets the records of one `recordsPut` on drafts. The inputs of one kind are converted side by side, so that their
// look-ups share a few statements: see catalogue/writing/together.ts.
import { validateSync } from 'class-validator';
import { KEY_PREFIX, type Editing } from '../inputs/editing';
import type { Draft } from '../../catalogue/writing/draft';
import { findByKeys, storeDigests, type KeyedRecord } from '../../catalogue/editing/keys';
import { withArticle } from '../../catalogue/records/kind-names';
import type { Fields } from '../../catalogue/records/states';
import { together } from '../../catalogue/writing/together';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { WriteSteps, Flush } from '../../catalogue/writing/write-steps';
import type { RecordKind } from '../../entities/records/record-values';
import { inBatches } from '../../values/batches';
import { Refusal, RefusalCode, invalid } from '../../values/errors';
import { idsOf, newId } from '../../values/ids';
import { quoted, textDigest } from '../../values/text';
import { type RecordPutInput, PUT_INPUTS } from '../inputs/record-put';
import { refusalsOf } from '../request/validation';
import { inputSetters } from './kind-mutations';
import { setImmediate as letOthersRun } from 'node:timers/promises';

/** One of the `records`. */
interface Entry {
  key: string;
  kind: RecordKind;
  input: Fields;
  /** Leads to its input, such as `records.3.work`. */
  path: string[];
  /** False if it has been refused. Others may still refer to the record. */
  isValid: boolean;
  id: string;
  digest: string;
  /** The keys that its input refers to. */
  namedKeys: string[];
}

/** A credit or a membership may give an agent or a series by name, so they are stored before the rest is converted. */
const NAMED_KINDS: RecordKind[] = ['Agent', 'Series'];

/** The paths of the input fields that would create another record each time they are sent. */
function unkeyedCreations({ contributions, contents }: Fields): string[][] {
  const flagged = (list: string, rows: unknown, flag: string): string[][] =>
    ((rows ?? []) as Fields[]).flatMap((row, index) => (row[flag] ? [[list, String(index), flag]] : []));
  return [...flagged('contributions', contributions, 'isNew'), ...flagged('contents', contents, 'newText')];
}

function digestAndKeysOf(input: Fields): Pick<Entry, 'digest' | 'namedKeys'> {
  const namedKeys: string[] = [];
  const text = JSON.stringify(input, (_, value: unknown) => {
    if (typeof value === 'string' && value.startsWith(KEY_PREFIX))
      namedKeys.push(value.slice(KEY_PREFIX.length));
    return value;
  });
  return { digest: textDigest(text), namedKeys };
}

export class PutBatch implements WriteSteps {
  readonly refusals: Refusal[] = [];
  readonly warnings: Editing['warnings'] = [];
  private readonly entries = new Map<string, Entry>();
  private readonly createdIds = new Set<string>();
  private readonly changedIds = new Set<string>();
  private readonly survivorIds = new Map<string, string>();
  private readonly findEarlier = together(({ db }, keys: string[]) => findByKeys(db, this.source, keys));

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly source: string,
  ) {
    unitOfWork.addSteps(this);
  }

  async put(records: RecordPutInput[]): Promise<void> {
    for await (const indexes of inBatches(records.keys(), 250)) {
      for (const index of indexes) this.read(records[index] as RecordPutInput, ['records', String(index)]);
      await letOthersRun();
    }
    const earlier = await findByKeys(this.unitOfWork.db, this.source, [...this.entries.keys()]);
    for (const entry of this.entries.values()) {
      const { id = entry.id, kind = entry.kind } = earlier.get(entry.key) ?? {};
      if (kind === entry.kind) entry.id = id;
      else
        this.refuse(
          entry,
          new Refusal(RefusalCode.CONFLICT, [], `This key is that of ${withArticle(kind)}.`),
        );
    }
    const all = [...this.entries.values()];
    await this.store(
      all.filter(({ kind }) => NAMED_KINDS.includes(kind)),
      earlier,
    );
    await this.store(
      all.filter(({ kind }) => !NAMED_KINDS.includes(kind)),
      earlier,
    );
    this.refusals.sort((a, b) => Number(a.field[1]) - Number(b.field[1]));
  }

  afterWrite({ changed }: Flush): Promise<void> {
    for (const { id, isNew } of changed) (isNew ? this.createdIds : this.changedIds).add(id);
    return Promise.resolve();
  }

  get outcome(): { created: number; updated: number; unchanged: number; ids: string[] } {
    const ids = idsOf([...this.entries.values()]);
    const created = ids.filter((id) => this.createdIds.has(id)).length;
    const updated = ids.filter((id) => this.changedIds.has(id) && !this.createdIds.has(id)).length;
    return {
      created,
      updated,
      unchanged: ids.length - created - updated,
      ids: ids.map((id) => this.survivorIds.get(id) ?? id),
    };
  }

  private read(record: RecordPutInput, path: string[]): void {
    const { key } = record;
    const [given, another] = PUT_INPUTS.filter(({ field }) => record[field]);
    const twin = this.entries.get(key);
    const refusals = refusalsOf(validateSync(record, { forbidUnknownValues: false }), path);
    if (!given || another) refusals.push(invalid(path, 'Give a key and exactly one record.'));
    if (twin)
      refusals.push(
        new Refusal(RefusalCode.CONFLICT, [...path, 'key'], `Record ${twin.path[1]} has this key too.`),
      );
    if (given && !twin) {
      const [input, inputPath] = [record[given.field] as Fields, [...path, given.field]];
      for (const field of unkeyedCreations(input))
        refusals.push(
          invalid(
            [...inputPath, ...field],
            'This would create a record each time. Send that record with a key of its own.',
          ),
        );
      this.entries.set(key, {
        key,
        kind: given.kind,
        input,
        path: inputPath,
        isValid: refusals.length === 0,
        id: newId(),
        ...digestAndKeysOf(input),
      });
    }
    this.refusals.push(...refusals);
  }

  /** A converter calls the input `input`, and a rule of the catalogue names only the field. */
  private pathIn({ path }: Entry, field: readonly string[]): string[] {
    return [...path, ...(field[0] === 'input' ? field.slice(1) : field)];
  }

  private refuse(entry: Entry, { code, field, message }: Refusal): void {
    entry.isValid = false;
    this.refusals.push(new Refusal(code, this.pathIn(entry, field), message));
  }

  private readonly idOfKey = async (key: string, path: string[]): Promise<string> => {
    const found = this.entries.get(key) ?? (await this.findEarlier(this.unitOfWork, [key])).get(key);
    if (!found)
      throw new Refusal(RefusalCode.NOT_FOUND, path, `No record of this source has the key ${quoted(key)}.`);
    return found.id;
  };

  /**
   * A record with the same input as last time is passed over, since a rule or an editor may have changed it, or what it refers to, in a way
   * that its input would undo or clash with.
   */
  private hasSameInput({ key, digest, namedKeys }: Entry, earlier: Map<string, KeyedRecord>): boolean {
    const before = earlier.get(key);
    const isNew = (other: string): boolean => this.entries.has(other) && !earlier.has(other);
    return before?.digest === digest && !before.isUndone && !namedKeys.some(isNew);
  }

  private async store(entries: Entry[], earlier: Map<string, KeyedRecord>): Promise<void> {
    const { unitOfWork, source } = this;
    await unitOfWork.open(entries.flatMap(({ key }) => earlier.get(key)?.id ?? []));
    const toSet = entries.flatMap((entry): [Entry, Draft][] => {
      const { id, kind, key, path } = entry;
      const draft = unitOfWork.opened(id) ?? unitOfWork.create(kind, { keys: [{ source, key }] }, id);
      const { deleted, mergedIntoId } = draft.state;
      if (deleted && !mergedIntoId && earlier.get(key)?.isUndone) draft.set({ deleted: false });
      if (!draft.state.deleted)
        return entry.isValid && !this.hasSameInput(entry, earlier) ? [[entry, draft]] : [];
      if (mergedIntoId) this.survivorIds.set(id, mergedIntoId);
      const message = `An editor has ${mergedIntoId ? 'merged this record into another' : 'deleted this record'}, so it was left as it is.`;
      this.warnings.push({ field: path, message });
      return [];
    });
    for (const { kind } of PUT_INPUTS)
      await Promise.all(toSet.filter(([entry]) => entry.kind === kind).map((pair) => this.set(...pair)));
    if (this.refusals.length > 0) return;
    await unitOfWork.flush().catch((error: unknown) => {
      const entry =
        error instanceof Refusal && [...this.entries.values()].find(({ id }) => id === error.recordId);
      if (!entry) throw error;
      throw new Refusal(error.code, this.pathIn(entry, error.field), error.message);
    });
    await unitOfWork.db.planForRows(0);
    await storeDigests(
      unitOfWork.db,
      toSet.map(([entry]) => entry).filter(({ key, digest }) => earlier.get(key)?.digest !== digest),
    );
  }

  private async set(entry: Entry, draft: Draft): Promise<void> {
    const { unitOfWork, idOfKey } = this;
    // Null asks for the next free number, which a unit that has one must not get again.
    if (!draft.isNew && entry.input.extension === null) entry.input.extension = undefined;
    const editing: Editing = { unitOfWork, warnings: [], idOfKey };
    try {
      await inputSetters.get(entry.kind)?.(draft, entry.input, editing);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refuse(entry, error);
    }
    for (const { field, message } of editing.warnings)
      this.warnings.push({ field: this.pathIn(entry, field ?? []), message });
  }
}
