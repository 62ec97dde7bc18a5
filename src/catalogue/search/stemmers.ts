// The languages that Snowball has a stemmer for. PostgreSQL ships these as dictionaries, such as `french_stem`. An older
// server lacks a few, and their words are then matched only as they are written.
import { unique } from '../../values/collections';
import { baseLanguage } from '../../values/languages';
import { scriptOf, scriptOfLanguage } from '../../values/scripts';

/** By script and language. The first language of a script is assumed for a text whose language is unknown. */
const DICTIONARIES: Record<string, Record<string, string>> = {
  Latn: {
    en: 'english', ca: 'catalan', cs: 'czech', da: 'danish', de: 'german', eo: 'esperanto', es: 'spanish', et: 'estonian',
    eu: 'basque', fi: 'finnish', fr: 'french', ga: 'irish', hu: 'hungarian', id: 'indonesian', it: 'italian',
    lt: 'lithuanian', nb: 'norwegian', nl: 'dutch', nn: 'norwegian', no: 'norwegian', pl: 'polish', pt: 'portuguese',
    ro: 'romanian', sv: 'swedish', tr: 'turkish', sr: 'serbian', hr: 'serbian', bs: 'serbian',
  },
  Cyrl: { ru: 'russian', sr: 'serbian' },
  Grek: { el: 'greek', grc: 'greek' },
  Arab: { ar: 'arabic' },
  Armn: { hy: 'armenian' },
  Deva: { hi: 'hindi', ne: 'nepali' },
  Hebr: { yi: 'yiddish' },
  Taml: { ta: 'tamil' },
}; // prettier-ignore

const STEMMERS = new Map(
  Object.entries(DICTIONARIES).map(([script, names]) => [script, unique(Object.values(names))]),
);

/** The stemmers for a word's script, the assumed one first. */
export const stemmersFor = (word: string): string[] => STEMMERS.get(scriptOf(word) ?? '') ?? [];

/**
 * The stemmer for a word in a text of this language. A word in a foreign script, such as an English note on a Russian
 * book, counts as one of unknown language.
 */
export function stemmerOf(word: string, language: string | null): string | undefined {
  const script = scriptOf(word) ?? '';
  if (!language) return STEMMERS.get(script)?.[0];
  return (
    DICTIONARIES[script]?.[baseLanguage(language)] ??
    (script === scriptOfLanguage(language) ? undefined : STEMMERS.get(script)?.[0])
  );
}

/** SQL for the stem of a word. It is null for a stop word, and if the server lacks the stemmer. */
export const stemOf = (word: string, stemmer: string): string =>
  `(ts_lexize((SELECT min(oid) FROM pg_ts_dict WHERE dictname = ${stemmer} || '_stem'), ${word}))[1]`;
