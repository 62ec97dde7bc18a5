// Turns a publication, as any format reads it, into the input of `bookCreate`.
import { lists } from '../../catalogue/records/lists';
import { Visibility } from '../../entities/records/record-values';
import type { Publication } from '../../formats/interchange';
import { uniqueBy } from '../../values/collections';
import { type DateValue, parseDate } from '../../values/dates';
import type { Warn } from '../../values/errors';
import { isValidIdentifier } from '../../values/identifiers';
import { LONGEST_TAG, tagKey } from '../../values/tags';
import { comparisonKey, quoted } from '../../values/text';
import { WorkForm } from '../../values/works';
import { type ParentLevels, parentLevelsOf } from '../matching/parent-levels';
import { creditLists } from './credits';
import { fittedFields } from './fitting';

const UNTITLED = '[Untitled]';

/** The source's own words, unless they would be read otherwise when typed, as when a MARC record's coded year settles their meaning. */
function dateText(date: DateValue | null | undefined): string | undefined {
  if (!date?.edtf) return date?.text;
  const hasSameYears = (text: string): boolean => {
    const { earliestYear, latestYear } = parseDate(text);
    return earliestYear === date.earliestYear && latestYear === date.latestYear;
  };
  return [date.text, date.edtf].find(hasSameYears) ?? date.text;
}

function termPaths(paths: string[] | undefined, warn: Warn): string[] {
  return uniqueBy(paths ?? [], tagKey).filter((path) => {
    const isAccepted = path.length <= LONGEST_TAG && !path.startsWith('!');
    if (!isAccepted)
      warn(`${quoted(path)} was left out: a term has up to ${LONGEST_TAG} characters, and no "!" first.`);
    return isAccepted && tagKey(path) !== '';
  });
}

/** `bookCreate` takes these two as signs of a translation, so they are given only where the work differs from the edition. */
function originalFields(
  { original, language }: Publication,
  { work, expression }: ParentLevels,
): Record<'originalTitle' | 'originalLanguage', string | null> {
  const hasOwnTitle = comparisonKey(work.title ?? '') !== comparisonKey(expression.title ?? '');
  const isTranslated = work.originalLanguage !== language;
  const originalTitle = original.title !== null && (hasOwnTitle || isTranslated) ? work.title : null;
  return { originalTitle, originalLanguage: originalTitle || isTranslated ? work.originalLanguage : null };
}

/** The source's copies and its date of entry are left out, because they tell of another library. */
export function bookInputOf(publication: Publication, warn: Warn): Record<string, unknown> {
  const { description, language, credits, series, keywords, parallelTitles, contents, notes, work } =
    publication;
  const levels = parentLevelsOf(publication);
  const title = levels.expression.title ?? UNTITLED;
  if (description.title === null) warn(`A title is needed, so it was given ${quoted(title)}.`);
  const original = originalFields(publication, levels);
  const otherTitles = uniqueBy(parallelTitles ?? [], comparisonKey).filter(
    (other) => other !== original.originalTitle,
  );
  const input = {
    ...description,
    title,
    addedOn: null,
    date: dateText(description.date),
    dateBasis: description.date?.basis,
    dateNote: description.date?.note,
    censorDate: dateText(description.censorDate),
    language,
    ...original,
    form: work?.form === WorkForm.UNKNOWN ? null : work?.form,
    ...creditLists(credits),
    identifiers: uniqueBy(description.identifiers, lists.identifiers.identity).map(
      ({ scheme, value, misprinted }) => ({
        scheme,
        value,
        misprinted: misprinted || !isValidIdentifier(scheme, value) || null,
      }),
    ),
    series: uniqueBy([...series, ...(work?.series ?? [])], ({ name }) => comparisonKey(name)).map(
      ({ name, number }) => ({ name, number }),
    ),
    tags: termPaths(keywords, warn),
    subjects: termPaths(work?.subjects, warn),
    genres: termPaths(work?.genres, warn),
    alternativeTitles: otherTitles.map((other) => ({ title: other })),
    contents: contents?.map((heading) => ({ heading })),
    notes,
    visibility: publication.isHidden ? Visibility.HIDDEN : null,
  };
  return fittedFields(input, warn);
}
