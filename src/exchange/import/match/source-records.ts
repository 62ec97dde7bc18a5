// Pairs the records of an import with the source records that earlier imports stored, so that a record which comes
// again updates its manifestation and does not make a second one.
//
// Records are paired by source and key, such as `library.bib` and `knuth1984`. A key alone proves little, since files
// repeat keys and reuse them for other books. So records that share a key are also compared by their fingerprints.
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import { ChangeOrigin } from '../../../entities/history/changeset';
import type { Fingerprint } from '../../../entities/imports/source-record';
import { groupBy, unique } from '../../../values/collections';
import { newId } from '../../../values/ids';
import { similarity } from '../../../values/names';
import { indexable, quoted } from '../../../values/text';
import type { PublicationRecord } from '../read';
import type { ReportBuilder } from '../report';
import { fingerprintOf, hasSameContent, keyFromDescription } from './fingerprint';
import { type ParentLevels, parentLevelsOf } from '../../matching/parent-levels';
import type { SourceIdentities, SourceIdentity } from './source-identities';

export interface StoredSourceRecord {
  /** The id of its manifestation. */
  id: string;
  source: string;
  key: string;
  /** Numbers the records that have one key in one source, from 1. */
  turn: number;
  fingerprint: Fingerprint;
  deleted: boolean;
  mergedIntoId?: string | null;
  /** The manifestation was deleted by undoing its import. Such a record is never paired, so it comes in as new. */
  undone: boolean;
}

/** A record of the import, with what it was matched to. */
export interface IncomingRecord {
  record: PublicationRecord;
  parentLevels: ParentLevels;
  fingerprint: Fingerprint;
  source: SourceIdentity;
  key: string;
  turn: number;
  /** The id of the manifestation that it has, or will have. */
  id: string;
  /** What an earlier import stored of this record. Undefined if the record is new. */
  stored?: StoredSourceRecord;
  /** It was paired with `stored` by the checksum of its e-book, and not by its key. */
  hasSameFile?: boolean;
  /** Its manifestation is hidden, or will be. It then adds nothing to a public work or agent. Staging sets this. */
  isHidden?: boolean;
}

export function incomingRecordOf(record: PublicationRecord, source: SourceIdentity): IncomingRecord {
  const parentLevels = parentLevelsOf(record.publication);
  const fingerprint = fingerprintOf(record, parentLevels, source);
  const key = record.key ?? keyFromDescription(fingerprint);
  return { record, parentLevels, fingerprint, source, key: indexable(key), turn: 1, id: newId() };
}

/** The tests of whether two records with one key are the same record, from the surest to the weakest. */
const SAME_RECORD_TESTS: ((incoming: IncomingRecord, stored: Fingerprint) => boolean)[] = [
  hasSameContent,
  // The very same bytes, read with another encoding or with other BibTeX macros.
  ({ fingerprint: a }, b) => a.place === b.place,
  ({ fingerprint: a }, b) => a.title === b.title && a.creators === b.creators,
  ({ fingerprint: a }, b) => a.title === b.title,
  // Two records without an author do not have the same author, so their year or title must agree too.
  ({ fingerprint: a }, b) =>
    a.creators === b.creators &&
    (a.creators !== '' || (a.year !== null && a.year === b.year) || similarity(a.title, b.title) > 0.5),
  // If one of the two lacked a macro or a cross-referenced entry, their titles and names cannot be compared.
  ({ fingerprint: a, record }, b) => (a.complete !== b.complete && a.year === b.year) || !!record.keyIsUnique,
];

/** Such as `77`, or MARC's `(999$c)77`. */
const SERIAL_NUMBER = /^(?:\(.*\))?\d{1,6}$/;

/** Every sheet has a row 1, and every library a record 77. So under a short number as key, two of title, authors and year must nearly agree. */
function couldBeSameRow(a: Fingerprint, b: Fingerprint): boolean {
  const near = (field: 'title' | 'creators'): boolean =>
    !a[field] || !b[field] || similarity(a[field], b[field]) > 0.75;
  const sameYear = a.year === null || b.year === null || a.year === b.year;
  return a.place === b.place || [near('title'), near('creators'), sameYear].filter(Boolean).length >= 2;
}

function isMuchChanged(a: Fingerprint, b: Fingerprint): boolean {
  const differs = (field: 'title' | 'creators'): boolean =>
    similarity(a[field], b[field]) < 0.5 && !a[field].includes(b[field]) && !b[field].includes(a[field]);
  return a.place !== b.place && a.complete === b.complete && (differs('title') || differs('creators'));
}

