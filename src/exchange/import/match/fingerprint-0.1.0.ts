// Release 0.1.0 took the digest of a publication as its reader gave it, blank fields included. To recognise such a
// digest, the fields that later releases have added must be left out while they are blank.
import type { Publication } from '../../../formats/interchange';

/** The fields that 0.1.0 had, by the name of the field that holds them. This table must never change. */
const FIELDS: Record<string, string> = {
  publication: `description language original isTranslation credits series keywords copies chapter parallelTitles
    contents notes work`,
  description: `entryType title subtitle nonFilingArticle incipit shortLabel citationKey hostTitle setTitle edition
    places date volume number part volumeCount pages pageCount degree institution description rights
    productionCredit maturityRating urls otherNames addedOn information privateNote identifiers`,
  original: 'title language date',
  date: 'text edtf earliestYear latestYear uncertain basis note',
  identifiers: 'scheme value misprinted',
  credits: 'relatorCode agentType creditedAs names dates qualifier',
  names: 'name givenName familyName nameKind identifies',
  series: 'name seriesType number position',
  copies: 'holdingInstitution city shelfMark provenance originalPath information privateNote identifiers',
  notes: 'noteType text',
  work: 'series ratings subjects genres form nature part distinction',
  ratings: 'source stars',
  part: 'name of number',
};

const FIELD_SETS = new Map(
  Object.entries(FIELDS).map(([holder, names]) => [holder, new Set(names.split(/\s+/))]),
);

const isBlank = (value: unknown): boolean =>
  !value || (typeof value === 'object' && Object.values(value).every(isBlank));

function withoutLaterBlanks(value: unknown, holder: string): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withoutLaterBlanks(item, holder));
  const kept: Record<string, unknown> = {};
  for (const [field, inner] of Object.entries(value)) {
    // These go to the agent and not to the record, which so stays unchanged. A refresh gives them to the agent.
    if (holder === 'credits' && field === 'identifiers') continue;
    // This goes only into the match keys, which an upgrade rebuilds.
    if (holder === 'work' && field === 'hasUniformTitle') continue;
    if (FIELD_SETS.get(holder)?.has(field) || !isBlank(inner)) kept[field] = withoutLaterBlanks(inner, field);
  }
  return kept;
}

/** The order of the fields went into the digest too, so readers must go on giving the old fields in the old order. */
export const asInRelease010 = (publication: Publication): unknown =>
  withoutLaterBlanks(publication, 'publication');
