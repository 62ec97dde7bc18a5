// Stores the records of a dump under their own ids, a batch at a time. A link to a record on a later line is left out at
// first, and set when the file is read a second time. Merges come last, because a write redirects links to merged records.
import { sql } from '../../../database/sql';
import { causeOf, errorCode, invalid, PlainError, Refusal } from '../../../values/errors';
import { referencesIn, withoutReferences, type Reference } from '../../../catalogue/relations/references';
import { type DumpedRecord, type Line, linesOf, recordIn } from './read';
import { type TypeRules, TYPE_RULES } from '../../../catalogue/archive/item-rules';
import { lockCustomFields } from '../../../catalogue/custom-fields/values';
import { requireValidList } from '../../../catalogue/editing/list-edits';
import { kindsOf } from '../../../catalogue/records/kinds';
import type { Fields, Rows } from '../../../catalogue/records/states';
import { type Vocabulary, vocabularies } from '../../../catalogue/records/vocabularies';
import { findTargets } from '../../../catalogue/writing/check-references';
import { ensureTerms } from '../../../catalogue/writing/terms';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { insertRows } from '../../../database/bulk';
import { ArchivalCode } from '../../../entities/archive/archival-code';
import { ArchivalUnit } from '../../../entities/archive/archival-unit';
import { Folder } from '../../../entities/files/folder';
import { Store } from '../../../entities/files/store';
import type { RecordKind } from '../../../entities/records/record-values';
import { codeKey } from '../../../values/codes';
import { unique } from '../../../values/collections';
import { readCustomValue } from '../../../values/custom-fields';
import { idsOf, isId } from '../../../values/ids';
import { tagKey } from '../../../values/tags';
import { quoted } from '../../../values/text';
import type { ReportBuilder } from '../report';
import { atLine, describeRefusal } from './definitions';
import { File } from '../../../entities/files/file';
import { loadBuiltInIds } from '../../../catalogue/files/built-in-ids';

const BATCH = { records: 5000, characters: 8_000_000 };

/** The kinds that say where bytes are on the server. */
const FILE_KINDS: RecordKind[] = ['Store', 'Folder', 'File'];

/** Which stores a dump may define: a stranger's could otherwise publish any file of the server. */
export type AllowedStores = 'none' | 'builtIn' | 'all';

interface Entry extends DumpedRecord {
  number: number;
}

const isNeeded = ({ link, list }: Reference): boolean =>
  !list && (link.chain === true || (link.needed === true && link.holder !== Store));

