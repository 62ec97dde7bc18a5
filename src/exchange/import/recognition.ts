// Pairs the records of a run with those that earlier runs left.
import type { Sql } from '../../database/database';
import { ChangeOrigin } from '../../entities/history/changeset';
import type { Fingerprint } from '../../entities/imports/source-record';
import type { InterchangeRecord } from '../../formats/interchange';
import { groupBy, unique } from '../../values/collections';
import { newId } from '../../values/ids';
import { similarity } from '../../values/names';
import { comparisonKey, indexable, quoted, sha256 } from '../../values/text';
import { type Placement, placementEvidence, placementOf } from './placement';
import type { Tally } from './report';
import type { Source, Sources } from './sources';

export interface Known {
  id: string;
  source: string;
  key: string;
  turn: number;
  fingerprint: Fingerprint;
  deleted: boolean;
  mergedIntoId?: string | null;
  /** It went when its run was undone, so the source record is new again. */
  undone: boolean;
}

/** A record of the run, with its place in the catalogue. */
export interface Arrival {
  record: InterchangeRecord;
  placement: Placement;
  fingerprint: Fingerprint;
  source: Source;
  key: string;
  turn: number;
  /** Of the manifestation that it has, or will have. */
  id: string;
  known?: Known;
}

const digest = (value: unknown): string => sha256(JSON.stringify(value)).slice(0, 32);

function arrivalOf(record: InterchangeRecord, source: Source): Arrival {
  const { publication, content, complete, definitionsUsed } = record;
  const placement = placementOf(publication);
  const fingerprint: Fingerprint = {
    whole: digest([content, publication, record.host !== undefined]),
    placement: digest(placementEvidence(placement)),
    evidence: placement.evidence,
    title: comparisonKey(placement.expression.title ?? ''),
    creators: comparisonKey(placement.creators.map(({ creditedAs }) => creditedAs).join(' ')),
    series: comparisonKey(publication.series.map(({ name }) => name).join(' ')),
    year: publication.description.date?.earliestYear ?? null,
    complete,
    definitionsUsed,
    place: digest([source.sha256, record.where, record.key]),
    gives: {
      work: { date: placement.work.date, language: placement.work.originalLanguage },
      expression: { date: placement.expression.date, language: placement.expression.language },
    },
  };
  const key = record.key ?? `#${digest([fingerprint.title, fingerprint.creators, fingerprint.year])}`;
  return { record, placement, fingerprint, source, key: indexable(key), turn: 1, id: newId() };
}

/** From the surest sign that two records with one key are the same record, to the weakest. */
const SIGNS: ((a: Fingerprint, b: Fingerprint) => boolean)[] = [
  (a, b) => a.whole === b.whole,
  // The very same bytes, read with another encoding or other definitions.
  (a, b) => a.place === b.place,
  (a, b) => a.title === b.title && a.creators === b.creators,
  (a, b) => a.title === b.title,
  // That neither has an author says nothing, so something else must agree.
  (a, b) =>
    a.creators === b.creators &&
    (a.creators !== '' || (a.year !== null && a.year === b.year) || similarity(a.title, b.title) > 0.5),
  // Where a definition is missing, title and names cannot be compared.
  (a, b) => a.complete !== b.complete && a.year === b.year,
];

/** Every sheet has a row 1, so under such a key two of title, authors and year must nearly agree. */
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

