// What finds each kind of record, and how much each part weighs.
import type { SearchAudience, SearchDocument } from '../../entities/records/search-document';
import type { RecordKind } from '../../entities/records/record-values';
import { present } from '../../values/collections';
import { withoutArticle } from '../../values/filing';
import { baseLanguage } from '../../values/languages';
import { PUBLISHING_ROLES, Role } from '../../values/roles';
import { wordsIn } from '../../values/search-words';
import { TAG_SEPARATOR, tagKey } from '../../values/tags';
import { fold } from '../../values/text';
import type { Ingredient } from './ingredients';
import { type Facet, facetValue } from './request';
import { WordVector, Zone } from './word-vector';

const SEARCHED_KINDS: RecordKind[] = [
  'Work',
  'Manifestation',
  'Agent',
  'Series',
  'Fonds',
  'Corpus',
  'Collection',
  'Item',
];

type LookUp = (id: string | null) => Ingredient | undefined;

interface Credit {
  agent: Ingredient;
  role: Role;
  names: string[];
}

/** A record with the others that it is found by. */
interface Family {
  record: Ingredient;
  /** From its parent up. */
  above: Ingredient[];
  /** The levels that describe it: for a manifestation, also its expression, its work and its copies. */
  relatives: Ingredient[];
  series: Ingredient[];
  credits: Credit[];
}

function familyOf(record: Ingredient, lookUp: LookUp): Family {
  const above: Ingredient[] = [];
  for (let next = lookUp(record.parentId); next; next = lookUp(next.parentId)) above.push(next);
  const relatives = [
    ...(record.kind === 'Manifestation' ? above : []),
    ...record.childIds.map(lookUp).filter(present),
  ];
  const levels = [record, ...relatives];
  const credits = levels
    .flatMap((level) => level.credits)
    .flatMap(({ agentId, role, creditedAs }) => {
      const agent = lookUp(agentId);
      return agent ? [{ agent, role, names: [...agent.names, fold(creditedAs ?? '')] }] : [];
    });
  const series = levels.flatMap(({ seriesIds }) => seriesIds.map(lookUp)).filter(present);
  return { record, above, relatives, series, credits };
}

function zoneOf({ role }: Credit, hasAuthor: boolean): Zone {
  if (PUBLISHING_ROLES.includes(role)) return Zone.NOTE;
  return role === Role.AUTHOR || !hasAuthor ? Zone.CREATOR : Zone.DESCRIPTOR;
}

function vectorOf({ record, relatives, series, credits }: Family): WordVector {
  const levels = [record, ...relatives];
  const hasAuthor = credits.some(({ role }) => role === Role.AUTHOR);
  const vector = new WordVector();
  vector.addTexts(Zone.TITLE, [record.titles]);
  // Old titles run on, and are known by their start.
  const [start = ''] = record.titles ? record.label.split(/[:;.] |, or\b/i, 1) : [];
  vector.addKeys(Zone.TITLE, start ? [start, withoutArticle(start, null)] : []);
  vector.addNames(
    record.kind === 'Agent' ? Zone.TITLE : Zone.CREATOR,
    levels.flatMap(({ names }) => names),
  );
  for (const credit of credits) vector.addNames(zoneOf(credit, hasAuthor), credit.names);
  vector.addCodes(
    Zone.DESCRIPTOR,
    levels.flatMap(({ codes }) => codes),
  );
  vector.addTexts(
    Zone.DESCRIPTOR,
    [...relatives, ...series].map(({ titles }) => titles).filter((titles) => titles !== record.titles),
  );
  vector.addTexts(
    Zone.DESCRIPTOR,
    [...levels, ...series].flatMap(({ tags, otherTerms }) => [...tags, ...otherTerms].map(fold)),
  );
  vector.addTexts(
    Zone.NOTE,
    levels.flatMap(({ places, details }) => [...places, details]),
  );
  return vector;
}

const MOST_DECADES = 30;

/** Those that a date overlaps, as the year filters do. Of an open range only its known end counts. */
function decadesOf({ date }: Ingredient): string[] {
  const decades = [date?.earliestYear, date?.latestYear].filter(present).map((year) => Math.floor(year / 10));
  const [first, last] = [decades[0], decades.at(-1)];
  if (first === undefined || last === undefined) return [];
  return Array.from({ length: Math.min(last - first + 1, MOST_DECADES) }, (_, step) =>
    String((first + step) * 10),
  );
}

function withParents(path: string): string[] {
  const names = tagKey(path).split(TAG_SEPARATOR);
  return names.map((_, depth) => names.slice(0, depth + 1).join(TAG_SEPARATOR));
}

// A tsvector holds 1 MB, and a character takes up to three bytes.
const MOST_FACET_CHARACTERS = 300_000;

function facetsOf({ record, above, relatives, series, credits }: Family): string {
  const texts = relatives.filter(({ kind }) => kind === 'Expression');
  const values: Record<Facet, (string | null)[]> = {
    // A work counts as found when an edition of it is.
    kind: [record.kind, record.kind === 'Manifestation' ? 'Work' : null],
    type: [record.type],
    language: [record, ...texts].map(({ language }) => language && baseLanguage(language)),
    decade: decadesOf(record),
    fonds: [record, ...above].filter(({ kind }) => kind === 'Fonds').map(({ id }) => id),
    author: credits.filter(({ role }) => role === Role.AUTHOR).map(({ agent }) => agent.id),
    tag: [record, ...relatives, ...series].flatMap(({ tags }) => tags.flatMap(withParents)),
  };
  const facets = new Set<string>();
  for (const facet in values)
    for (const value of values[facet as Facet]) if (value !== null) facets.add(facetValue(facet, value));
  let room = MOST_FACET_CHARACTERS;
  return [...facets].filter(({ length }) => (room -= length) >= 0).join(' ');
}

interface Built {
  document: SearchDocument;
  words: Iterable<string>;
}

function build(family: Family, audience: SearchAudience): Built {
  const { id, kind, label, isPerson, date } = family.record;
  const vector = vectorOf(family);
  const document: SearchDocument = {
    recordId: id,
    audience,
    kind,
    groupId: family.above.find((level) => level.kind === 'Work')?.id ?? id,
    words: vector.toString(),
    // A family name alone is as good as a person's whole name.
    titleLength: isPerson ? 1 : Math.max(wordsIn(fold(label)).length, 1),
    year: date?.earliestYear ?? date?.latestYear ?? null,
    facets: facetsOf(family),
  };
  return { document, words: vector.words };
}

/** A record has one document, or two if the public may see it but not all that it is linked to. */
export function documentsOf(id: string, ingredients: Map<string, Ingredient>): Built[] {
  const record = ingredients.get(id);
  if (!record || !SEARCHED_KINDS.includes(record.kind) || record.isMereCopy) return [];
  const whole = familyOf(record, (other) => ingredients.get(other ?? ''));
  if (!record.isPublic) return [build(whole, 'EDITORS')];
  const linked = [...whole.relatives, ...whole.series, ...whole.credits.map(({ agent }) => agent)];
  if (linked.every(({ isPublic }) => isPublic)) return [build(whole, 'ALL')];
  const shown = familyOf(record, (other) => {
    const found = ingredients.get(other ?? '');
    return found?.isPublic ? found : undefined;
  });
  return [build(whole, 'EDITORS'), build(shown, 'PUBLIC')];
}
