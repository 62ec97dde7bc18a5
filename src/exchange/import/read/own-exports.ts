import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import type { InputFile, DescriptiveRecord } from '../../../formats/interchange';
import { present } from '../../../values/collections';
import { counted } from '../../../values/text';
import type { ReportBuilder } from '../report';

/** The first record of the import that has an `originId`. */
interface FirstOccurrence extends Pick<DescriptiveRecord, 'file' | 'where'> {
  /** Among the publications of the import, if it is one. */
  index?: number;
}

/**
 * Keeps Pressmark's own exports, whose records carry their id as `originId`, from doubling records.
 * - A record that this very catalogue exported is skipped: the file has only a part of it, and may be older.
 * - A record that another catalogue exported into several of the files is imported once.
 */
export class OwnExports {
  /** The kinds of the records that `lookUp` last found in this catalogue, by id. */
  private kinds = new Map<string, string>();
  private readonly firsts = new Map<string, FirstOccurrence>();
  private readonly skippedByFile = new Map<InputFile, number>();

  constructor(
    private readonly db: Queryable,
    private readonly report: ReportBuilder,
  ) {}

  /** Call with each group of records before asking about them. */
  async lookUp(records: DescriptiveRecord[]): Promise<void> {
    const ids = records.map(({ originId }) => originId).filter(present);
    if (ids.length === 0) return;
    const rows = await this.db.rows<{ id: string; kind: string }>(
      sql`SELECT id, kind FROM record WHERE id = ANY (${ids}::uuid[])`,
    );
    this.kinds = new Map(rows.map(({ id, kind }) => [id, kind]));
  }

  /** Whether to leave the record out, in which case it is counted as unchanged. */
  skips(record: DescriptiveRecord): boolean {
    const { originId, file, where } = record;
    if (!originId) return false;
    const first = this.firsts.get(originId);
    if (this.kinds.has(originId)) this.skippedByFile.set(file, (this.skippedByFile.get(file) ?? 0) + 1);
    else if (!first) {
      this.firsts.set(structuredClone(originId), { file, where });
      return false;
    } else if (first.file === file)
      this.report.warn(
        file,
        where,
        `It has the pressmark_id of ${first.where}, and was left out. To add it as a new record, remove that.`,
      );
    const reason = this.kinds.has(originId)
      ? 'This catalogue exported it, so nothing is taken from it.'
      : 'An earlier record of this run has the same pressmark_id.';
    this.report.count('unchanged', record, { id: originId, reason });
    return true;
  }

  /** Notes the index of a publication that was not skipped, for `replacementOf`. */
  noteIndex({ originId = '' }: DescriptiveRecord, index: number): void {
    const first = this.firsts.get(originId);
    if (first) first.index = index;
  }

  /** What parts are to have as their host in place of a skipped record: a manifestation's id, or a publication's index. */
  replacementOf({ originId = '' }: DescriptiveRecord): string | number | undefined {
    return this.kinds.get(originId) === 'Manifestation' ? originId : this.firsts.get(originId)?.index;
  }

  /** Call when all records have been read. */
  warnOfSkipped(): void {
    for (const [file, count] of this.skippedByFile) {
      this.report.warn(
        file,
        null,
        `This catalogue exported ${counted(count, 'record')} of this file, so nothing was taken from there, changes included. To apply the cells that you changed in a CSV or XLSX export, import it with --edit (in the API, edit: true). To add one as a new record, remove its pressmark_id (in MARC, field 003; in EAD, the id of its element).`,
      );
    }
  }
}
