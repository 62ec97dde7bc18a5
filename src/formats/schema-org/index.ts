// Describes each kind of record in the vocabulary of schema.org, as JSON-LD.
import { authorityUrl } from '../../values/authority-ids';
import { lookUp } from '../../values/collections';
import { jsonWithoutBlanks } from '../../values/json';
import { joined } from '../../values/text';
import {
  abstractOf,
  type Credit,
  creditProperties,
  type Dated,
  exactDate,
  type HeldFile,
  type Identifier,
  identifierValues,
  imageOf,
  mediaOf,
  type Named,
  pathsOf,
  referenceTo,
  seriesReferences,
  type StoredFile,
  type Terms,
  type Thing,
  typeOfAgent,
  webAddresses,
} from './properties';

export type { Thing };

export const JSON_LD = 'application/ld+json';

export const schemaOrgJson = (address: string, name: string, thing: Thing): string =>
  jsonWithoutBlanks({ '@context': 'https://schema.org', '@id': address, url: address, name, ...thing });

type Texts<Name extends string> = Record<Name, string | null>;

interface Story {
  alternativeTitles: { title: string }[];
  synopses: { text: string }[];
  cover: StoredFile | null;
}

const storyProperties = (baseUrl: string, { alternativeTitles, synopses, cover }: Story): object => ({
  alternateName: alternativeTitles.map(({ title }) => title),
  abstract: synopses[0]?.text,
  image: imageOf(baseUrl, cover),
});

type Text = Named & Texts<'language'> & { isTranslation: boolean };

interface Work extends Story, Texts<'originalLanguage'>, Record<'genres' | 'subjects' | 'tags', Terms> {
  contributions: Credit[];
  date: Dated;
  identifiers: Identifier[];
  series: { series: Named }[];
  texts: Text[];
}

export function describeWork(baseUrl: string, work: Work): Thing {
  const references = (texts: Text[]): object[] =>
    texts.map((text) => ({ ...referenceTo(baseUrl, 'CreativeWork', text), inLanguage: text.language }));
  return {
    '@type': 'CreativeWork',
    ...creditProperties(baseUrl, work.contributions),
    ...storyProperties(baseUrl, work),
    inLanguage: work.originalLanguage,
    datePublished: exactDate(work.date),
    genre: pathsOf(work.genres),
    keywords: pathsOf(work.subjects, work.tags),
    identifier: identifierValues(work.identifiers),
    isPartOf: seriesReferences(baseUrl, work.series),
    workExample: references(work.texts),
    workTranslation: references(work.texts.filter(({ isTranslation }) => isTranslation)),
  };
}

interface Expression extends Text {
  work: Named;
  credits: Credit[];
  date: Dated;
  editions: { nodes: Named[] };
}

export const describeExpression = (baseUrl: string, expression: Expression): Thing => ({
  '@type': 'CreativeWork',
  ...creditProperties(baseUrl, expression.credits),
  inLanguage: expression.language,
  datePublished: exactDate(expression.date),
  [expression.isTranslation ? 'translationOfWork' : 'exampleOfWork']: referenceTo(
    baseUrl,
    'CreativeWork',
    expression.work,
  ),
  workExample: expression.editions.nodes.map((edition) => referenceTo(baseUrl, 'CreativeWork', edition)),
});

/** The schema.org type for each entry type that has a more specific one than `CreativeWork`. */
const SCHEMA_ORG_TYPES: Record<string, string> = {
  BOOK: 'Book', MVBOOK: 'Book', BOOKLET: 'Book', COLLECTION: 'Book', MVCOLLECTION: 'Book', REFERENCE: 'Book',
  MVREFERENCE: 'Book', PROCEEDINGS: 'Book', MVPROCEEDINGS: 'Book', MANUAL: 'Book', ARTICLE: 'Article',
  INPROCEEDINGS: 'ScholarlyArticle', INBOOK: 'Chapter', INCOLLECTION: 'Chapter', PERIODICAL: 'PublicationIssue',
  THESIS: 'Thesis', REPORT: 'Report', UNPUBLISHED: 'Manuscript', DATASET: 'Dataset', MOVIE: 'Movie',
}; // prettier-ignore

interface Manifestation
  extends
    Texts<
      | 'isbn13'
      | 'edition'
      | 'subtitle'
      | 'description'
      | 'pages'
      | 'hostTitle'
      | 'volume'
      | 'number'
      | 'institution'
      | 'degree'
    >,
    Record<'credits' | 'publishers', Credit[]> {
  entryType: string;
  pageCount: number | null;
  date: Dated;
  tags: Terms;
  identifiers: Identifier[];
  cover: StoredFile | null;
  urls: string[];
  host: Named | null;
  series: { series: Named }[];
  expression: Text & { work: Named };
}

/** The record of its host, or else the book or the issue of a journal that it names. */
function hostOf(
  baseUrl: string,
  { host, hostTitle, entryType, volume, number, identifiers }: Manifestation,
): object[] {
  if (host) return [referenceTo(baseUrl, 'CreativeWork', host)];
  if (!hostTitle) return [];
  if (entryType !== 'ARTICLE') return [{ '@type': 'Book', name: hostTitle }];
  const issn = identifiers
    .filter(({ scheme, misprinted }) => scheme === 'issn' && !misprinted)
    .map(({ value }) => value);
  const journal = { '@type': 'Periodical', name: hostTitle, issn };
  const inJournal = volume
    ? { '@type': 'PublicationVolume', volumeNumber: volume, isPartOf: journal }
    : journal;
  return [number ? { '@type': 'PublicationIssue', issueNumber: number, isPartOf: inJournal } : inJournal];
}

