import type { WorkEvidence } from '../../entities/imports/source-record';
import type { Publication } from '../../formats/interchange';
import type { DateValue } from '../../values/dates';
import { numberingOf } from '../../values/entry-types';
import { baseLanguage } from '../../values/languages';
import { comparisonKey } from '../../values/text';
import { evidenceOf } from '../matching/evidence';
import { type CreditLevels, creditLevels } from './creators';

/** What a publication says of its work and its expression. */
export interface Placement extends CreditLevels {
  work: {
    title: string | null;
    numbering: string | null;
    date: DateValue | null;
    originalLanguage: string | null;
    matchScope: string | null;
  };
  evidence: WorkEvidence;
  expression: { title: string | null; language: string | null; date: DateValue | null };
}

const FIRST_EDITION = /^(1|1st|first|1re|1ère)\b/i;

export function placementOf(publication: Publication): Placement {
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
  // A later edition does not tell when the text first came out.
  const firstDate =
    description.edition === null || FIRST_EDITION.test(description.edition) ? description.date : null;
  const workDate = original.date ?? (translated ? null : firstDate);
  const evidence = evidenceOf(publication, title ?? '', levels.creators);
  const { entryType, volume, number, part } = description;
  return Object.assign(levels, {
    work: {
      title: evidence.name || null,
      numbering: numberingOf({ entryType, volume, number, part, series }),
      date: workDate,
      originalLanguage: original.language ?? (translated ? null : language),
      matchScope: evidence.scope,
    },
    evidence,
    expression: { title, language, date: translated ? firstDate : workDate },
  });
}

/** What would have to change for a publication to belong elsewhere. */
export function placementEvidence({ evidence, expression, creators, translators }: Placement): unknown {
  const names = [creators, translators].map((credits) =>
    credits.map(({ names, dates }) => comparisonKey(names[0].name + (dates ? ` ${dates}` : ''))).sort(),
  );
  return [
    { ...evidence, name: undefined },
    comparisonKey(expression.title ?? ''),
    expression.language,
    names,
  ];
}
