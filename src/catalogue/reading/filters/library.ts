import { LanguageKind } from '../../../entities/owned-lists/work-lists';
import { Role } from '../../../values/roles';
import { storable } from '../../../values/text';
import { VariantKind } from '../../../values/works';
import { sees } from '../../access/policy';
import type { Viewer } from '../../access/viewer';
import { GENRES, SUBJECTS } from '../../records/vocabularies';
import { manifestationsUnder } from '../../relations/subqueries';
import { hasVisibleFile } from '../has-file';
import { allVia, among, type Condition, equals, filters, type ValuesOf, via, whether } from './conditions';
import { hasCustomValues } from './custom-values';
import { addedOn, yearFilters } from './dates';
import {
  hasKeywords,
  identifierFilters,
  inSeriesNamed,
  inSeriesWithId,
  signedWith,
  withAuthor,
  withContributor,
  withName,
  withPlace,
  withPublisher,
  withTerm,
  withTitle,
} from './finders';
import { commonFilters } from './records';
import { isLanguage } from './text';

/** The given ids, and the works of the expressions among them. */
const worksOfExpressions = (ids: string, viewer: Viewer): string =>
  `${ids} UNION ALL SELECT e.work_id FROM expression e WHERE e.id IN (${ids}) AND ${sees(viewer, 'e.id')}`;

/** The given ids, and the works of the expressions and manifestations among them. */
const worksAbove = (ids: string, viewer: Viewer): string =>
  `${worksOfExpressions(ids, viewer)} UNION ALL SELECT e.work_id FROM manifestation m JOIN expression e ON e.id = m.expression_id
   WHERE m.id IN (${ids}) AND ${sees(viewer, 'm.id')}`;

const expressionsUnder = (ids: string): string =>
  `${ids} UNION ALL SELECT e.id FROM expression e WHERE e.work_id IN (${ids})`;

const firstWrittenIn: Condition<string> = (...given) =>
  `${isLanguage('t.original_language')(...given)} OR t.id IN (
     SELECT l.record_id FROM work_language l WHERE l.language_kind = '${LanguageKind.ORIGINAL}' AND ${isLanguage('l.language')(...given)})`;

/** The filters on a work's own fields. Its expressions and manifestations inherit them. */
const inheritedWorkFilters = filters({
  originalLanguage: firstWrittenIn,
  form: equals('t.form'),
  inScope: equals('t.in_scope'),
  audience: equals('t.audience'),
  genre: among(withTerm(GENRES)),
  subject: among(withTerm(SUBJECTS)),
});

const creditsTranslator = (id: string, viewer: Viewer): string =>
  `EXISTS (SELECT FROM contribution c WHERE c.record_id = ${id} AND c.role = '${Role.TRANSLATOR}' AND ${sees(viewer, 'c.agent_id')})`;

const primaryLanguageOf = (language: string): string => `split_part(${language}, '-', 1)`;

/** A work may have several original languages. An expression in any of them is not a translation by language alone. */
const isTranslated = (expressionId: string, viewer: Viewer): string =>
  `EXISTS (SELECT FROM expression e JOIN work w ON w.id = e.work_id WHERE e.id = ${expressionId} AND (
     '${VariantKind.TRANSLATION}' = ANY (e.variant_kinds) OR ${creditsTranslator('e.id', viewer)}
     OR ${primaryLanguageOf('e.language')} <> ${primaryLanguageOf('w.original_language')} AND NOT EXISTS (
       SELECT FROM work_language l WHERE l.record_id = w.id AND l.language_kind = '${LanguageKind.ORIGINAL}'
         AND ${primaryLanguageOf('l.language')} = ${primaryLanguageOf('e.language')})))`;

/** The filters of an expression that its manifestations inherit. */
const inheritedExpressionFilters = filters({
  ...allVia('t.work_id', 'work', inheritedWorkFilters),
  language: isLanguage('t.language'),
});

export const workFilters = filters({
  ...commonFilters,
  ...yearFilters,
  ...inheritedWorkFilters,
  title: among(withTitle, worksOfExpressions),
  author: among(withAuthor, worksOfExpressions),
  contributor: among(withContributor, worksAbove),
  keywords: hasKeywords(worksAbove),
  customValues: hasCustomValues(worksAbove),
  ...identifierFilters(worksAbove),
  series: among(inSeriesNamed, worksAbove),
  seriesId: among(inSeriesWithId, worksAbove),
  language: (typed, parameters, viewer) =>
    `t.id IN (SELECT e.work_id FROM expression e WHERE ${isLanguage('e.language')(typed, parameters, viewer)} AND ${sees(viewer, 'e.id')})`,
});

export const expressionFilters = filters({
  ...commonFilters,
  ...yearFilters,
  ...inheritedExpressionFilters,
  title: among(withTitle),
  author: among(withAuthor, expressionsUnder),
  contributor: among(withContributor, expressionsUnder),
  isTranslation: whether((viewer) => isTranslated('t.id', viewer)),
  customValues: hasCustomValues(expressionsUnder),
  signedAs: among(signedWith, expressionsUnder),
  ...identifierFilters(),
  variantKind: (kind, parameters) => `${parameters.add(kind, 'text')} = ANY (t.variant_kinds)`,
});

export const manifestationFilters = filters({
  ...commonFilters,
  ...addedOn('t.added_day'),
  ...yearFilters,
  ...allVia('t.expression_id', 'expression', inheritedExpressionFilters),
  title: among(withTitle),
  author: among(withAuthor, manifestationsUnder),
  contributor: among(withContributor, manifestationsUnder),
  publisher: among(withPublisher),
  place: among(withPlace),
  entryType: equals('t.entry_type'),
  keywords: hasKeywords(manifestationsUnder),
  customValues: hasCustomValues(manifestationsUnder),
  citationKey: (key, parameters) => `t.citation_key = ${parameters.add(storable(key), 'text')}`,
  ...identifierFilters(),
  series: among(inSeriesNamed, manifestationsUnder),
  seriesId: among(inSeriesWithId, manifestationsUnder),
  hasCover: whether(
    (viewer) => `EXISTS (SELECT FROM cover c WHERE c.record_id = t.id AND ${sees(viewer, 'c.file_id')})`,
  ),
  hasFile: whether((viewer) => hasVisibleFile(viewer, 't.id')),
  isTranslation: whether(
    (viewer) => `${isTranslated('t.expression_id', viewer)} OR ${creditsTranslator('t.id', viewer)}`,
  ),
});

export type ManifestationFilterValues = ValuesOf<typeof manifestationFilters>;

export const agentFilters = filters({
  ...commonFilters,
  name: among(withName),
  agentType: equals('t.agent_type'),
  language: isLanguage('t.language'),
  keywords: hasKeywords(),
  customValues: hasCustomValues(),
  ...identifierFilters(),
  role: (role, parameters, viewer) =>
    `t.id IN (SELECT c.agent_id FROM contribution c WHERE c.role = ${parameters.add(role, 'text')} AND ${sees(viewer, 'c.record_id')})`,
});

export const seriesFilters = filters({
  ...commonFilters,
  name: among(withTitle),
  author: (query, parameters, viewer) =>
    `${via('t.creator_id', 'agent', among(withName))(query, parameters, viewer)} AND ${sees(viewer, 't.creator_id')}`,
  ...identifierFilters(),
  seriesType: equals('t.series_type'),
  keywords: hasKeywords(),
  customValues: hasCustomValues(),
  genre: among(withTerm(GENRES)),
  isTopLevel: whether((viewer) => `NOT ${sees(viewer, 't.parent_id')}`),
});