/** Pairs the incoming and the stored records that have one key in one source, and warns of doubtful results. */
function pairWithinKey(
  incomingRecords: IncomingRecord[],
  storedRecords: StoredSourceRecord[],
  claimedIds: ReadonlySet<string>,
  report: ReportBuilder,
): void {
  const unpaired = new Set(storedRecords.filter(({ id, undone }) => !undone && !claimedIds.has(id)));
  for (const isSameRecord of SAME_RECORD_TESTS) {
    for (const incoming of incomingRecords.filter(({ stored }) => !stored)) {
      for (const stored of unpaired) {
        if (!isSameRecord(incoming, stored.fingerprint)) continue;
        if (SERIAL_NUMBER.test(incoming.key) && !couldBeSameRow(incoming.fingerprint, stored.fingerprint))
          continue;
        Object.assign(incoming, { stored, id: stored.id, turn: stored.turn });
        unpaired.delete(stored);
        break;
      }
    }
  }

  const wasInEarlierBatch = storedRecords.some(({ id }) => claimedIds.has(id));
  const first = incomingRecords[0]?.record;
  let lastTurn = storedRecords.at(-1)?.turn ?? 0;
  for (const incoming of incomingRecords) {
    const { record, source, stored, fingerprint } = incoming;
    if (!stored) incoming.turn = ++lastTurn;
    if (source.isCopy || record.key === null) continue;
    const key = quoted(record.key);
    const warn = (message: string): void => report.warn(record.file, record.where, message);
    if (first && (first !== record || wasInEarlierBatch)) {
      const inBatch = first.file === record.file ? first.where : `${first.file.path}, ${first.where}`;
      warn(
        `The key ${key} is also at ${wasInEarlierBatch ? 'an earlier place in this run' : inBatch}. Both records were kept.`,
      );
    } else if (!stored && unpaired.size > 0) {
      warn(
        `${quoted(source.name)} gave the key ${key} to another publication before, so this is a new record.`,
      );
    } else if (stored && !record.keyIsUnique && isMuchChanged(stored.fingerprint, fingerprint)) {
      const before = quoted(`${stored.fingerprint.creators}: ${stored.fingerprint.title}`);
      warn(
        `The key ${key} meant ${before} before. If this is another publication, undo the run and give the file a --source of its own.`,
      );
    }
  }
}

/** The stored records that have the keys of these records and, for those without a key, their place in the same file. */
function findStored(
  db: Queryable,
  all: IncomingRecord[],
  keyless: IncomingRecord[],
): Promise<StoredSourceRecord[]> {
  return db.rows<StoredSourceRecord>(sql`
    SELECT s.record_id AS id, s.source, s.key, s.turn, s.fingerprint, r.deleted_at IS NOT NULL AS deleted,
      r.merged_into_id AS "mergedIntoId",
      r.deleted_at IS NOT NULL AND (
        SELECT c.origin = ${ChangeOrigin.UNDO} FROM revision v JOIN changeset c ON c.id = v.changeset_id
        WHERE v.record_id = r.id AND v.changes ? 'deleted' ORDER BY v.version DESC LIMIT 1
      ) AS undone
    FROM source_record s JOIN record r ON r.id = s.record_id WHERE (s.source, s.key) IN (
      SELECT * FROM unnest(${all.map(({ source }) => source.name)}::text[], ${all.map(({ key }) => key)}::text[])
      UNION SELECT source, key FROM source_record
      WHERE source = ANY (${unique(keyless.map(({ source }) => source.name))}::text[]) AND starts_with(key, '#')
        AND fingerprint->>'place' = ANY (${keyless.map(({ fingerprint }) => fingerprint.place)}::text[])
    ) ORDER BY s.turn`);
}

/** `claimedIds` are the manifestations that records in earlier batches of this import have, which no other may take. */
export async function matchSourceRecords(
  db: Queryable,
  records: PublicationRecord[],
  sources: SourceIdentities,
  claimedIds: ReadonlySet<string>,
  report: ReportBuilder,
): Promise<IncomingRecord[]> {
  const sourceOf = ({ file, source }: PublicationRecord): SourceIdentity =>
    source === undefined ? sources.of(file) : { ...sources.of(file), name: source, isCopy: false };
  const incomingRecords = records.map((record) => incomingRecordOf(record, sourceOf(record)));
  const keyless = incomingRecords.filter(({ record }) => record.key === null);
  const storedRecords = await findStored(db, incomingRecords, keyless);

  // A record without a key gets one from its title and creators. If the file was first read in the wrong encoding,
  // that key came from garbled text. The same place in the same bytes is the same record, so it keeps the old key.
  const storedByPlace = groupBy(
    storedRecords.filter(({ undone }) => !undone),
    ({ fingerprint }) => fingerprint.place,
  );
  for (const incoming of keyless) {
    const [stored, another] = storedByPlace.get(incoming.fingerprint.place) ?? [];
    if (stored && !another) incoming.key = stored.key;
  }

  const storedByKey = groupBy(storedRecords, ({ source, key }) => `${source}\0${key}`);
  // A copy of a file has the same records as its original. It is paired by itself, so that it does not take them away.
  for (const ofSource of groupBy(incomingRecords, ({ source }) =>
    source.isCopy ? source : source.name,
  ).values()) {
    for (const [key, withKey] of groupBy(ofSource, ({ source, key }) => `${source.name}\0${key}`)) {
      const claimed = withKey[0]?.source.isCopy ? new Set<string>() : claimedIds;
      pairWithinKey(withKey, storedByKey.get(key) ?? [], claimed, report);
    }
  }
  return incomingRecords;
}