export function describeManifestation(baseUrl: string, edition: Manifestation): Thing {
  const { expression, institution } = edition;
  const type = lookUp(SCHEMA_ORG_TYPES, edition.entryType) ?? 'CreativeWork';
  return {
    '@type': type,
    ...creditProperties(baseUrl, [...edition.credits, ...edition.publishers]),
    ...(type === 'Book' && {
      isbn: edition.isbn13,
      bookEdition: edition.edition,
      numberOfPages: edition.pageCount,
    }),
    ...(/Article|Chapter/.test(type) && { pagination: edition.pages }),
    alternativeHeadline: edition.subtitle,
    inLanguage: expression.language,
    datePublished: exactDate(edition.date),
    abstract: abstractOf(edition.description),
    keywords: pathsOf(edition.tags),
    identifier: identifierValues(edition.identifiers),
    image: imageOf(baseUrl, edition.cover),
    sameAs: webAddresses(edition.urls),
    exampleOfWork: referenceTo(baseUrl, 'CreativeWork', expression.work),
    translationOfWork: expression.isTranslation
      ? referenceTo(baseUrl, 'CreativeWork', expression.work)
      : null,
    sourceOrganization: institution && { '@type': 'Organization', name: institution },
    ...(type === 'Thesis' && { inSupportOf: edition.degree }),
    isPartOf: [...hostOf(baseUrl, edition), ...seriesReferences(baseUrl, edition.series)],
  };
}

interface Series extends Story {
  creator: Credit['agent'] | null;
  parentSeries: Named | null;
  members: { nodes: { number: string | null; record: Named }[] };
}

export const describeSeries = (
  baseUrl: string,
  { creator, parentSeries, members, ...story }: Series,
): Thing => ({
  '@type': 'CreativeWorkSeries',
  ...storyProperties(baseUrl, story),
  creator: creator && referenceTo(baseUrl, typeOfAgent(creator.agentType), creator),
  isPartOf: parentSeries && referenceTo(baseUrl, 'CreativeWorkSeries', parentSeries),
  hasPart: members.nodes.map(({ number, record }) => ({
    ...referenceTo(baseUrl, 'CreativeWork', record),
    position: number,
  })),
});

interface Agent extends Texts<'familyName' | 'givenName' | 'dates' | 'qualifier'> {
  agentType: string;
  names: { name: string }[];
  identifiers: Identifier[];
  cover: StoredFile | null;
}

export function describeAgent(baseUrl: string, agent: Agent): Thing {
  const type = typeOfAgent(agent.agentType);
  const [, start, end] = /^(\d{4})?[-–](\d{4})?$/.exec(agent.dates ?? '') ?? [];
  return {
    '@type': type,
    ...(type === 'Person' && {
      familyName: agent.familyName,
      givenName: agent.givenName,
      birthDate: start,
      deathDate: end,
    }),
    alternateName: agent.names.slice(1).map(({ name }) => name),
    disambiguatingDescription: joined(', ', agent.dates, agent.qualifier),
    identifier: identifierValues(agent.identifiers),
    sameAs: agent.identifiers.flatMap(
      (identifier) => (!identifier.misprinted && authorityUrl(identifier)) || [],
    ),
    image: imageOf(baseUrl, agent.cover),
  };
}

interface Unit
  extends
    Texts<'code' | 'description' | 'extent' | 'accessConditions'>,
    Partial<Texts<'shelfMark' | 'holdingInstitution' | 'language'>> {
  isItem: boolean;
  contributions: Credit[];
  identifiers: Identifier[];
  date: Dated;
  subjects: Terms;
  urls: string[];
  parent?: Named;
  parts: Named[];
  manifestation?: Named | null;
  file?: HeldFile | null;
}

export function describeUnit(baseUrl: string, unit: Unit): Thing {
  const { code, parent, manifestation, holdingInstitution: holder } = unit;
  // An item without a code is a copy of a book, outside the archive.
  const typeOfItem = code ? 'ArchiveComponent' : 'CreativeWork';
  return {
    '@type': unit.isItem ? typeOfItem : ['ArchiveComponent', 'Collection'],
    ...creditProperties(baseUrl, unit.contributions),
    identifier: [...[code, unit.shelfMark].filter(Boolean), ...identifierValues(unit.identifiers)],
    dateCreated: exactDate(unit.date),
    inLanguage: unit.language,
    abstract: abstractOf(unit.description),
    materialExtent: unit.extent,
    conditionsOfAccess: unit.accessConditions,
    holdingArchive: code && holder && { '@type': 'ArchiveOrganization', name: holder },
    keywords: pathsOf(unit.subjects),
    sameAs: webAddresses(unit.urls),
    isPartOf: parent && referenceTo(baseUrl, 'ArchiveComponent', parent),
    hasPart: unit.parts.map((part) => referenceTo(baseUrl, 'ArchiveComponent', part)),
    exampleOfWork: manifestation && referenceTo(baseUrl, 'CreativeWork', manifestation),
    associatedMedia: mediaOf(baseUrl, unit.file),
  };
}
