// Which words find a record, and how much each weighs.
import { isArchivalKind } from '../../entities/records/record-values';
import { present, remembered, unique } from '../../values/collections';
import { CustomFieldType } from '../../values/custom-fields';
import { withoutArticle } from '../../values/filing';
import { PUBLISHING_ROLES, Role } from '../../values/roles';
import { foldForSearch, keyWord, Mark, titleKeyWord } from '../../values/search-words';
import {
  customValuesOf,
  type DocumentSources,
  type IndexedCredit,
  levelsOf,
  termsOf,
  unitsAbove,
} from './document-sources';
import type { IndexSource } from './index-sources';
import type { WordsSeen } from './word-list';
import { IS_AGENT, WordVector, WordWeight } from './word-vector';
import { invertedName, type Name } from '../../values/names';

/** An editor or a translator weighs as much as an author only if the record has no author. */
function weightOfCredit({ role }: IndexedCredit, hasAuthor: boolean): WordWeight {
  if (PUBLISHING_ROLES.includes(role)) return WordWeight.NOTE;
  return role === Role.AUTHOR || !hasAuthor ? WordWeight.CREATOR : WordWeight.DESCRIPTOR;
}

export const searchedCustomValues = (sources: DocumentSources): string[] =>
  customValuesOf(
    sources,
    CustomFieldType.TEXT,
    CustomFieldType.CHOICE,
    CustomFieldType.NUMBER,
    CustomFieldType.DATE,
  )
    .map(({ value }) => value)
    .filter(present);

const MOST_YEARS = 30;

/** A file of 1920 to 1925 is found by 1923. Of a longer range, only the ends count. */
function yearsOf({ date }: IndexSource): string[] {
  const ends = [date?.earliestYear, date?.latestYear].filter(present);
  const [first = 0, last = first] = ends;
  const isShort = ends.length > 0 && last - first < MOST_YEARS;
  return (isShort ? Array.from({ length: last - first + 1 }, (_, step) => first + step) : ends).map(String);
}

const NAMING_LANGUAGES = ['en', 'fr', 'ru'];
const languageNames = new Map<string, string[]>();

/** What a reader may call a language: its name in those of the public pages, and in itself. */
const namesOfLanguage = (tag: string): string[] =>
  remembered(languageNames, tag, () =>
    unique(
      [...NAMING_LANGUAGES, tag].map(
        (to) => new Intl.DisplayNames([to, 'en'], { type: 'language' }).of(tag) ?? tag,
      ),
    ),
  );

/** What an archival unit is found by beside its texts: its years, and an item's type and language. */
export function unitDetails(unit: IndexSource): string[] {
  if (!isArchivalKind(unit.kind)) return [];
  const { typeName, language } = unit;
  return [typeName, ...(language ? namesOfLanguage(language) : []), ...yearsOf(unit)].filter(present);
}

/** `Folio SF 500`, whether the volume's number is written `500` or `no. 500`. */
const seriesKeys = ({ series }: DocumentSources): string[] =>
  series.flatMap(({ source, number }) =>
    (number ? [number, number.replace(/^\D+/, '')] : []).map((form) => `${source.label} ${form}`),
  );

/** A whole name finds the agent before their books, and so does a family name unless a book is printed very often. */
function addAgentKeys(vector: WordVector, names: Name[]): void {
  const wholeNames = names
    .flatMap((name) => [name.name, invertedName(name)])
    .filter((name) => name.includes(' '));
  vector.put(WordWeight.DESCRIPTOR, [IS_AGENT, ...unique(wholeNames.map(keyWord))]);
  vector.put(WordWeight.TITLE, unique(names.map(({ name, familyName }) => titleKeyWord(familyName ?? name))));
}

export function buildWordVector(sources: DocumentSources, wordsSeen: WordsSeen): WordVector {
  const { record, ancestors, otherLevels, series, credits } = sources;
  const levels = levelsOf(sources);
  const hasAuthor = credits.some(({ role }) => role === Role.AUTHOR);
  const ownLanguage = record.language ?? ancestors[0]?.language ?? otherLevels[0]?.language ?? null;
  const inLanguageOf = (level: IndexSource) => ({ language: level.language ?? ownLanguage });
  const vector = new WordVector(wordsSeen);

  vector.addTexts(WordWeight.TITLE, [record.titles], inLanguageOf(record));
  // A long title is known by its start, as "Frankenstein; or, The Modern Prometheus" is. Typing just that earns a bonus.
  const [start = ''] = record.titles ? record.label.split(/[:;.] |, or\b/i, 1) : [];
  vector.put(WordWeight.TITLE, start ? unique([start, withoutArticle(start, null)].map(titleKeyWord)) : []);
  if (record.kind === 'Agent') addAgentKeys(vector, record.agentNames);
  vector.addNames(
    record.kind === 'Agent' ? WordWeight.TITLE : WordWeight.CREATOR,
    levels.flatMap(({ names }) => names),
  );
  for (const credit of credits)
    vector.addNames(weightOfCredit(credit, hasAuthor), [
      ...credit.agent.names,
      foldForSearch(credit.creditedAs ?? ''),
    ]);

  vector.addCodes(
    WordWeight.DESCRIPTOR,
    levels.flatMap(({ codes }) => codes),
  );
  // A former code may name a hidden fonds, so only a reader who knows all of it finds the unit by it.
  vector.put(WordWeight.DESCRIPTOR, unique([...record.formerCodes, ...seriesKeys(sources)].map(keyWord)));
  for (const other of [...otherLevels, ...series.map(({ source }) => source)])
    if (other.titles !== record.titles)
      vector.addTexts(WordWeight.DESCRIPTOR, [other.titles], inLanguageOf(other));
  vector.addTexts(
    WordWeight.DESCRIPTOR,
    series.map(({ number }) => foldForSearch(number ?? '')),
  );
  const variantTerms = levels.flatMap(({ variantSubjects = [], variantGenres = [] }) => [
    ...variantSubjects,
    ...variantGenres,
  ]);
  vector.addTexts(WordWeight.DESCRIPTOR, unique([...termsOf(sources), ...variantTerms]).map(foldForSearch), {
    language: null,
    entries: (forms) => forms.flatMap((form) => [form, Mark.subject + form]),
  });

  vector.addTexts(
    WordWeight.NOTE,
    unitsAbove(sources).map(({ titles }) => titles),
    {
      language: null,
      entries: (forms) => forms.map((form) => Mark.ancestor + form),
    },
  );
  vector.addTexts(WordWeight.NOTE, [
    ...levels.flatMap(({ places }) => places),
    ...unitDetails(record).map(foldForSearch),
  ]);
  for (const level of levels) vector.addTexts(WordWeight.NOTE, [level.details], inLanguageOf(level));
  vector.addTexts(WordWeight.NOTE, searchedCustomValues(sources).map(foldForSearch), inLanguageOf(record));
  return vector;
}
