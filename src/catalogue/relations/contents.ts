const RANGE_SIGN = `'\\s*[-‐–—]+\\s*'`;
const pagesOf = (manifestation: string): string =>
  `(regexp_split_to_array(${manifestation}.pages, ${RANGE_SIGN}))[1], substring(${manifestation}.pages FROM '[-‐–—]\\s*([^-‐–—]+)$')`;

const isListed =
  'EXISTS (SELECT FROM contents_entry listed WHERE listed.record_id = m.host_id AND listed.expression_id = m.expression_id)';

/**
 * The SQL that is read in place of the table `contents_entry`. It lists every appearance of an expression in a
 * manifestation, from three sources: the entries that editors and imports made, each part in its host, and each manifestation as a
 * whole. The last two are computed and not stored, so they cannot go out of date.
 */
export const CONTENTS_WITH_PARTS = {
  from: `(
    SELECT record_id, ordinal, record_kind, expression_id, heading, depth, first_page, last_page, reason,
      NULL::uuid AS part_id, false AS is_whole FROM contents_entry
    UNION ALL
    SELECT m.host_id, 1000000 + coalesce(substring(m.pages FROM '[0-9]{1,8}')::integer, 100000000), 'Manifestation',
      m.expression_id, NULL, 0, ${pagesOf('m')}, NULL, m.id, false
    FROM manifestation m WHERE m.host_id IS NOT NULL AND NOT ${isListed}
    UNION ALL
    SELECT m.id, 0, 'Manifestation', m.expression_id, NULL, 0, ${pagesOf('m')}, NULL, NULL, true FROM manifestation m
    WHERE NOT EXISTS (SELECT FROM record host WHERE host.id = m.host_id AND host.is_public)
  )`,
  extra: { partId: 't.part_id', isWhole: 't.is_whole' },
};

/**
 * An SQL condition: the contents entry `t` prints one of `expressionIds`, an SQL array. It follows containment: if an
 * anthology lists a story, and is reprinted without contents of its own or inside an omnibus, then the entry for the
 * anthology counts as an appearance of the story.
 */
export function printsAnyOf(expressionIds: string, sees: (id: string) => string): string {
  const isVisible = `${sees('c.record_id')} AND ${sees('c.expression_id')}`;
  const withContainers = `ARRAY(WITH RECURSIVE inside (id) AS (
    SELECT unnest(${expressionIds}) UNION SELECT m.expression_id FROM inside JOIN contents_entry c ON c.expression_id = inside.id
    JOIN manifestation m ON m.id = c.record_id WHERE ${isVisible}
  ) SELECT id FROM inside)`;
  return `t.expression_id = ANY (${withContainers}) AND (t.expression_id = ANY (${expressionIds}) OR NOT EXISTS (
    SELECT FROM contents_entry c WHERE c.record_id = t.record_id AND (t.is_whole OR c.expression_id = ANY (${expressionIds})) AND ${isVisible}))`;
}
