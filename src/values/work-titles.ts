// Separates the part of a title that names the work from the parts that describe one edition. Work matching
// uses this.
import { ANY_ARTICLE } from './filing';
import { isGenericTitle } from './generic-titles';
import { comparisonKey, fold, foldedWords, joined } from './text';

/**
 * What a publication may be other than an edition of the work whose title and author it bears. The film of a
 * novel, for example, is another work.
 */
export type WorkNature =
  'film' | 'sound recording' | 'music' | 'object' | 'adaptation' | 'play' | 'criticism' | 'collection';

const CONJUNCTIONS = new Set(foldedWords('and et und y e og och и'));

/**
 * A key that is the same for variants of a title: with or without its article, `&` or `and`, hyphens or none.
 */
export function titleKey(title: string): string {
  const words = comparisonKey(title.replace(/,? (?:etc|&c)\.?$/i, '')).split(' ');
  // The spaces are all that tells the acronym `G.U.L.L.` from the word `Gull`.
  if (words.length > 2 && words.every((word) => /^(?:[a-zа-я]|\d+)$/.test(word))) return words.join(' ');
  if (words.length > 1 && ANY_ARTICLE.has(words[0] ?? '')) words.shift();
  const withoutConjunctions = words.filter(
    (word, index) => !CONJUNCTIONS.has(word) || index % (words.length - 1) === 0,
  );
  return withoutConjunctions.join(' ').replace(/(?<=\D) | (?=\D)/g, '');
}

const FORM_WORDS = new Set(
  foldedWords(`novel novels novella romance tale tales story stories mystery thriller trilogy text edition play comedy drama
    tragedy screenplay roman romans récit nouvelle nouvelles conte contes novelle erzählung erzählungen novela romanzo romance
    fortelling noveller berättelse powieść regény роман повесть рассказы`),
);
const QUALIFIERS = new Set(
  foldedWords(
    `in of and two three four five six one short new complete unabridged annotated illustrated acts act volumes parts`,
  ),
);
const INDEFINITE = /^(?:an?|une?|eine?|una|en|et) /;

/** Whether a subtitle only says what form the work has: `a novel`, `Roman`, `a tale of the sea`. */
export function statesTheForm(subtitle: string): boolean {
  const words = foldedWords(subtitle);
  const isForm = (word: string): boolean => FORM_WORDS.has(word);
  return INDEFINITE.test(fold(subtitle))
    ? words.slice(1, 5).some(isForm)
    : words.some(isForm) && words.every((word) => isForm(word) || QUALIFIERS.has(word));
}

const [DIVISION, ORDINAL] = [
  'part|pt|vol|volume|book|series|tome|partie|teil|band|bind|del|часть|том|книга',
  'first|second|third|fourth|fifth|sixth|seventh|premiere?|seconde|deuxieme|troisieme|erster|zweiter|dritter',
];
const INSTALMENT_PATTERN = new RegExp(
  `(?<=^| )(?:(?:${DIVISION}) (?:the )?(?:\\d+|[ivx]+|one|two|three|four|${ORDINAL})|(?:${ORDINAL}|\\d+(?:st|nd|rd|th)) (?:${DIVISION}))(?= |$)`,
);

/** `part 2` or `second series`, if a subtitle says so. */
export const instalmentIn = (subtitle: string | null): string | undefined =>
  subtitle ? INSTALMENT_PATTERN.exec(fold(subtitle))?.[0] : undefined;

export interface TitleParts {
  title: string;
  subtitle: string | null;
}

const ALTERNATIVE_TITLE = /^(.{3,}?)[,;:.] (?:or|ou|oder|eller|или)[,:]? (.+)$/isu;
const UNPUNCTUATED_ALTERNATIVE = /^(\S+ .+?) (?:or|ou|oder|eller|или),? (\p{Lu}\S* \S+ .+)$/su;
const LAST_PART = /^(.+\p{L}{2})(?: ?:|\.) ([^:.]+)\.?$/u;

/**
 * Splits a title from its subtitle in the same way for every source, since some run the two together. `Salt
 * road: a novel` and `Salt road, or, The long way` both have the title `Salt road`.
 */
