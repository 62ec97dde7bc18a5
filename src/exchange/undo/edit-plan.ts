// Decides what undoing an edit does to a record that the edit updated. A field goes back unless it has changed since. In a
// list of tags, credits and the like, each row counts by itself:
//
//     before the edit   after it      now                 after the undoing
//     waltz             waltz, rare   waltz, rare, 1850s  waltz, 1850s
import { lists } from '../../catalogue/records/lists';
import type { Fields, ListName } from '../../catalogue/records/states';
import { CHAIN_EDGES, chainLinks } from '../../catalogue/relations/edges';
import type { Draft } from '../../catalogue/writing/draft';
import type { Queryable } from '../../database/database';
import { raw, sql } from '../../database/sql';
import { ChangeOrigin } from '../../entities/history/changeset';
import type { FieldChanges } from '../../entities/history/revision';
import { idsOf } from '../../values/ids';
import { sameJson } from '../../values/json';
import type { History, RevertPlan } from './history';
import { SparingReason } from './spared';

const LISTS_OF_DISTINCT_ROWS: ListName[] = [
  'tags',
  'genres',
  'subjects',
  'series',
  'contributions',
  'identifiers',
];

/** Fields that make sense only together. If one of them has changed since, none goes back. */
const FIELD_GROUPS = [
  ['date', 'dateFollowsEditions'],
  ['parentId', 'extension', 'ownCode', 'typeId'],
  ['visibility', 'hiddenUntilCited', 'alwaysPublic'],
  ['variantOfId', 'variantKinds'],
];

/** The changes without those that followed from other records. Such fields follow those records back. */
function chosenChanges({ fields }: Draft, changes: FieldChanges): FieldChanges {
  const was = (field: string): unknown => (changes[field] ? changes[field].before : fields[field]);
  const followed = [
    was('ownCode') === false && 'code',
    was('dateFollowsEditions') === true && !changes.dateFollowsEditions && 'date',
    // See `hideNoLongerCited`.
    ...(changes.hiddenUntilCited?.before === true && changes.visibility
      ? ['visibility', 'hiddenUntilCited']
      : []),
  ];
  // A field that the state lacks is the spelling of a term: see `revertSpelling`.
  return Object.fromEntries(
    Object.entries(changes).filter(([field]) => field in fields && !followed.includes(field)),
  );
}

/** The present list without the rows that the edit added, and with those that it removed. Undefined if that cannot be done. */
function revertRows(
  list: ListName,
  before: Fields[],
  after: Fields[],
  present: Fields[],
): Fields[] | undefined {
  const identity = lists[list].identity as (row: Fields) => unknown;
  const isIn = (rows: Fields[], row: Fields): boolean => rows.some((other) => sameJson(other, row));
  const added = after.filter((row) => !isIn(before, row));
  const removed = before.filter((row) => !isIn(after, row));
  const rows = present.filter((row) => !isIn(added, row));
  const stays = (row: Fields): boolean => rows.some((other) => identity(other) === identity(row));
  if (added.length + removed.length === 0 || added.some(stays)) return undefined;
  for (const row of removed) if (!stays(row)) rows.splice(before.indexOf(row), 0, row);
  return rows;
}

const isMove = ({ changes }: History): boolean => chainLinks.some(({ property }) => property in changes);

/** Those of the moved records above which something has been hidden since. Moving them back would publish them. */
export async function findHiddenSince(
  db: Queryable,
  changesetId: string,
  histories: History[],
): Promise<Set<string>> {
  const movedIds = idsOf(histories.filter(isMove));
  if (movedIds.length === 0) return new Set();
  const hidden = await db.rows<{ id: string }>(sql`
    WITH RECURSIVE above (start, id) AS (
      SELECT holder, target FROM ${raw(CHAIN_EDGES)} edge WHERE holder = ANY (${movedIds}::uuid[])
      UNION SELECT start, unnest(ARRAY(SELECT target FROM ${raw(CHAIN_EDGES)} edge WHERE holder = above.id)) FROM above
    ) SELECT start AS id FROM above WHERE id IN (
      SELECT r.id FROM record r JOIN revision v ON v.record_id = r.id JOIN changeset c ON c.id = v.changeset_id
      WHERE r.id = ANY (ARRAY(SELECT DISTINCT id FROM above)) AND r.visibility = 'HIDDEN' AND v.changes ? 'visibility'
        AND c.origin <> ${ChangeOrigin.UNDO} AND c.made_at > (SELECT made_at FROM changeset WHERE id = ${changesetId}))`);
  return new Set(idsOf(hidden));
}

export function planEditRevert(draft: Draft, history: History, isHiddenSince: boolean): RevertPlan {
  const changes = chosenChanges(draft, history.changes);
  const revisionsOf = (field: string): History['later'] => {
    const group = FIELD_GROUPS.find((fields) => fields.includes(field)) ?? [field];
    return history.later.filter(({ fields }) => fields.some((other) => group.includes(other)));
  };
  const isMergedSince = draft.state.mergedIntoId !== null && revisionsOf('mergedIntoId').length > 0;
  const isKeptWhole = isHiddenSince || isMergedSince;
  const values: Fields = {};
  const fields: string[] = [];
  for (const [field, { before, after }] of Object.entries(changes)) {
    const present = draft.fields[field];
    if (sameJson(present, before)) continue;
    const list = LISTS_OF_DISTINCT_ROWS.find((name) => name === field);
    const isUntouched = sameJson(present, after) && revisionsOf(field).length === 0;
    const value = isUntouched
      ? before
      : list && revertRows(list, before as Fields[], after as Fields[], present as Fields[]);
    if (value === undefined || isKeptWhole) fields.push(field);
    else values[field] = value;
  }
  if (fields.length === 0) return { values };
  const since = fields.flatMap(revisionsOf);
  const isImported = since.length > 0 && since.every(({ origin }) => origin === ChangeOrigin.IMPORT);
  const reason = isImported ? SparingReason.IMPORTED_AGAIN : SparingReason.EDITED;
  return { values, spared: { recordId: draft.id, reason, fields } };
}
