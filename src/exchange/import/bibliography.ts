import { onlyPlace } from '../../catalogue/files/placement';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { InterchangeRecord } from '../../formats/interchange';
import { uniqueBy } from '../../values/collections';
import type { BookFiles } from './ebooks/book-files';
import { pairBySameFile } from './ebooks/same-file';
import { writePublications } from './publications';
import { type Arrival, recognise } from './recognition';
import { type Outcome, Tally } from './report';
import type { Sources } from './sources';

function outcomeOf({ record, source, known, fingerprint }: Arrival, tally: Tally): Outcome {
  if (source.isCopy || known?.fingerprint.whole === fingerprint.whole) return 'unchanged';
  if (!known) return 'created';
  const before = known.fingerprint;
  const lacksDefinitions =
    (before.complete && !fingerprint.complete) ||
    (before.place === fingerprint.place && fingerprint.definitionsUsed < before.definitionsUsed);
  if (!known.deleted && !lacksDefinitions) return 'updated';
  const cause = known.deleted
    ? known.mergedIntoId
      ? `it is merged into ${known.mergedIntoId}`
      : 'it is deleted in the catalogue'
    : 'definitions that it had before are in none of these files';
  tally.warn(record.file, record.where, `The record was left as it is, because ${cause}.`);
  return 'unchanged';
}

/** Its description may be as it was, and its file new. */
async function warnOfFilesNotTaken(
  { sql }: UnitOfWork,
  arrivals: Arrival[],
  bookFiles: BookFiles,
  tally: Tally,
): Promise<void> {
  for (const { record, known } of arrivals) {
    const checksums = known?.mergedIntoId ? bookFiles.checksumsOf(record) : [];
    if (checksums.length === 0) continue;
    const lacking = await sql.rows(
      'SELECT unnest($1::text[]) EXCEPT SELECT sha256 FROM file WHERE sha256 = ANY ($1)',
      [checksums],
    );
    if (lacking.length > 0)
      tally.warn(
        record.file,
        record.where,
        `Its new file was not taken, because the book is merged into ${known?.mergedIntoId ?? ''}. Upload it to an item there.`,
      );
  }
}

/** Resolves to the manifestation of each record. Those that earlier portions of the run have `taken` are added to. */
export async function importBibliography(
  unit: UnitOfWork,
  records: InterchangeRecord[],
  sources: Sources,
  bookFiles: BookFiles,
  tally: Tally,
  taken = new Set<string>(),
): Promise<Map<InterchangeRecord, string>> {
  const arrivals = await recognise(unit.sql, records, sources, tally, taken);
  await pairBySameFile(unit.sql, arrivals, bookFiles.checksumsOf);
  const outcomes = new Map(arrivals.map((arrival) => [arrival, outcomeOf(arrival, tally)]));
  await warnOfFilesNotTaken(unit, arrivals, bookFiles, tally);
  const changed = arrivals.filter((arrival) => outcomes.get(arrival) !== 'unchanged');
  const changedIds = new Set(changed.map(({ id }) => id));
  const inCatalogue = arrivals.filter((arrival) => arrival.known ?? outcomes.get(arrival) === 'created');
  const ids = new Map(inCatalogue.map(({ record, id }) => [record, id]));
  const hostIdOf = ({ host }: InterchangeRecord): string | null =>
    (typeof host === 'object' ? ids.get(host) : host) ?? null;
  const shelved = uniqueBy([...changed, ...inCatalogue], ({ id }) => id);
  let withNewFiles = new Set<string | null>();
  const attach = async (): Promise<void> => {
    withNewFiles = await bookFiles.attach(unit, shelved, tally);
  };
  // New books hold nothing that would have to be looked up, so they are written once, with their files.
  const isEarly =
    bookFiles.areCopied &&
    shelved.every(({ known, record }) => !known && record.publication.copies.length === 0);
  if (changed.length > 0)
    await writePublications(unit, changed, hostIdOf, tally, isEarly ? attach : undefined);
  if (!isEarly) await attach();
  for (const [{ id, source }, outcome] of outcomes)
    tally.count(
      outcome === 'unchanged' && withNewFiles.has(id) && !(source.isCopy && changedIds.has(id))
        ? 'updated'
        : outcome,
    );
  for (const { id, source } of inCatalogue) if (!source.isCopy) taken.add(id);
  return ids;
}

/** Finds out which files and covers are wanted, and where they go. Call in a unit that is rolled back. */
export async function rehearseBibliography(
  unit: UnitOfWork,
  records: InterchangeRecord[],
  sources: Sources,
  bookFiles: BookFiles,
): Promise<void> {
  const arrivals = await recognise(unit.sql, records, sources, new Tally());
  await pairBySameFile(unit.sql, arrivals, bookFiles.checksumsOf);
  const place = arrivals.some(({ known }) => known) ? undefined : await onlyPlace(unit.sql);
  if (place) bookFiles.wantAll(records, place);
  else await importBibliography(unit, records, sources, bookFiles, new Tally());
}
