// Listings of at most one row, which is found by a code, a slug, a path or the id of a merged record.
import type { Parameters } from '../../database/database';
import type { Entity } from '../../database/tables';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { AlternativeTitle } from '../../entities/owned-lists/texts';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { codeKey } from '../../values/codes';
import { tagKey } from '../../values/tags';
import { storable } from '../../values/text';
import { VariantKind } from '../../values/works';
import { BY_DATE, BY_ID, BY_ORDINAL } from '../relations/relation';
import { idParameter } from './filters/conditions';
import { isLanguage } from './filters/text';
import { maySeeSlug } from './former-slugs';
import type { Listing } from './reader';

export const unitIdByCode = (code: string, parameters: Parameters): string =>
  `SELECT unit_id FROM archival_code WHERE code_key = ${parameters.add(codeKey(storable(code).trim()), 'text')}`;

export const unitByCode = (code: string): Listing => ({
  to: ArchivalUnit,
  order: BY_ID,
  conditions: (parameters) => [`t.id = (${unitIdByCode(code, parameters)})`],
});

export const manifestationBySlug = (author: string, slug: string): Listing => ({
  to: Manifestation,
  order: BY_ID,
  conditions: (parameters, viewer) => {
    const pair = [author, slug].map((text) => parameters.add(storable(text).trim().toLowerCase(), 'text'));
    return [
      `t.id = (SELECT coalesce(had.merged_into_id, had.id) FROM slug s JOIN record had ON had.id = s.manifestation_id
        WHERE (s.author_slug, s.slug) = (${pair.join(', ')}) AND ${maySeeSlug(viewer)})`,
    ];
  },
});

export const termByPath = (term: Entity, path: string): Listing => ({
  to: term,
  order: BY_ID,
  conditions: (parameters) => [`t.key = ${parameters.add(tagKey(storable(path)), 'text')}`],
});

/** The record with this id or, if that record was merged, the one that it was merged into. */
export const byIdOrSurvivor = (to: Entity, id: string): Listing => ({
  to,
  order: BY_ID,
  conditions: (parameters) => {
    const given = idParameter(id, parameters);
    // A merged record is never public, and `NOT is_public` lets PostgreSQL use the small index of such records.
    return [
      `t.id = coalesce((SELECT merged_into_id FROM record WHERE id = ${given} AND NOT is_public), ${given})`,
    ];
  },
});

/** The record that the record `p.key` was merged into. */
export const SURVIVOR: Listing = {
  to: CatalogueRecord,
  order: BY_ID,
  conditions: () => ['t.id = (SELECT merged_into_id FROM record WHERE id = p.key)'],
};

/** The titles of the work `p.key` in a language. */
export const titlesIn = (language: string): Listing => ({
  to: AlternativeTitle,
  order: BY_ORDINAL,
  conditions: (...context) => ['t.record_id = p.key', isLanguage('t.language')(language, ...context)],
});

/** The expressions of the work `p.key` whose titles can stand for it in a language, the oldest first. */
export const wholeTextsIn = (language: string): Listing => ({
  to: Expression,
  order: BY_DATE,
  conditions: (...context) => [
    't.work_id = p.key AND t.title IS NOT NULL',
    `NOT t.variant_kinds && '{${VariantKind.EXCERPT},${VariantKind.EPISODE}}'`,
    isLanguage('t.language')(language, ...context),
  ],
});

/** The record that `recordsPut` or an import knows by a key, or the one that it was merged into. */
export const recordByKey = (source: string, key: string): Listing => ({
  to: CatalogueRecord,
  order: BY_ID,
  conditions: (parameters) => {
    const pair = `(source, key) = (${[source, key].map((text) => parameters.add(storable(text), 'text')).join()})`;
    return [
      `t.id = (SELECT coalesce(merged_into_id, id) FROM record WHERE id = coalesce(
        (SELECT record_id FROM record_key WHERE ${pair}), (SELECT record_id FROM source_record WHERE ${pair} AND turn = 1)))`,
    ];
  },
});
