// Names of people and organisations: parsing, inverting, filing and comparing them.
import { distance } from 'fastest-levenshtein';
import { inLatinLetters } from './latin-letters';
import { comparisonKey, fold, foldedWords, joined } from './text';

export enum AgentType {
  PERSON = 'PERSON',
  ORGANISATION = 'ORGANISATION',
}

export enum NameKind {
  PREFERRED = 'PREFERRED',
  ORIGINAL = 'ORIGINAL',
  PSEUDONYM = 'PSEUDONYM',
  VARIANT = 'VARIANT',
}

export interface Name {
  /** The whole name in its natural order. */
  name: string;
  /** With its particle, as in `van Gennep`. Null for an organisation. */
  familyName: string | null;
  givenName: string | null;
}

export function organisationName(name: string): Name {
  return { name, familyName: null, givenName: null };
}

export function personName(given: string, family: string, suffix = ''): Name {
  const name = [given, family].filter(Boolean).join(' ') + (suffix ? `, ${suffix}` : '');
  return { name, familyName: family, givenName: given || null };
}

/** A suffix such as `Jr.` or `fils`. */
export const GENERATION = /^(?:[JS]r\.?|Jun\.|Sen\.|Junior|Senior|II|III|IV|fils|père|aîné|jeune)$/i;

/** A regnal number or a degree, which is no family name either. */
const AFTER_NAME = /^(?:[IVX]{2,5}|Ph\.? ?D\.?|M\.?D\.?|Esq\.?|OBE|FRS)$/;

/** Particles that start the family name even when capitalised, because they are never middle names. */
const CAPITALISED_PARTICLE = /^(?:Le|La|De|Del|Della|Di|Du|Des|Van|Von)$/;

/** Parses `Arnold van Gennep`. The family name starts at the first particle, or else is the last word. */
export function nameInNaturalOrder(name: string): Name {
  const words = name.replace(/,/g, '').split(' ');
  if (words.length > 1 && [GENERATION, AFTER_NAME].some((suffix) => suffix.test(words.at(-1) ?? '')))
    words.pop();
  const particle = words.findIndex(
    (word, index) => /^\p{Ll}/u.test(word) || (index > 0 && CAPITALISED_PARTICLE.test(word)),
  );
  const start = particle === -1 ? words.length - 1 : particle;
  return {
    name,
    familyName: words.slice(start).join(' '),
    givenName: words.slice(0, start).join(' ') || null,
  };
}

