import { LanguageKind } from '../../../entities/attachments/work-lists';
import { Role } from '../../../values/roles';
import { storable } from '../../../values/text';
import { VariantKind } from '../../../values/works';
import { sees } from '../../access/policy';
import type { Viewer } from '../../access/viewer';
import { GENRES, SUBJECTS } from '../../records/vocabularies';
import { manifestationsUnder } from '../../relations/subqueries';
import { isOnShelf } from '../../shelf/books';
import {
  allVia,
  among,
  amongFew,
  type Condition,
  equals,
  filters,
  type ValuesOf,
  via,
  whether,
} from './conditions';
import { addedOn, yearFilters } from './dates';
import {
  hasKeywords,
  inSeriesNamed,
  inSeriesWithId,
  withAuthor,
  withContributor,
  withIdentifier,
  withName,
  withPlace,
  withPublisher,
  withTerm,
  withTitle,
} from './finders';
import { commonFilters } from './records';
import { isLanguage } from './text';

/** Some records, and the works of the texts among them. */
const worksOfTexts = (ids: string, viewer: Viewer): string =>
  `${ids} UNION ALL SELECT e.work_id FROM expression e WHERE e.id IN (${ids}) AND ${sees(viewer, 'e.id')}`;

/** Those, and the works of the editions among them. */
const worksAbove = (ids: string, viewer: Viewer): string =>
  `${worksOfTexts(ids, viewer)} UNION ALL SELECT e.work_id FROM manifestation m JOIN expression e ON e.id = m.expression_id
   WHERE m.id IN (${ids}) AND ${sees(viewer, 'm.id')}`;

const textsUnder = (ids: string): string =>
  `${ids} UNION ALL SELECT e.id FROM expression e WHERE e.work_id IN (${ids})`;

const firstWrittenIn: Condition<string> = (...given) =>
  `${isLanguage('t.original_language')(...given)} OR t.id IN (
     SELECT l.record_id FROM work_language l WHERE l.language_kind = '${LanguageKind.ORIGINAL}' AND ${isLanguage('l.language')(...given)})`;

/** What is said of a work, and so of its texts and their editions. */
const ofTheWork = filters({
  originalLanguage: firstWrittenIn,
  form: equals('t.form'),
  inScope: equals('t.in_scope'),
  audience: equals('t.audience'),
  genre: among(withTerm(GENRES)),
  subject: among(withTerm(SUBJECTS)),
});

const creditsTranslator = (id: string, viewer: Viewer): string =>
  `EXISTS (SELECT FROM contribution c WHERE c.record_id = ${id} AND c.role = '${Role.TRANSLATOR}' AND ${sees(viewer, 'c.agent_id')})`;

const baseOf = (language: string): string => `split_part(${language}, '-', 1)`;

/** A work may have been written in several languages, and a text in any of them is an original. */
const isTranslated = (textId: string, viewer: Viewer): string =>
  `EXISTS (SELECT FROM expression e JOIN work w ON w.id = e.work_id WHERE e.id = ${textId} AND (
     '${VariantKind.TRANSLATION}' = ANY (e.variant_kinds) OR ${creditsTranslator('e.id', viewer)}
     OR ${baseOf('e.language')} <> ${baseOf('w.original_language')} AND NOT EXISTS (
       SELECT FROM work_language l WHERE l.record_id = w.id AND l.language_kind = '${LanguageKind.ORIGINAL}'
         AND ${baseOf('l.language')} = ${baseOf('e.language')})))`;

/** What is said of a text, and so of its editions. */
const ofTheText = filters({ ...allVia('t.work_id', 'work', ofTheWork), language: isLanguage('t.language') });

export const workFilters = filters({
  ...commonFilters,
  ...yearFilters,
  ...ofTheWork,
  title: among(withTitle, worksOfTexts),
  author: among(withAuthor, worksOfTexts),
  contributor: among(withContributor, worksAbove),
  keywords: hasKeywords(worksAbove),
  identifier: amongFew(withIdentifier, worksAbove),
  series: among(inSeriesNamed, worksAbove),
  seriesId: among(inSeriesWithId, worksAbove),
  language: (typed, parameters, viewer) =>
    `t.id IN (SELECT e.work_id FROM expression e WHERE ${isLanguage('e.language')(typed, parameters, viewer)} AND ${sees(viewer, 'e.id')})`,
});

export const expressionFilters = filters({
  ...commonFilters,
  ...yearFilters,
  ...ofTheText,
  title: among(withTitle),
  author: among(withAuthor, textsUnder),
  contributor: among(withContributor, textsUnder),
  isTranslation: whether((viewer) => isTranslated('t.id', viewer)),
  variantKind: (kind, parameters) => `${parameters.add(kind, 'text')} = ANY (t.variant_kinds)`,
});

export const manifestationFilters = filters({
  ...commonFilters,
  ...addedOn('t.added_day'),
  ...yearFilters,
  ...allVia('t.expression_id', 'expression', ofTheText),
  title: among(withTitle),
  author: among(withAuthor, manifestationsUnder),
  contributor: among(withContributor, manifestationsUnder),
  publisher: among(withPublisher),
  place: among(withPlace),
  entryType: equals('t.entry_type'),
  keywords: hasKeywords(manifestationsUnder),
  citationKey: (key, parameters) => `t.citation_key = ${parameters.add(storable(key), 'text')}`,
  identifier: amongFew(withIdentifier),
  series: among(inSeriesNamed, manifestationsUnder),
  seriesId: among(inSeriesWithId, manifestationsUnder),
  hasCover: whether(
    (viewer) => `EXISTS (SELECT FROM cover c WHERE c.record_id = t.id AND ${sees(viewer, 'c.file_id')})`,
  ),
  hasFile: whether((viewer) => isOnShelf(viewer, 't.id')),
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
  identifier: amongFew(withIdentifier),
  role: (role, parameters, viewer) =>
    `t.id IN (SELECT c.agent_id FROM contribution c WHERE c.role = ${parameters.add(role, 'text')} AND ${sees(viewer, 'c.record_id')})`,
});

export const seriesFilters = filters({
  ...commonFilters,
  name: among(withTitle),
  author: (query, parameters, viewer) =>
    `${via('t.creator_id', 'agent', among(withName))(query, parameters, viewer)} AND ${sees(viewer, 't.creator_id')}`,
  seriesType: equals('t.series_type'),
  keywords: hasKeywords(),
  genre: among(withTerm(GENRES)),
  isTopLevel: whether((viewer) => `NOT ${sees(viewer, 't.parent_id')}`),
});