export class DumpLoader {
  readonly counts = { files: 0, leftOutFiles: 0, droppedLinks: 0 };
  private readonly unfinishedLines = new Set<number>();
  private readonly survivorIds = new Map<string, string>();
  private builtIn: { id: string; idInDump: string }[] = [];
  private readonly typeIds = new Map<string, string>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly file: { path: string },
    private readonly report: ReportBuilder,
    private readonly options: { stores: AllowedStores; batchSize?: number },
  ) {}

  async load(isRecord: (line: Line) => boolean, onProgress: (done: number) => void): Promise<void> {
    const { unitOfWork } = this;
    this.builtIn = await loadBuiltInIds(unitOfWork.db);
    const types = await unitOfWork.db.rows<TypeRules>(TYPE_RULES);
    for (const { id, name } of types) this.typeIds.set(name.toLowerCase(), id);
    // An inactive type takes no new items, and these are not new.
    const setActive = (active: boolean): Promise<unknown> =>
      unitOfWork.db.rows(
        sql`UPDATE item_type SET active = ${active} WHERE id = ANY (${idsOf(types.filter((type) => !type.active))}::uuid[])`,
      );
    await setActive(true);
    let done = 0;
    for await (const lines of this.batches(isRecord)) {
      onProgress(done);
      await this.inBatch(lines, () => this.create(lines));
      done += lines.length;
    }
    if (this.unfinishedLines.size > 0)
      for await (const lines of this.batches(({ number }) => this.unfinishedLines.has(number)))
        await this.inBatch(lines, () => this.finishLinks(lines));
    const survivors = await findTargets(unitOfWork, [...this.survivorIds.values()]);
    await unitOfWork.changeInBatches([...this.survivorIds.keys()], (drafts) => {
      for (const draft of drafts) {
        const id = this.survivorIds.get(draft.id) ?? '';
        if (survivors.get(id)?.kind === draft.kind && !this.survivorIds.has(id))
          draft.set({ mergedIntoId: id });
      }
    });
    await unitOfWork.endBatch();
    await setActive(false);
  }

  private async *batches(isWanted: (line: Line) => boolean): AsyncGenerator<Line[]> {
    let [batch, characters]: [Line[], number] = [[], 0];
    for await (const line of linesOf(
      this.file.path,
      this.builtIn.map(({ id, idInDump }) => [idInDump, id]),
    )) {
      if (!isWanted(line)) continue;
      batch.push(line);
      characters += line.length;
      if (batch.length < (this.options.batchSize ?? BATCH.records) && characters < BATCH.characters) continue;
      yield batch;
      [batch, characters] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }

  /** A record that breaks a rule of the catalogue or of a table ends the import. */
  private async inBatch(lines: Line[], change: () => Promise<void>): Promise<void> {
    try {
      await change();
      await this.unitOfWork.endBatch();
      await this.unitOfWork.db.rows(sql`SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED`);
    } catch (error) {
      const line = error instanceof Refusal && lines.find(({ fields }) => fields.id === error.recordId);
      if (line) throw atLine(line.number, error);
      if (!(error instanceof Refusal) && !/^2[23]/.test(errorCode(error) ?? '')) throw error;
      const detail = (error as { detail?: string }).detail ?? '';
      throw new PlainError(
        `A record in lines ${lines[0]?.number} to ${lines.at(-1)?.number} cannot be stored: ${causeOf(error)}. ${detail.slice(0, 200)}`.trim(),
      );
    }
  }

  private fail(number: number, error: unknown): void {
    if (!(error instanceof Refusal)) throw error;
    this.report.fail(this.file, `line ${number}`, describeRefusal(error));
  }

  private isBuiltIn(id: string): boolean {
    return idsOf(this.builtIn).includes(id);
  }

  private isAllowed({ id, kind, fields }: DumpedRecord): boolean {
    const { stores } = this.options;
    if (stores === 'none') return !FILE_KINDS.includes(kind);
    if (kind !== 'Store') return true;
    return this.isBuiltIn(id) ? fields.path === null : fields.path !== null && stores === 'all';
  }

  private read(lines: Line[]): Entry[] {
    return lines.flatMap(({ number, fields }) => {
      // The public's dump does not say where a file is.
      if (fields.kind === 'File' && fields.storageKey === undefined) return this.leaveOutFile(fields);
      try {
        const record = recordIn(fields);
        return this.isAllowed(record) ? { ...record, number } : this.leaveOutFile(fields);
      } catch (error) {
        this.fail(number, error);
        return [];
      }
    });
  }

  private leaveOutFile({ kind }: Fields): [] {
    if (kind === 'File') this.counts.leftOutFiles++;
    return [];
  }

  /** Those of the records that these name, or are, that the catalogue has. */
  private async existingIds(entries: Entry[]): Promise<Set<string>> {
    const named = entries.flatMap(({ id, kind, fields, customValues }) => [
      id,
      ...idsOf(referencesIn(kind, fields)),
      ...customValues.map(({ value }) => value).filter(isId),
    ]);
    const found = await this.unitOfWork.db.rows<{ id: string }>(
      sql`SELECT id FROM record WHERE id = ANY (${unique(named)}::uuid[])`,
    );
    return new Set(idsOf(found));
  }

  private async customValuesOf({ kind, customValues }: Entry): Promise<Rows['customValues'][]> {
    const fields = await lockCustomFields(this.unitOfWork);
    const rows = customValues.map(({ field: name, value }, index) => {
      const path = ['customValues', String(index)];
      const field = fields.find((known) => known.name === name && known.kinds.includes(kind));
      if (!field) throw invalid(path, `The dump has no custom field ${quoted(name)} for this kind.`);
      try {
        return { fieldId: field.id, ...readCustomValue(field, value) };
      } catch (error) {
        throw error instanceof PlainError ? invalid(path, error.message) : error;
      }
    });
    requireValidList('customValues', rows, ['customValues']);
    return rows;
  }

  private async create(lines: Line[]): Promise<void> {
    const { unitOfWork, report } = this;
    const entries = this.read(lines);
    const existing = await this.existingIds(entries);
    const termIds = new Map<Vocabulary, Map<string, { id: string }>>();
    for (const vocabulary of vocabularies)
      termIds.set(
        vocabulary,
        await ensureTerms(
          unitOfWork.db,
          vocabulary,
          entries.flatMap(({ terms }) => terms.get(vocabulary) ?? []),
        ),
      );
    const formerCodes: Fields[] = [];
    for (const entry of entries) {
      const { id, kind, number, fields, itemType } = entry;
      if (existing.has(id)) {
        if (this.isBuiltIn(id)) this.unfinishedLines.add(number);
        report.count('unchanged');
        continue;
      }
      try {
        for (const [vocabulary, paths] of entry.terms) {
          const ids = unique(paths.map((path) => termIds.get(vocabulary)?.get(tagKey(path))?.id));
          fields[`${vocabulary.noun}s`] = ids.map((termId) => ({ [`${vocabulary.noun}Id`]: termId }));
        }
        fields.customValues = await this.customValuesOf(entry);
        if (itemType !== undefined) {
          fields.typeId = this.typeIds.get(itemType.toLowerCase());
          if (!fields.typeId) throw invalid('itemType', `The dump has no item type ${quoted(itemType)}.`);
        }
        const missing = referencesIn(kind, fields).filter((reference) => !existing.has(reference.id));
        const parent = missing.find(isNeeded);
        if (parent && FILE_KINDS.includes(kind)) {
          this.leaveOutFile({ kind });
          continue;
        }
        if (parent)
          throw invalid(
            parent.field,
            'That record is not in the catalogue, and no earlier line has brought it in.',
          );
        if (missing.length > 0) this.unfinishedLines.add(number);
        if (typeof fields.mergedIntoId === 'string') this.survivorIds.set(id, fields.mergedIntoId);
        const draft = unitOfWork.create(
          kind,
          { ...fields, ...withoutReferences(fields, missing), mergedIntoId: null },
          id,
        );
        draft.stored.createdAt = entry.createdAt;
        existing.add(id);
        if (kindsOf(ArchivalUnit).includes(kind))
          formerCodes.push(
            ...entry.formerCodes.map((code) => ({
              codeKey: codeKey(code),
              code,
              unitId: id,
              givenAt: entry.createdAt ?? new Date(),
            })),
          );
        if (kind === 'File') this.counts.files++;
        report.count('created');
      } catch (error) {
        this.fail(number, error);
      }
    }
    await unitOfWork.flush();
    await insertRows(unitOfWork.db, ArchivalCode, formerCodes, 'ON CONFLICT DO NOTHING');
  }

  private async finishLinks(lines: Line[]): Promise<void> {
    const entries = this.read(lines);
    const existing = await this.existingIds(entries);
    await this.unitOfWork.open(idsOf(entries));
    for (const entry of entries) {
      const fields: Fields = { ...entry.fields, customValues: await this.customValuesOf(entry) };
      const references = referencesIn(entry.kind, fields);
      const missing = references.filter(({ id }) => !existing.has(id));
      this.counts.droppedLinks += missing.filter(
        ({ link }) => ![File, Folder].some((target) => target === link.target),
      ).length;
      const linked = { ...fields, ...withoutReferences(fields, missing) };
      const names = unique(references.map(({ field }) => field[0] ?? ''));
      const draft = this.unitOfWork.opened(entry.id);
      // The built-in store and folder become like the dump's, unless they have been edited here.
      if (!this.isBuiltIn(entry.id))
        draft?.set(Object.fromEntries(names.map((name) => [name, linked[name]])));
      else if (draft?.stored.version === 1 && missing.length === 0) draft.set(linked);
    }
  }
}