/** `JRR` and `PD` are initials, and `XIV` is a number. `KIM` and `WU` are names. */
function isNameInCapitals(words: string): boolean {
  if (/^[IVXL]+$/.test(words) && words !== 'LI') return false;
  return /\p{Lu}{4}|^[^AEIOU][AEIOU]\p{Lu}$|^(?:LI|LU|HU|WU|XU|YU)$|\p{Lu}{2}[ '’-]\p{Lu}{3}/u.test(words);
}

/** `GARCÍA MÁRQUEZ` gives `García Márquez`, and `MCCARTHY` gives `McCarthy`. */
const withoutCapitals = (words: string): string =>
  words.replace(/\p{Lu}{2,}/gu, (word) =>
    (word.charAt(0) + word.slice(1).toLowerCase()).replace(/(?<=^Mc)./, (letter) => letter.toUpperCase()),
  );

const CAPITALS = String.raw`\p{Lu}[\p{Lu}'’-]+(?: \p{Lu}[\p{Lu}'’-]+){0,3}`;
const GIVEN_NAMES = String.raw`\p{Lu}\p{Ll}[\p{L}'’-]*(?: \p{Lu}(?:\p{Ll}[\p{L}'’-]*|\.)){0,3}`;
const INITIALS = String.raw`\p{Lu}\.(?:[ -]?\p{Lu}\.){0,3}`;
const PARTICLES = String.raw`(?:\p{Ll}{1,3} ){0,2}`;
const FAMILY_IN_CAPITALS = [
  String.raw`(?<family>${PARTICLES}${CAPITALS}) (?<given>${GIVEN_NAMES})`,
  String.raw`(?<given>${GIVEN_NAMES}) (?<family>${PARTICLES}${CAPITALS})`,
].map((pattern) => new RegExp(`^${pattern}$`, 'u'));

/** Names that show by their form that the family name is first: `Ash J. A.`, `Ash JA` and `Иванов Пётр Ильич`. */
const FAMILY_FIRST = [
  String.raw`(?<family>${PARTICLES}\p{Lu}\p{Ll}[\p{L}'’-]*) (?<given>${INITIALS}|(?![IVX]+$)\p{Lu}{2})`,
  String.raw`(?<family>\p{Lu}\p{Ll}{2}[\p{L}-]*) (?<given>\p{Lu}\p{Ll}+(?<!ич|на) \p{Lu}\p{Ll}+(?:[оеь]в?ич|[ое]вна|ична|івна))`,
].map((pattern) => new RegExp(`^${pattern}$`, 'u'));

/** French and official lists put the family name in capitals, on either side: `ROSENTHAL Mary`. */
function nameByItsForm(typed: string): Name | undefined {
  for (const pattern of FAMILY_IN_CAPITALS) {
    const { family, given } = pattern.exec(typed)?.groups ?? {};
    if (family && given && isNameInCapitals(family)) return personName(given, withoutCapitals(family));
  }
  for (const pattern of FAMILY_FIRST) {
    const { family, given } = pattern.exec(typed)?.groups ?? {};
    if (family && given) return personName(given, family);
  }
  return undefined;
}

/** Parses a name in either order: `Marsh, Edith`, `Edith Marsh`, `MARSH Edith` or `Marsh E.` */
export function typedName(typed: string, agentType: AgentType): Name {
  if (agentType === AgentType.ORGANISATION) return organisationName(typed);
  const byForm = looksLikeOrganisation(typed) ? undefined : nameByItsForm(typed);
  if (byForm) return byForm;
  const [, family, given] = /^([^,]+?) ?, ?([^,]+)$/.exec(typed) ?? [];
  return family && given && !GENERATION.test(given) && !/^Ph\.? ?D\.?$/.test(given)
    ? personName(given, family)
    : nameInNaturalOrder(typed);
}

export interface NameParts {
  family: string;
  given: string;
  /** Such as `Jr.` */
  suffix: string;
}

/** Undefined for a name that has no parts, such as an organisation's. */
export function nameParts({ name, familyName, givenName }: Name): NameParts | undefined {
  if (!familyName) return undefined;
  const [family, given] = [familyName, givenName ?? ''];
  const start = `${given} ${family}`.trim();
  return {
    family,
    given,
    suffix: name.startsWith(start) ? name.slice(start.length).replace(/^[, ]+/, '') : '',
  };
}

/** `Dumas, Alexandre`. Undefined unless the name has both parts. A suffix is left out. */
export const familyCommaGiven = ({ familyName, givenName }: Name): string | undefined =>
  familyName && givenName ? `${familyName}, ${givenName}` : undefined;

/** A name as a catalogue heading gives it: `Dumas, Alexandre, fils`. A name without parts stays as it is. */
export function invertedName(name: Name): string {
  const parts = nameParts(name);
  return parts ? joined(', ', familyCommaGiven(name) ?? parts.family, parts.suffix) : name.name;
}

const CORPORATE_WORDS =
  /(?:^| )(?:&|(?:librar(?:y|ies)|society|association|academy|universit(?:y|é|ät)|institute?|company|compagnie|committee|council|museum|club|département|department|bibliothèque|société|académie|общество|библиотека|академия|институт|комитет|компания)(?: |,|$))|\.(?:org|com|net|ru)$/iu;

const ANONYMOUS = /^(anon|anonymous|anonyme?|anonimo|unknown|unknown author|n n|аноним|неизвестный автор)$/;

/** Whether the name is a placeholder such as `Anonymous` or `Unknown`. */
export function meansNobody(name: string): boolean {
  return ANONYMOUS.test(fold(name));
}

export function looksCorporate(name: string): boolean {
  return CORPORATE_WORDS.test(name);
}

const BUSINESS =
  /^The \S+ \S| (?:Inc|Ltd|LLC|GmbH|Co|Sons|Press|Publishing|Publishers|Services|Studios?|Project|Team|Collaboration|Consortium|Organi[sz]ation|Group|Secretariat)\.?$|株式会社|プロジェクト|省$/u;

/** A wider test than `looksCorporate`, for sources in which firms are often credited. */
export const looksLikeOrganisation = (name: string): boolean => looksCorporate(name) || BUSINESS.test(name);

/** `van Gennep` files under G. */
export const withoutParticle = (familyName: string): string =>
  familyName.replace(/^(?:\p{Ll}+(?: |['’]))+(?=\p{Lu})/u, '');

/** The key that a name is sorted by, family name first. */
export function filingKeyOf({ name, familyName, givenName }: Name): string {
  if (!familyName) return comparisonKey(name);
  return comparisonKey(`${withoutParticle(familyName)} ${givenName ?? ''}`);
}

/**
 * The words in a simplified Latin spelling, in which different transliterations of one name come out alike.
 */
function roughSpelling(text: string): string[] {
  return foldedWords(inLatinLetters(text)).map((word) =>
    word
      .replace(/dzh|zh/g, 'j')
      .replace(/ph|th/g, (pair) => (pair === 'ph' ? 'f' : 't'))
      .replace(/t?s?ch|sh|kh|ts|[czqx]/g, 'k')
      .replace(/w|(?<!f)f+$/g, 'v')
      .replace(/y/g, 'i')
      .replace(/ou|iu/g, 'u')
      .replace(/(.)\1/g, '$1'),
  );
}

const MAX_COMPARED_LENGTH = 200;

/** From 0 for nothing in common to 1 for the same text. */
export function similarity(a: string, b: string): number {
  const [left, right] = [a.slice(0, MAX_COMPARED_LENGTH), b.slice(0, MAX_COMPARED_LENGTH)];
  return 1 - distance(left, right) / Math.max(left.length, right.length, 1);
}

/** How alike two names are, across scripts: from 0 to 1, chiefly by the family name. */
export function resemblance(a: Name, b: Name): number {
  const spelling = (text: string | null): string => roughSpelling(text ?? '').join('');
  const whole = similarity(spelling(a.name), spelling(b.name));
  const family = similarity(spelling(a.familyName ?? a.name), spelling(b.familyName ?? b.name));
  return Math.max(whole, (3 * family + whole) / 4);
}

/** Whether two spellings are clearly of one name: the family names are close, and the given names agree. */
export function evidentlySame(a: Name, b: Name): boolean {
  const [givenA = [], givenB = []] = [a, b].map((name) => roughSpelling(name.givenName ?? ''));
  const [firstA, firstB] = [givenA[0], givenB[0]];
  if (!firstA || !firstB) return firstA === firstB && resemblance(a, b) >= 0.85;
  const initialsAgree = givenA.every((word, index) => (givenB[index] ?? word)[0] === word[0]);
  const firstNamesAgree = firstA.length <= 2 || firstB.length <= 2 || similarity(firstA, firstB) >= 0.55;
  return initialsAgree && firstNamesAgree && resemblance(a, b) >= 0.75;
}
