// The stored source records that a refresh goes through.
import { fileOf } from '../match/source-file';
import type { Rows } from '../../../catalogue/records/states';
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import type { RecordKind } from '../../../entities/records/record-values';
import { counted } from '../../../values/text';
import { BATCH_BYTES } from '../read/record-spool';
import type { ReportBuilder } from '../report';

/** `id` and `kind` are those of the catalogue's record. */
export type SourceRecordRow = Rows['sources'] & { id: string; kind: RecordKind; label: string };

/** Only the latest source record of a record goes on updating it. Deleted records are left as they are. */
const CURRENT = sql`source_record s JOIN record r ON r.id = s.record_id WHERE s.ordinal = 0 AND r.deleted_at IS NULL`;

/** In the order in which the records were made. A batch is limited in records and in bytes. */
export async function* sourceRecordBatches(
  db: Queryable,
  batchSize: number,
  onProgress?: (done: number, total: number) => void,
): AsyncGenerator<SourceRecordRow[]> {
  const [{ total } = { total: 0 }] = await db.rows<{ total: number }>(
    sql`SELECT count(*) AS total FROM ${CURRENT}`,
  );
  for (let [done, lastId] = [0, '00000000-0000-0000-0000-000000000000']; ;) {
    onProgress?.(done, total);
    const rows = await db.rows<SourceRecordRow>(sql`
      SELECT id, kind, label, source, key, turn, format, join_reason AS "joinReason", content, fingerprint FROM (
        SELECT *, sum(size) OVER (ORDER BY id) - size AS bytes_before FROM (
          SELECT s.*, r.id, r.kind, r.label, length(s.content::text) AS size FROM ${CURRENT} AND s.record_id > ${lastId}
          ORDER BY s.record_id LIMIT ${batchSize}
        ) page
      ) sized WHERE bytes_before < ${BATCH_BYTES / 2} ORDER BY id`);
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    [done, lastId] = [done + rows.length, last.id];
  }
}

/** Counts the records that cannot be read without their file, such as BibTeX entries that use commands from a @preamble. */
export class UnreadRecords {
  private readonly countsBySource = new Map<string, number>();

  add({ source }: SourceRecordRow): void {
    this.countsBySource.set(source, (this.countsBySource.get(source) ?? 0) + 1);
  }

  warn(report: ReportBuilder): void {
    for (const [source, count] of this.countsBySource)
      report.warn(
        fileOf({ source }),
        null,
        `The rest of the file is needed to read ${counted(count, 'record')}. To refresh ${count === 1 ? 'it' : 'those'}, import the file again.`,
      );
  }
}