function pair(arrivals: Arrival[], stored: Known[], tally: Tally, taken: ReadonlySet<string>): void {
  const unclaimed = new Set(stored.filter(({ id, undone }) => !undone && !taken.has(id)));
  const cameBefore = stored.some(({ id }) => taken.has(id));
  for (const agree of SIGNS) {
    for (const arrival of arrivals.filter(({ known }) => !known)) {
      for (const known of unclaimed) {
        const { record, key, fingerprint } = arrival;
        if (!agree(fingerprint, known.fingerprint) && !(record.keyIsUnique && agree === SIGNS.at(-1)))
          continue;
        if (/^\d{1,6}$/.test(key) && !couldBeSameRow(fingerprint, known.fingerprint)) continue;
        Object.assign(arrival, { known, id: known.id, turn: known.turn });
        unclaimed.delete(known);
        break;
      }
    }
  }
  let turns = stored.at(-1)?.turn ?? 0;
  arrivals.forEach((arrival, place) => {
    const { record, source, known } = arrival;
    if (!known) arrival.turn = ++turns;
    if (source.isCopy || record.key === null) return;
    const first = arrivals[0]?.record;
    if (first && (place > 0 || cameBefore)) {
      const here = first.file === record.file ? first.where : `${first.file.path}, ${first.where}`;
      const seenAt = cameBefore ? 'an earlier place in this run' : here;
      tally.warn(
        record.file,
        record.where,
        `The key ${quoted(record.key)} is also at ${seenAt}. Both records were kept.`,
      );
    } else if (!known && unclaimed.size > 0) {
      const message = `${quoted(source.name)} gave the key ${quoted(record.key)} to another publication before, so this is a new record.`;
      tally.warn(record.file, record.where, message);
    } else if (known && !record.keyIsUnique && isMuchChanged(known.fingerprint, arrival.fingerprint)) {
      const before = quoted(`${known.fingerprint.creators}: ${known.fingerprint.title}`);
      const message = `The key ${quoted(record.key)} meant ${before} before. If this is another publication, undo the run and give the file a --source of its own.`;
      tally.warn(record.file, record.where, message);
    }
  });
}

export async function recognise(
  sql: Sql,
  records: InterchangeRecord[],
  sources: Sources,
  tally: Tally,
  taken: ReadonlySet<string> = new Set(),
): Promise<Arrival[]> {
  const sourceOf = ({ file, source }: InterchangeRecord): Source =>
    source === undefined ? sources.of(file) : { ...sources.of(file), name: source, isCopy: false };
  const arrivals = records.map((record) => arrivalOf(record, sourceOf(record)));
  const keyless = arrivals.filter(({ record }) => record.key === null);
  const stored = await sql.rows<Known>(
    `SELECT s.record_id AS id, s.source, s.key, s.turn, s.fingerprint, r.deleted_at IS NOT NULL AS deleted, r.merged_into_id AS "mergedIntoId",
       r.deleted_at IS NOT NULL AND (
         SELECT c.origin = '${ChangeOrigin.UNDO}' FROM revision v JOIN changeset c ON c.id = v.changeset_id
         WHERE v.record_id = r.id AND v.changes ? 'deleted' ORDER BY v.version DESC LIMIT 1
       ) AS undone
     FROM source_record s JOIN record r ON r.id = s.record_id WHERE (s.source, s.key) IN (
       SELECT * FROM unnest($1::text[], $2::text[])
       UNION SELECT source, key FROM source_record WHERE source = ANY ($3::text[]) AND starts_with(key, '#')
         AND fingerprint->>'place' = ANY ($4::text[])
     ) ORDER BY s.turn`,
    [
      arrivals.map(({ source }) => source.name),
      arrivals.map(({ key }) => key),
      unique(keyless.map(({ source }) => source.name)),
      keyless.map(({ fingerprint }) => fingerprint.place),
    ],
  );
  // A key that was derived from misread text stays with the same bytes when they are read rightly.
  const keysByPlace = groupBy(
    stored.filter(({ undone }) => !undone),
    ({ fingerprint }) => fingerprint.place,
  );
  for (const arrival of keyless) {
    const [same, another] = keysByPlace.get(arrival.fingerprint.place) ?? [];
    if (same && !another) arrival.key = same.key;
  }
  const storedByKey = groupBy(stored, ({ source, key }) => `${source}\0${key}`);
  // A copy of a file claims the same records as its original, and must not take them from it.
  for (const ofSource of groupBy(arrivals, ({ source }) => (source.isCopy ? source : source.name)).values()) {
    for (const [key, alike] of groupBy(ofSource, ({ source, key }) => `${source.name}\0${key}`)) {
      pair(alike, storedByKey.get(key) ?? [], tally, alike[0]?.source.isCopy ? new Set() : taken);
    }
  }
  return arrivals;
}
