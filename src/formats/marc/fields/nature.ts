// Finds what keeps a publication apart from the work whose title and author it has: a film of a novel is another
// work.
import { present, unique } from '../../../values/collections';
import { isGenericTitle } from '../../../values/generic-titles';
import { fold, foldedWords, joined } from '../../../values/text';
import { natureInWords, speaksOfAdapting, titleParts, type WorkNature } from '../../../values/work-titles';
import type { Credit } from '../../interchange';
import { fieldsOf, type MarcRecord, textOf, valuesIn, valuesOf } from '../record';
import type { TitleStatement } from './titles';
import { lacksCollectiveTitle, namesACollection, originalTitles, uniformTitleField } from './work-title';
import { authorOf, mainAuthorOf } from './referenced-works';
import { authorIn } from '../../../values/contents-lines';

/** By leader/06. */
const MEDIA: Record<string, WorkNature> = {
  g: 'film', c: 'music', d: 'music', j: 'music', e: 'object', f: 'object', k: 'object', o: 'object', r: 'object',
}; // prettier-ignore

const ADAPTERS = ['adp', 'abr', 'aus', 'lbt'];

const surnamesOf = (credits: Credit[], relatorCodes: string[]): string[] =>
  unique(
    credits
      .filter(({ relatorCode }) => relatorCodes.includes(relatorCode))
      .flatMap(({ creditedAs }) => foldedWords(creditedAs).slice(-1)),
  ).sort();

function isAdaptation(
  record: MarcRecord,
  { subtitle, responsibility }: TitleStatement,
  credits: Credit[],
): boolean {
  const relations = fieldsOf(record, '700', '730', '787').map((field) => textOf(field, 'i'));
  const statements = [subtitle, responsibility, ...valuesIn(record, '250', 'a'), ...relations];
  const genres = fieldsOf(record, '600', '650', '655').flatMap((field) => valuesOf(field, 'av'));
  return (
    credits.some(({ relatorCode }) => ADAPTERS.includes(relatorCode)) ||
    speaksOfAdapting([...statements, textOf(uniformTitleField(record), 'ks')].join(' ')) ||
    genres.some((genre) => /^(?:graphic novels|comic books|comics)/i.test(genre))
  );
}

/** It has no title of its own: only a generic one, or that of one of its works, with which it must not be matched. */
const isOmnibus = (record: MarcRecord, titles: TitleStatement): boolean =>
  lacksCollectiveTitle(record, titles) ||
  (namesACollection(uniformTitleField(record)) && isGenericTitle(titles.title ?? ''));

export function holdsSeveralWorks(record: MarcRecord): boolean {
  const author = mainAuthorOf(record)?.name;
  // The essays of others in a critical edition do not make it a collection.
  const contained = fieldsOf(record, '700').filter(
    (field) => field.ind2 === '2' && textOf(field, 't') && (!author || authorOf(field).name === author),
  );
  return (
    contained.length > 1 || originalTitles(record).length > 1 || namesACollection(uniformTitleField(record))
  );
}

/** A critical edition has its own work as a subject. */
function studiesAnotherWork(record: MarcRecord): boolean {
  const author = mainAuthorOf(record)?.name;
  return fieldsOf(record, '600').some((field) => textOf(field, 't') && authorOf(field).name !== author);
}

/** A remake has another director. Undefined if the record names none. */
function directorOf(record: MarcRecord, credits: Credit[], responsibility: string): string | undefined {
  const statements = [responsibility, ...valuesIn(record, '508', 'a')].join(' ; ');
  const stated = /(?:directed by|director,|dirigid[ao] por|regie:?|regi:?|réalisé par) ([^;.,]+)/i.exec(
    statements,
  )?.[1];
  return surnamesOf(credits, ['drt'])[0] ?? foldedWords(authorIn(stated ?? '') ?? '').at(-1);
}

const SOURCE_NAMED = /(?:based (?:up)?on|d apres|adapted from|from the (?:novel|story|book)) (.+)/;

/** What tells two adaptations of one work apart, where both have the original author as their main entry. */
function adapterOf(
  record: MarcRecord,
  { subtitle, responsibility }: TitleStatement,
  credits: Credit[],
): string {
  const adapters = surnamesOf(credits, ADAPTERS);
  if (adapters.length > 0) return adapters.join(' ');
  const surname = foldedWords(mainAuthorOf(record)?.familyName ?? '').at(-1);
  const source = [subtitle ?? '', responsibility]
    .map((text) => SOURCE_NAMED.exec(fold(text))?.[1])
    .find(present);
  const isByMainAuthor =
    surname && source && foldedWords(responsibility).includes(surname) && !source.includes(surname);
  return isByMainAuthor ? '' : responsibility;
}

export function natureOf(
  record: MarcRecord,
  titles: TitleStatement,
  credits: Credit[],
): WorkNature | undefined {
  const type = record.leader.charAt(6);
  const medium = MEDIA[type];
  if (medium) return medium;
  if (isAdaptation(record, titles, credits)) return 'adaptation';
  const subtitle = joined(' ', titles.subtitle, textOf(uniformTitleField(record), 'k'));
  const said = natureInWords(titleParts(titles.title ?? '', subtitle || null), null);
  if (said === 'criticism' || studiesAnotherWork(record)) return 'criticism';
  if (isOmnibus(record, titles)) return 'collection';
  return said ?? (type === 'i' ? 'sound recording' : undefined);
}

/** What must agree, beside title, creators and nature, for two records to be of one work. */
export function distinctionOf(
  record: MarcRecord,
  titles: TitleStatement,
  nature: WorkNature | undefined,
  /** Whether its work's title leaves out the part that the title page names. */
  titleIsOfWhole: boolean,
  credits: Credit[],
): string {
  const { subtitle, parts, responsibility } = titles;
  if (nature === 'film') return directorOf(record, credits, responsibility) ?? '';
  const uniform = uniformTitleField(record);
  const isNamed = fieldsOf(record, '100', '110', '111', '130', '240').length > 0;
  // Without a main entry or a uniform title, the names on the title page must agree.
  const names = nature === 'adaptation' ? adapterOf(record, titles, credits) : !isNamed && responsibility;
  // A single story often has the same title as the collection that it comes from.
  const single = /\bshort story$/.exec(fold(subtitle ?? ''))?.[0];
  return [single, titleIsOfWhole && !textOf(uniform, 'np') && parts, names].filter(Boolean).join(' ');
}
