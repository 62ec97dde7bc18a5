// Decides which edits are public changes: those whose effect the public can see. Any other edit, such as a new
// private note, must not move the record in the public feeds, because that would reveal that something was edited.
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { lookUp } from '../../values/collections';
import { idsOf } from '../../values/ids';
import { sameJson } from '../../values/json';
import { isPublicField } from '../access/policy';
import { lists } from '../records/lists';
import { type Reference, referencesIn, withoutReferences } from '../relations/references';
import type { Fields, Rows } from '../records/states';
import type { Draft } from '../writing/draft';
import { idList, lockRecords } from '../writing/record-locks';

/** The fields that differ and that the public may read, before and after. */
function publicFieldChanges(draft: Draft, privateFieldIds: string[]): [Fields, Fields] {
  const fields = Object.keys(draft.fields).filter(
    (field) => draft.changes(field) && isPublicField(field, lookUp(lists, field)?.entity),
  );
  const part = (state: Fields): Fields =>
    Object.fromEntries(
      fields.map((field) => [
        field,
        field === 'customValues'
          ? (state[field] as Rows['customValues'][]).filter(
              ({ fieldId }) => !privateFieldIds.includes(fieldId),
            )
          : state[field],
      ]),
    );
  return [part(draft.stored.state), part(draft.fields)];
}

/** Whether the public fields differ, once the references that `isIgnored` picks are taken out of both states. */
function differsPublicly(
  draft: Draft,
  privateFieldIds: string[],
  isIgnored: (reference: Reference) => boolean,
): boolean {
  const [before, after] = publicFieldChanges(draft, privateFieldIds).map((part) => ({
    ...part,
    ...withoutReferences(part, referencesIn(draft.kind, part).filter(isIgnored)),
  }));
  return !sameJson(before, after);
}

export async function selectPublicIds(db: Queryable, ids: string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const rows = await db.rows<{ id: string }>(
    sql`SELECT id FROM record WHERE id = ANY (${ids}::uuid[]) AND is_public`,
  );
  return new Set(idsOf(rows));
}

/**
 * Of drafts that were public and still are, returns those that differ in more than private fields and references to
 * hidden records.
 */
export async function filterPubliclyEdited(db: Queryable, drafts: Draft[]): Promise<Draft[]> {
  const privateFieldIds = drafts.some((draft) => draft.changes('customValues'))
    ? idsOf(await db.rows<{ id: string }>(sql`SELECT id FROM custom_field WHERE is_private`))
    : [];
  // A draft that differs even without its references is decided. For the others, it matters which targets are public.
  const undecided = new Set(drafts.filter((draft) => !differsPublicly(draft, privateFieldIds, () => true)));
  const targets = [...undecided].flatMap((draft) =>
    publicFieldChanges(draft, privateFieldIds).flatMap((part) => referencesIn(draft.kind, part)),
  );
  // The targets are locked: if one were published before this transaction commits, the answer would be wrong.
  if (targets.length > 0) await lockRecords(db, idList(idsOf(targets)), 'cite');
  const publicIds = await selectPublicIds(db, idsOf(targets));
  return drafts.filter(
    (draft) =>
      !undecided.has(draft) || differsPublicly(draft, privateFieldIds, ({ id }) => !publicIds.has(id)),
  );
}
