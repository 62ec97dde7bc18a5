// Matches e-books by the checksums of their files. An EPUB that is imported once by itself and once as part of a
// Calibre library has two different source records, and must still be one book.
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import { groupBy } from '../../../values/collections';
import { checksumsOf } from '../read/file-paths';
import { describesItself } from '../read/sidecars';
import type { IncomingRecord, StoredSourceRecord } from './source-records';

type FileOwner = Pick<StoredSourceRecord, 'id' | 'key' | 'fingerprint'> & {
  sha256: string;
  format: string | null;
};

/**
 * Takes the records that `matchSourceRecords` left unpaired. The description in a library or a sidecar replaces the
 * metadata that was read from the e-book itself. The other way round, the e-book counts as a copy and changes nothing.
 */
export async function matchBySameFile(db: Queryable, incomingRecords: IncomingRecord[]): Promise<void> {
  const checksums = ({ record }: IncomingRecord): string[] => checksumsOf(record);
  const withFiles = incomingRecords.filter((incoming) => checksums(incoming).length > 0);
  const unpaired = withFiles.filter(({ stored }) => !stored);
  if (unpaired.length === 0) return;
  const allOwners = await db.rows<FileOwner>(sql`
    SELECT f.sha256, r.id, s.key, s.format, s.fingerprint FROM file f JOIN archival_unit u ON u.id = f.item_id
    JOIN record r ON r.id = u.manifestation_id LEFT JOIN source_record s ON s.record_id = r.id
    WHERE f.sha256 = ANY (${unpaired.flatMap(checksums)}::text[]) AND r.deleted_at IS NULL ORDER BY r.id, s.ordinal`);
  const ownersByChecksum = groupBy(allOwners, ({ sha256 }) => sha256);
  const fromLibraries = withFiles.filter(({ record }) => !describesItself(record));
  const checksumsInLibraries = new Set(fromLibraries.flatMap(checksums));
  const claimedIds = new Set(fromLibraries.map(({ stored }) => stored?.id));

  for (const incoming of unpaired) {
    const { record, source, key, turn } = incoming;
    const owners = checksums(incoming).flatMap((checksum) => ownersByChecksum.get(checksum) ?? []);
    if (describesItself(record)) {
      if (owners.length > 0 || checksums(incoming).some((checksum) => checksumsInLibraries.has(checksum)))
        incoming.source = { ...source, isCopy: true };
      continue;
    }
    const [owner] = owners;
    // Two entries of one library stay two books even with the same file, or one of their descriptions would be lost.
    const isSecondEntry = owners.some((other) => other.format === record.format && other.key !== key);
    if (!owner?.format || claimedIds.has(owner.id) || isSecondEntry) continue;
    claimedIds.add(owner.id);
    incoming.id = owner.id;
    incoming.hasSameFile = true;
    incoming.stored = { ...owner, source: source.name, key, turn, deleted: false, undone: false };
  }
}
