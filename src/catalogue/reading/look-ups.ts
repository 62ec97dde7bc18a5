// Listings of at most one row, found by something other than its id.
import type { Entity } from '../../database/tables';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Manifestation } from '../../entities/library/manifestation';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { codeKey } from '../../values/codes';
import { isId } from '../../values/ids';
import { tagKey } from '../../values/tags';
import { storable } from '../../values/text';
import { BY_ID } from '../relations/relation';
import type { Listing } from './reader';

function byKey(to: Entity, key: string, condition: (key: string) => string): Listing {
  return { to, order: BY_ID, conditions: (parameters) => [condition(parameters.add(key, 'text'))] };
}

export const unitByCode = (code: string): Listing =>
  byKey(
    ArchivalUnit,
    codeKey(storable(code).trim()),
    (key) => `t.id = (SELECT unit_id FROM archival_code WHERE code_key = ${key})`,
  );

export const manifestationBySlug = (author: string, slug: string): Listing => ({
  to: Manifestation,
  order: BY_ID,
  conditions: (parameters) => {
    const pair = [author, slug].map((text) => parameters.add(storable(text).trim().toLowerCase(), 'text'));
    return [
      `t.id = (SELECT coalesce(had.merged_into_id, had.id) FROM slug s JOIN record had ON had.id = s.manifestation_id WHERE (s.author_slug, s.slug) = (${pair.join(', ')}))`,
    ];
  },
});

export const termByPath = (term: Entity, path: string): Listing =>
  byKey(term, tagKey(storable(path)), (key) => `t.key = ${key}`);

export const byIdOrSurvivor = (to: Entity, id: string): Listing => ({
  to,
  order: BY_ID,
  conditions: (parameters) => {
    const given = parameters.add(isId(id) ? id : null, 'uuid');
    // No merged record is public, and those that are not have a small index of their own.
    return [
      `t.id = coalesce((SELECT merged_into_id FROM record WHERE id = ${given} AND NOT is_public), ${given})`,
    ];
  },
});

/** Its key is the id of a merged record. */
export const SURVIVOR: Listing = {
  to: CatalogueRecord,
  order: BY_ID,
  conditions: () => ['t.id = (SELECT merged_into_id FROM record WHERE id = p.key)'],
};
