// The fingerprint of a source record: what an import stores so that a later one can tell whether the record has changed.
import type { Fingerprint } from '../../../entities/imports/source-record';
import type { PublicationRecord } from '../read';
import { asInRelease010 } from './fingerprint-0.1.0';
import { onDemand } from '../../../values/on-demand';
import { digest, textDigest } from '../../../values/text';
import { matchKeyFields, type ParentLevels } from '../../matching/parent-levels';
import type { SourceIdentity } from './source-identities';
import { referenceFields } from './work-references';

/** Starts each digest that ignores blanks. A digest without it was stored by release 0.1.0. */
export const IGNORES_BLANKS = '2:';

/**
 * A JSON value as text, with its keys sorted and without blanks: null, `''`, and lists and objects that are empty.
 * So `{ title: 'Emma', urls: [], edition: null }` and `{ title: 'Emma' }` give the same text, and a release can add a
 * field to what readers give without turning every re-import into an update. A blank itself gives `''`.
 */
function canonicalText(value: unknown, isFalseBlank: boolean): string {
  if (value === null || value === undefined || value === '' || (value === false && isFalseBlank)) return '';
  // The length marks where a string ends, which is quicker than escaping it.
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (typeof value !== 'object') return JSON.stringify(value);
  let members = '';
  if (Array.isArray(value)) {
    for (const item of value) members += `${canonicalText(item, isFalseBlank)},`;
    return members && `[${members}]`;
  }
  for (const key of Object.keys(value).sort()) {
    const text = canonicalText((value as Record<string, unknown>)[key], isFalseBlank);
    if (text) members += `${key.length}"${key}${text},`;
  }
  return members && `{${members}}`;
}

/** In the source's own content `false` is a value. In a publication it is what a flag is when nothing sets it. */
export const contentDigest = ({ content, publication, host }: Digested): string =>
  IGNORES_BLANKS +
  textDigest([canonicalText(content, false), canonicalText(publication, true), host !== undefined].join());

type Digested = Pick<PublicationRecord, 'content' | 'publication' | 'host'>;

/** Whether a record says exactly what it said when `stored` was taken, by this release or by an earlier one. */
export function hasSameContent(
  { record, fingerprint }: { record: Digested; fingerprint: Pick<Fingerprint, 'whole'> },
  stored: Pick<Fingerprint, 'whole'>,
): boolean {
  if (stored.whole.startsWith(IGNORES_BLANKS)) return stored.whole === fingerprint.whole;
  return (
    stored.whole === digest([record.content, asInRelease010(record.publication), record.host !== undefined])
  );
}

/** The key of a record that its source gives none. */
export const keyFromDescription = ({
  title,
  creators,
  year,
}: Pick<Fingerprint, 'title' | 'creators' | 'year'>): string => `#${digest([title, creators, year])}`;

export function fingerprintOf(
  record: PublicationRecord,
  parentLevels: ParentLevels,
  source: SourceIdentity,
): Fingerprint {
  const { publication, complete, definitionsUsed } = record;
  const { work, expression } = parentLevels;
  // Most new records need this only when their row is sent, by when PostgreSQL is busy and this process is not.
  const whole = onDemand(() => contentDigest(record));
  return {
    get whole() {
      return whole();
    },
    ...matchKeyFields(publication, parentLevels),
    ...referenceFields(publication, parentLevels),
    year: publication.description.date?.earliestYear ?? null,
    isHidden: publication.isHidden,
    complete,
    definitionsUsed,
    place: digest([source.sha256, record.where, record.key]),
    gives: {
      work: {
        date: work.date,
        dateFollowsEditions: work.dateFollowsEditions,
        language: work.originalLanguage,
      },
      expression: {
        date: expression.date,
        dateFollowsEditions: expression.dateFollowsEditions,
        language: expression.language,
      },
    },
  };
}
