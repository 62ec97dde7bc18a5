// What is read of the records that a look-up found, for `judging.ts` to decide on.
import { raw, sql, type SqlFragment } from '../../../database/sql';
import type { Life } from '../../../values/lives';
import type { Name } from '../../../values/names';
import { sees } from '../../access/policy';
import type { Viewer } from '../../access/viewer';
import type { Edition } from './description';

export interface Creator extends Name, Life {
  id?: string;
  filingKey: string;
  nameKeys: string[];
}

export interface FoundWork {
  id: string;
  label: string;
  title: string | null;
  numbering: string | null;
  creators: Creator[];
  /** The titles and subtitles of some of its editions. */
  editions: { title: string | null; subtitle: string | null }[];
  /** Those of its expressions, and its alternative titles. */
  otherTitles: string[];
}

export interface FoundManifestation extends Edition {
  id: string;
  label: string;
  creators: Creator[];
  identifiers: string[];
}

export interface Found {
  authors: Creator[];
  works: FoundWork[];
  manifestations: FoundManifestation[];
}

/** The most titles that are read from the editions of one work. */
const MAX_EDITIONS = 200;

export const workOf = (expressionId: string): SqlFragment =>
  raw(`(SELECT work_id FROM expression WHERE id = ${expressionId})`);

/** A subquery and not a join, so that no plan reads the whole registry. */
export const isSeen = (viewer: Viewer, id: string): SqlFragment => raw(`(SELECT ${sees(viewer, id)})`);

const creatorsAmong = (viewer: Viewer, ids: SqlFragment): SqlFragment => sql`to_json(ARRAY(
  SELECT json_build_object('id', a.id, 'name', (SELECT label FROM record WHERE id = a.id), 'familyName', family_name,
    'givenName', given_name, 'dates', dates, 'filingKey', filing_key,
    'nameKeys', ARRAY(SELECT key FROM agent_name WHERE record_id = a.id))
  FROM agent a WHERE a.id = ANY (${ids}) AND ${isSeen(viewer, 'a.id')}))`;

const creatorsOf = (viewer: Viewer, workId: string): SqlFragment =>
  creatorsAmong(viewer, raw(`ARRAY(SELECT agent_id FROM contribution WHERE record_id = ${workId})`));

export type FoundIds = Record<'authorIds' | 'workIds' | 'manifestationIds', string[]>;

/** Gives one row of `Found`. The works with the most editions come first. */
export const selectFacts = (
  viewer: Viewer,
  { authorIds, workIds, manifestationIds }: FoundIds,
): SqlFragment => sql`
  SELECT ${creatorsAmong(viewer, sql`${authorIds}::uuid[]`)} AS authors, to_json(ARRAY(
    SELECT json_build_object('id', w.id, 'label', (SELECT label FROM record WHERE id = w.id), 'title', w.title,
      'numbering', w.numbering, 'creators', ${creatorsOf(viewer, 'w.id')},
      'otherTitles', ARRAY(SELECT title FROM expression e WHERE work_id = w.id AND title IS NOT NULL AND ${isSeen(viewer, 'e.id')}
        UNION SELECT title FROM alternative_title WHERE record_id = w.id),
      'editions', ARRAY(SELECT DISTINCT jsonb_build_object('title', m.title, 'subtitle', m.subtitle) FROM manifestation m
        WHERE expression_id = ANY (ARRAY(SELECT id FROM expression WHERE work_id = w.id)) AND ${isSeen(viewer, 'm.id')}
        LIMIT ${raw(String(MAX_EDITIONS))}))
    FROM work w WHERE w.id = ANY (${workIds}::uuid[]) 
    ORDER BY (SELECT count(*) FROM manifestation WHERE expression_id = ANY (ARRAY(SELECT id FROM expression WHERE work_id = w.id))) DESC, w.id
  )) AS works, to_json(ARRAY(
    SELECT json_build_object('id', m.id, 'label', (SELECT label FROM record WHERE id = m.id), 'title', m.title,
      'subtitle', m.subtitle, 'entryType', m.entry_type, 'date', m.date, 'edition', m.edition, 'volume', m.volume,
      'number', m.number, 'part', m.part, 'hostTitle', m.host_title,
      'creators', ${creatorsOf(viewer, 'e.work_id')},
      'identifiers', ARRAY(SELECT scheme || ' ' || key FROM identifier WHERE record_id = m.id))
    FROM manifestation m, LATERAL (SELECT ${workOf('m.expression_id')} AS work_id) e
    WHERE m.id = ANY (${manifestationIds}::uuid[]) ORDER BY m.id)) AS manifestations`;
