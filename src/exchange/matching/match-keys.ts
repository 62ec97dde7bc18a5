// Derives a publication's match keys: the facts that decide which other editions are of the same work. Joining two works
// wrongly is worse than missing a join, so the rules are cautious. A change to them needs a new `MATCH_KEYS_VERSION`.
//
//     Knuth, "The Art of Computer Programming: Fundamental Algorithms", volume 1
//       printed   art of computer programming           the main title, folded and without its article
//       scope     1                                     must be equal: volume 2 is another work
//       hints     subtitle: fundamental algorithms      must agree only if both editions have it
import type { WorkMatchKeys } from '../../entities/imports/source-record';
import type { Credit, Publication } from '../../formats/interchange';
import { unique } from '../../values/collections';
import { EntryType, isInJournal, isPart } from '../../values/entry-types';
import { withoutArticle } from '../../values/filing';
import { isGenericTitle, namesAFreshSet, namesASerial } from '../../values/generic-titles';
import { identifierKey } from '../../values/identifiers';
import { AgentType } from '../../values/names';
import { comparisonKey, digest, fold, foldedWords, joined } from '../../values/text';
import { looksVietnamese, markedWords, mayBeVietnamese } from '../../values/tone-marks';
import {
  describesTheEdition,
  instalmentIn,
  keyOfMainTitle,
  namesOneWork,
  natureInWords,
  statesTheForm,
  titleKey,
  type TitleParts,
  titleParts,
  titleStoryOf,
  withoutAuthor,
  type WorkNature,
} from '../../values/work-titles';

/** The types whose next issue has the same title and editors, and differs only in its date. */
const RECURRING = [EntryType.PROCEEDINGS, EntryType.MVPROCEEDINGS];

const BOOKS = [EntryType.BOOK, EntryType.MVBOOK, EntryType.AUDIO];

const NATURE_OF_TYPE: Partial<Record<EntryType, WorkNature>> = {
  MOVIE: 'film',
  VIDEO: 'film',
  PERFORMANCE: 'film',
  ARTWORK: 'object',
  IMAGE: 'object',
  MUSIC: 'music',
  REVIEW: 'criticism',
  COMMENTARY: 'criticism',
};

export function natureOf(
  { description, work, credits }: Publication,
  printed: TitleParts,
): WorkNature | undefined {
  const nature =
    work?.nature ??
    NATURE_OF_TYPE[description.entryType] ??
    (credits.some(({ relatorCode }) => relatorCode === 'adp')
      ? 'adaptation'
      : natureInWords(printed, description.edition));
  // A reading aloud is the same work as its text.
  return nature === 'sound recording' ? undefined : nature;
}

/** What must be equal for two editions to be one work, beside title and creators. Null if it is never joined with another. */
function scopeOf(
  publication: Publication,
  title: string,
  printed: TitleParts,
  creators: Credit[],
): string | null {
  const { description, chapter, work } = publication;
  const { entryType, volume, number, part, date } = description;
  if (entryType === EntryType.PERIODICAL || description.title === null) return null;
  if (creators.length === 0 && namesASerial(description.title)) return null;
  // Different selections from an author may each have the author's name as their title.
  if (creators.some(({ creditedAs }) => fold(creditedAs) === fold(title))) return null;
  const generic = isGenericTitle(title);
  const nature = natureOf(publication, printed);
  // Films and pictures are remade under one title, so a film needs its director. And two `Selected stories` need not have the same stories.
  if (nature === 'object' || (nature === 'film' && !work?.distinction)) return null;
  if (generic && (nature === 'collection' || nature === 'music')) return null;
  // A person's `Poems` may have several editions. Their `Introduction`, or a firm's `Annual Report`, is a new work each time.
  const byPerson = creators.some(
    ({ agentType, relatorCode }) => agentType === AgentType.PERSON && relatorCode !== 'edt',
  );
  if (generic && (!byPerson || isPart(entryType) || entryType === EntryType.UNPUBLISHED)) return null;
  const scope = [
    volume,
    number,
    part ?? instalmentIn(printed.subtitle),
    chapter,
    RECURRING.includes(entryType) || namesAFreshSet(title) || (!byPerson && namesASerial(title))
      ? date?.text
      : null,
    // Entries in reference works, and anonymous articles, share their headings.
    isPart(entryType) && (creators.length === 0 || entryType === EntryType.INREFERENCE)
      ? description.hostTitle
      : null,
    creators.length === 0 || generic ? printed.subtitle : null,
    nature,
    work?.distinction,
  ].map((text) => fold(text ?? ''));
  return scope.join('|').replace(/(?<!\|)\|+$/, '');
}

type Hint = [about: string, hint: string | null | undefined];

function asKeys(said: Hint[]): Record<string, string> | undefined {
  const hints = said.flatMap(([about, hint]) => (hint ? [[about, comparisonKey(hint)] as const] : []));
  return hints.length > 0 ? Object.fromEntries(hints) : undefined;
}

const marksMatter = (title: string, language: string | null): boolean =>
  language?.startsWith('vi') === true || looksVietnamese(title) || mayBeVietnamese(title);

