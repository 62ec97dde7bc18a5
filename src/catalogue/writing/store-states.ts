import { insertRowsOf, updateRows } from '../../database/bulk';
import { tableOf } from '../../database/tables';
import type { WriteConnection } from '../../database/write-connection';
import { ChangeOrigin } from '../../entities/history/changeset';
import { Revision } from '../../entities/history/revision';
import { Visibility } from '../../entities/records/record-values';
import { RegistryEntry } from '../../entities/records/registry-entry';
import { SearchText } from '../../entities/records/search-text';
import { groupBy } from '../../values/collections';
import { type KindDefinition, kinds } from '../records/kinds';
import { LIST_NAMES, lists } from '../records/lists';
import { stateColumns } from '../records/state-columns';
import type { Fields, ListName, State } from '../records/states';
import { ownText } from '../search/own-text';
import type { Draft } from './draft';

export interface Stamp {
  changesetId: string;
  userId: string | null;
  origin: ChangeOrigin;
  at: string;
}

const definitionOf = (draft: Draft): KindDefinition<State> => kinds[draft.kind] as KindDefinition<State>;

function withDerived(
  row: Fields,
  derived: Record<string, (source: never) => unknown> = {},
  source: object,
): Fields {
  for (const property in derived) row[property] = derived[property]?.(source as never) ?? null;
  return row;
}

function registryRow(draft: Draft, { at, userId }: Stamp): Fields {
  const { visibility, quality, information, privateNote, deleted, mergedIntoId } = draft.state;
  const shown = visibility === Visibility.PUBLIC && !deleted;
  const row: Fields = {
    id: draft.id,
    visibility,
    quality,
    information,
    privateNote,
    mergedIntoId,
    updatedAt: at,
    updatedById: userId,
    label: definitionOf(draft).label(draft.state),
    version: draft.stored.version + 1,
    // What is above it has its say afterwards, in refreshVisibility.
    isPublic: shown && (draft.isNew || draft.stored.isPublic),
  };
  return Object.assign(
    row,
    draft.isNew && { kind: draft.kind, createdAt: at, createdById: userId },
    draft.changes('deleted') && { deletedAt: deleted ? at : null, deletedById: deleted ? userId : null },
  );
}

async function storeRegistry(sql: WriteConnection, drafts: Draft[], stamp: Stamp): Promise<void> {
  const groups = groupBy(drafts, (draft) => (draft.isNew ? 'new' : draft.changes('deleted')));
  for (const [group, alike] of groups) {
    const rowOf = (draft: Draft): Fields => registryRow(draft, stamp);
    if (group === 'new') await insertRowsOf(sql, RegistryEntry, alike, rowOf);
    else await updateRows(sql, RegistryEntry, alike.map(rowOf));
  }
}

type ForeseenKeys = (draft: Draft) => Fields | undefined;

async function storeOwnRows(sql: WriteConnection, drafts: Draft[], foreseen: ForeseenKeys): Promise<void> {
  for (const [kind, ofKind] of groupBy(drafts, (draft) => draft.kind)) {
    const { entity, derived } = kinds[kind];
    const columns = stateColumns(kinds[kind]);
    const rowOf = ({ id, fields }: Draft): Fields => {
      const row: Fields = { id };
      for (const { property } of columns) row[property] = fields[property];
      return withDerived(row, derived, fields);
    };
    await updateRows(sql, entity, ofKind.filter((draft) => !draft.isNew).map(rowOf));
    await insertRowsOf(
      sql,
      entity,
      ofKind.filter((draft) => draft.isNew),
      (draft) => Object.assign(rowOf(draft), foreseen(draft)),
    );
  }
}

async function storeList(sql: WriteConnection, drafts: Draft[], name: ListName): Promise<void> {
  const { entity, derived } = lists[name];
  const owners = drafts.filter((draft) => draft.changes(name));
  const replaced = owners.filter((draft) => !draft.isNew).map(({ id }) => id);
  if (replaced.length > 0) {
    await sql.rows(`DELETE FROM ${tableOf(entity).name} WHERE record_id = ANY ($1::uuid[])`, [replaced]);
  }
  await insertRowsOf(sql, entity, owners, ({ id, kind, fields }) =>
    (fields[name] as Fields[]).map((row, ordinal) =>
      withDerived(Object.assign({}, row, { recordId: id, recordKind: kind, ordinal }), derived, row),
    ),
  );
}

/** Writes the records with their lists, revisions and search text, in a few statements for each table. */
export async function storeStates(
  sql: WriteConnection,
  drafts: Draft[],
  stamp: Stamp,
  foreseen: ForeseenKeys,
): Promise<void> {
  await storeRegistry(sql, drafts, stamp);
  await storeOwnRows(sql, drafts, foreseen);
  for (const name of LIST_NAMES) await storeList(sql, drafts, name);
  await insertRowsOf(sql, Revision, drafts, (draft): Revision => ({
    recordId: draft.id,
    version: draft.stored.version + 1,
    changesetId: stamp.changesetId,
    changes: draft.isNew && stamp.origin === ChangeOrigin.IMPORT ? {} : draft.differences(),
  }));
  await insertRowsOf(
    sql,
    SearchText,
    drafts.filter((draft) => draft.isNew),
    ownText,
  );
  await updateRows(sql, SearchText, drafts.filter((draft) => !draft.isNew).map(ownText), 'recordId');
}