export function titleParts(title: string, subtitle: string | null): TitleParts {
  const [firstWord = '', next] = foldedWords(subtitle ?? '');
  if (next && firstWord.length > 1 && CONJUNCTIONS.has(firstWord))
    return { title: `${title} ${subtitle ?? ''}`, subtitle: null };
  const [, first, second] = ALTERNATIVE_TITLE.exec(title) ?? UNPUNCTUATED_ALTERNATIVE.exec(title) ?? [];
  if (first && second && !isGenericTitle(first)) return { title: first, subtitle: second };
  const [, name, form] = LAST_PART.exec(title) ?? [];
  if (name && form && statesTheForm(form)) return { title: name, subtitle: subtitle ?? form };
  return { title, subtitle: subtitle?.replace(/^(?:or|ou|oder|eller|или)[,:]? /iu, '') ?? null };
}

export const keyOfMainTitle = (title: string): string => titleKey(titleParts(title, null).title);

/**
 * Removes the author from the start of a title: `Edith Marsh's Salt road` gives `Salt road` if she is among
 * `names`.
 */
export function withoutAuthor(title: string, names: string[]): string {
  const [, owner, owned] = /^(.+?)['’]s[,:]? ["“]?(.+?)["”]?$/su.exec(title) ?? [];
  return owner && owned && names.map(fold).includes(fold(owner)) && !isGenericTitle(owned) ? owned : title;
}

// These patterns match folded text.
const ADAPTED =
  /\b(?:adapt(?!iv)|retold|retell|abridg|simplified|condensed|dramati[sz]|noveli[sz]|based (?:up)?on the|from the (?:novel|story|book)|screenplay|libretto|graphic novel|radio (?:play|drama)|full cast|bearbeit|bearbeid|nacherzahl|gekurzt|horspiel|horespill|gjenfort|forkort|abrege|d apres)/;
const STAGED = /\b(?:a (?:new )?(?:play|comedy|drama|musical)|in \w+ acts)\b/;
const STUDY =
  /\b(?:(?<!with |and |introduction |explanatory )notes(?: on|$)|study guide|casebook|critical essays|teacher s guide)/;
const AND_OTHERS =
  /\b(?:and|with) other \w+|\bomnibus\b|\bet autres\b|\bund andere\b|\by otr[oa]s\b|\bog andre\b/;

/** How a catalogue record separates the titles of several works on one title page. */
const NEXT_TITLE = /(?:^| ; )\[and\]| ; \p{Lu}/u;

export const speaksOfAdapting = (statement: string): boolean => ADAPTED.test(fold(statement));

export const speaksOfAbridging = (statement: string): boolean =>
  /\b(?:abridg|condensed|gekurzt|forkort|abrege)/.test(fold(statement));

const OTHER_WORKS =
  /^(.{3,}?)[,:;.]? (?:(?:and|&|with) other|et autres|und andere|y otr[oa]s|og andre) \S+(?: \S+){0,2}$/iu;

/** `The mask` for `The mask and other stories`. Undefined for any other title. */
export const titleStoryOf = (title: string): string | undefined => OTHER_WORKS.exec(title)?.[1];

/** Whether a subtitle says that the book is a single story or novel. */
export const namesOneWork = (subtitle: string): boolean =>
  /^(?:an? |une? |eine? |en )?(?:\w+ )?(?:novel|novella|story|tale|roman|novela|nouvelle|erzahlung)$/.test(
    fold(subtitle),
  );

const OF_THE_EDITION =
  /\b(?:authoritative|annotated|casebook|critical|facsimile|complete|unabridged|original|illustrated|centenary|anniversary|definitive) (?:\w+ )?(?:texts?|editions?)\b|^(?:with|including) |^text (?:and|sources|notes)/;

/** Whether a subtitle describes what this edition adds to the work: `an authoritative text, backgrounds, criticism`. */
export const describesTheEdition = (subtitle: string): boolean => OF_THE_EDITION.test(fold(subtitle));

/** The nature of a publication, if its title, subtitle or edition statement reveals it. */
export function natureInWords(
  { title, subtitle }: TitleParts,
  edition: string | null,
): WorkNature | undefined {
  const foldedSubtitle = fold(subtitle ?? '');
  if (speaksOfAdapting(`${foldedSubtitle} ${edition ?? ''}`)) return 'adaptation';
  if (STUDY.test(foldedSubtitle) && !describesTheEdition(foldedSubtitle)) return 'criticism';
  const whole = joined(' ', title, subtitle);
  // A title story names the collection as well as any title would: see `titleStoryOf`.
  if ((AND_OTHERS.test(fold(whole)) && !titleStoryOf(whole)) || NEXT_TITLE.test(subtitle ?? ''))
    return 'collection';
  return STAGED.test(foldedSubtitle) ? 'play' : undefined;
}