function hintsOf(
  { description, language, isTranslation, credits, work }: Publication,
  { title, subtitle }: TitleParts,
  creators: Credit[],
): WorkMatchKeys['hints'] {
  const { entryType, hostTitle, pages, date, places } = description;
  const host = comparisonKey(hostTitle ?? '');
  const isTranslated = isTranslation === true || credits.some(({ relatorCode }) => relatorCode === 'trl');
  return asKeys([
    [
      joined(' ', 'subtitle of', titleKey(title), isTranslated && language),
      // A uniform title says which work this is, whatever the subtitle.
      subtitle && !work?.hasUniformTitle && !statesTheForm(subtitle) && !describesTheEdition(subtitle)
        ? subtitle
        : null,
    ],
    // Two numbers of one authority are two works.
    ...(work?.part ? [] : (work?.identifiers ?? [])).map((id): Hint => [
      `work in ${/^\(?[^/)]+/.exec(id)?.[0] ?? ''}`,
      digest(id),
    ]),
    ['tone marks', marksMatter(title, language) ? markedWords(title) : null],
    // A regular column has the same title in every issue, so the date tells the articles apart.
    [`issue of ${host}`, isInJournal(entryType) ? date?.edtf : null],
    ['year in a journal', isInJournal(entryType) ? date?.earliestYear?.toString() : null],
    // An anonymous book with a one-word title, such as `Paris`, is also told apart by its place of publication.
    [
      'place',
      creators.length === 0 && foldedWords(withoutArticle(title, language)).length < 2 ? places[0] : null,
    ],
    [`pages in ${host} ${date?.earliestYear ?? ''}`, isPart(entryType) ? pages?.match(/\d+/)?.[0] : null],
  ]);
}

function numbersOf({ series, work }: Publication): WorkMatchKeys['numbers'] {
  const part = work?.part;
  return asKeys([
    ...[...series, ...(work?.series ?? [])].map(({ name, number }): Hint => [
      `in ${titleKey(name)}`,
      number?.replace(/^\p{L}+[. ]+(?=\d)/u, ''),
    ]),
    ['part', part && `${titleKey(part.of)} ${part.number ?? ''}`],
  ]);
}

/** A chapter has the ISBN of its book, which says nothing of its own work. */
function bookIdentifiersOf({ description: { entryType, identifiers } }: Publication): string[] | undefined {
  const keys = identifiers
    .filter(({ scheme, misprinted }) => (scheme === 'isbn' || scheme === 'oclc') && !misprinted)
    .map(({ scheme, value }) => `${scheme} ${identifierKey(scheme, value)}`);
  return keys.length > 0 && !isPart(entryType) ? unique(keys) : undefined;
}

export const SAME_CONTENTS = 'contents ';

/** Two novels may be bound together under any title, and two books may have the same few headings by chance. */
const [FEWEST_WORKS_OF_A_COLLECTION, FEWEST_LINES] = [3, 7];

/** A collection is its choice of works, so those identify it under any title. The volumes of a set may all list the whole. */
function contentsIdentifierOf({ description, references = [], work }: Publication): string[] {
  const contained = references.filter(({ type }) => type === 'CONTAINS');
  const fewest = work?.isCollection ? FEWEST_WORKS_OF_A_COLLECTION : FEWEST_LINES;
  const isVolume = description.volume ?? description.part ?? work?.part;
  if (isVolume || contained.length < fewest || contained.some(({ isGuess }) => isGuess)) return [];
  const works = contained.map(
    ({ author, title }) => `${fold(author.familyName ?? author.name)} ${keyOfMainTitle(title)}`,
  );
  return [SAME_CONTENTS + digest(works.sort())];
}

/** A lower count is mostly that of the preliminary leaves. */
const FEWEST_PAGES = 10;

/** `label` is the publication's title or, if it has none, what stands in for one, such as its incipit. */
export function matchKeysOf(publication: Publication, label: string, creators: Credit[]): WorkMatchKeys {
  const { description, original, work } = publication;
  const part = creators.length > 0 ? work?.part : undefined;
  const names = creators.map(({ creditedAs }) => creditedAs);
  const own = part?.name ?? withoutAuthor(label, names);
  // The uniform title of a named part may be that of the whole, and that of a study is the title of the work it studies.
  const isOfAnother = part ?? (work?.nature === 'criticism' && !publication.isTranslation);
  // A generic uniform title, such as `Stories` or `Works`, is given to books with different contents.
  const originalTitle = isOfAnother || isGenericTitle(original.title ?? '') ? null : original.title;
  const titleStory = titleStoryOf(own) ?? titleStoryOf(joined(' ', own, description.subtitle));
  const printed = titleStory ? titleParts(titleStory, null) : titleParts(own, description.subtitle);
  const named =
    originalTitle === null ? printed : titleParts(titleStoryOf(originalTitle) ?? originalTitle, null);
  const isSingle = isPart(description.entryType) || namesOneWork(description.subtitle ?? '');
  const isCollection = titleStory !== undefined || work?.isCollection === true;
  const [printedKey, namedKey] = [titleKey(printed.title), titleKey(named.title)];
  const { pageCount } = description;
  const identifiers = [...(part ? [] : (work?.identifiers ?? [])), ...contentsIdentifierOf(publication)];
  return {
    name: originalTitle ?? own,
    printed: printedKey,
    original: namedKey === printedKey ? undefined : namedKey,
    scope: scopeOf(publication, named.title, printed, creators),
    hints: hintsOf(publication, named, creators),
    numbers: numbersOf(publication),
    workIdentifiers: identifiers.length > 0 ? identifiers : undefined,
    bookIdentifiers: bookIdentifiersOf(publication),
    isBook: BOOKS.includes(description.entryType) || undefined,
    isCollection: isCollection || (isSingle ? false : undefined),
    pageCount: pageCount !== null && pageCount >= FEWEST_PAGES ? pageCount : undefined,
  };
}
