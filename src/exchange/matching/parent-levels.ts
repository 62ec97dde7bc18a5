import type { Fingerprint, WorkMatchKeys } from '../../entities/imports/source-record';
import type { Publication } from '../../formats/interchange';
import { type Dating, UNDATED } from '../../values/dating';
import { numberingOf } from '../../values/entry-types';
import { baseLanguage } from '../../values/languages';
import { comparisonKey, digest } from '../../values/text';
import { matchKeysOf } from './match-keys';
import { type CreditLevels, creditLevels } from './credit-levels';

/** What a publication says of its work and its expression. */
export interface ParentLevels extends CreditLevels {
  work: Dating & {
    title: string | null;
    numbering: string | null;
    originalLanguage: string | null;
    matchScope: string | null;
  };
  matchKeys: WorkMatchKeys;
  expression: Dating & { title: string | null; language: string | null };
}

const FIRST_EDITION = /^(1|1st|first|1re|1ère)\b/i;

export function parentLevelsOf(publication: Publication): ParentLevels {
  const { description, language, original, series } = publication;
  const levels = creditLevels(publication);
  const title =
    description.title ??
    description.shortLabel ??
    description.incipit ??
    description.hostTitle ??
    description.citationKey;
  const otherLanguage =
    original.language !== null &&
    (language === null || baseLanguage(language) !== baseLanguage(original.language));
  const translated = otherLanguage || publication.isTranslation === true || levels.translators.length > 0;
  // The date of a later edition does not tell when the expression first came out.
  const mayBeFirst = description.edition === null || FIRST_EDITION.test(description.edition);
  const ownDating = mayBeFirst ? { date: description.date, dateFollowsEditions: true } : UNDATED;
  const workDating = original.date
    ? { date: original.date, dateFollowsEditions: false }
    : translated
      ? UNDATED
      : ownDating;
  const matchKeys = matchKeysOf(publication, title ?? '', levels.creators);
  const { entryType, volume, number, part } = description;
  return Object.assign(levels, {
    work: {
      title: matchKeys.name || null,
      numbering: numberingOf({ entryType, volume, number, part, series }),
      ...workDating,
      originalLanguage: original.language ?? (translated ? null : language),
      matchScope: matchKeys.scope,
    },
    matchKeys,
    expression: { title, language, ...(translated ? ownDating : workDating) },
  });
}

/** All that decides a publication's work and expression. */
function parentChoiceInputs({ matchKeys, expression, creators, translators }: ParentLevels): unknown {
  const names = [creators, translators].map((credits) =>
    credits.map(({ names, dates }) => comparisonKey(names[0].name + (dates ? ` ${dates}` : ''))).sort(),
  );
  return [
    { ...matchKeys, name: undefined, bookIdentifiers: undefined, isBook: undefined, pageCount: undefined },
    comparisonKey(expression.title ?? ''),
    expression.language,
    names,
  ];
}

/** The part of a fingerprint that the rules of matching derive. */
export function matchKeyFields(
  publication: Publication,
  parentLevels: ParentLevels,
): Pick<Fingerprint, 'placement' | 'evidence' | 'title' | 'creators' | 'series'> {
  return {
    placement: digest(parentChoiceInputs(parentLevels)),
    evidence: parentLevels.matchKeys,
    title: comparisonKey(parentLevels.expression.title ?? ''),
    creators: comparisonKey(parentLevels.creators.map(({ creditedAs }) => creditedAs).join(' ')),
    series: comparisonKey(publication.series.map(({ name }) => name).join(' ')),
  };
}
