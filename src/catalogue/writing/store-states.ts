import { insertRowsOf, updateRows } from '../../database/bulk';
import { tableOf } from '../../database/tables';
import type { WriteConnection } from '../../database/write-connection';
import { ChangeOrigin } from '../../entities/history/changeset';
import { Revision } from '../../entities/history/revision';
import { Visibility } from '../../entities/records/record-values';
import { RegistryEntry } from '../../entities/records/registry-entry';
import { groupBy } from '../../values/collections';
import { type KindDefinition, kinds } from '../records/kinds';
import { LIST_NAMES, lists } from '../records/lists';
import { stateColumns } from '../records/state-columns';
import type { Fields, ListName, State } from '../records/states';
import type { Draft } from './draft';
import type { CurrentChangeset, ExtraColumns } from './write-steps';

const definitionOf = (draft: Draft): KindDefinition<State> => kinds[draft.kind] as KindDefinition<State>;

function withDerived(
  row: Fields,
  derived: Record<string, (source: never) => unknown> = {},
  source: object,
): Fields {
  for (const property in derived) row[property] = derived[property]?.(source as never) ?? null;
  return row;
}

function registryRow(draft: Draft, { at, userId }: CurrentChangeset): Fields {
  const { visibility, hiddenUntilCited, quality, information, privateNote, deleted, mergedIntoId } =
    draft.state;
  const shown = visibility === Visibility.PUBLIC && !deleted;
  const row: Fields = {
    id: draft.id,
    visibility,
    hiddenUntilCited,
    quality,
    information,
    privateNote,
    mergedIntoId,
    updatedAt: at,
    updatedById: userId,
    label: definitionOf(draft).label(draft.state),
    version: draft.stored.version + 1,
    // `refreshVisibility` afterwards takes its parents into account.
    isPublic: shown && (draft.isNew || draft.stored.isPublic),
  };
  return Object.assign(
    row,
    draft.isNew && { kind: draft.kind, createdAt: draft.stored.createdAt ?? at, createdById: userId },
    draft.changes('deleted') && { deletedAt: deleted ? at : null, deletedById: deleted ? userId : null },
  );
}

async function storeRegistry(
  db: WriteConnection,
  drafts: Draft[],
  changeset: CurrentChangeset,
): Promise<void> {
  const groups = groupBy(drafts, (draft) => (draft.isNew ? 'new' : draft.changes('deleted')));
  for (const [group, alike] of groups) {
    const rowOf = (draft: Draft): Fields => registryRow(draft, changeset);
    if (group === 'new') await insertRowsOf(db, RegistryEntry, alike, rowOf);
    else await updateRows(db, RegistryEntry, alike.map(rowOf));
  }
}

async function storeOwnRows(
  db: WriteConnection,
  drafts: Draft[],
  extraColumns: ExtraColumns[],
): Promise<void> {
  for (const [kind, ofKind] of groupBy(drafts, (draft) => draft.kind)) {
    const { entity, derived } = kinds[kind];
    const columns = stateColumns(kinds[kind]);
    const rowOf = ({ id, fields }: Draft): Fields => {
      const row: Fields = { id };
      for (const { property } of columns) row[property] = fields[property];
      return withDerived(row, derived, fields);
    };
    await updateRows(db, entity, ofKind.filter((draft) => !draft.isNew).map(rowOf));
    await insertRowsOf(
      db,
      entity,
      ofKind.filter((draft) => draft.isNew),
      (draft) => extraColumns.reduce((row, columnsOf) => Object.assign(row, columnsOf(draft)), rowOf(draft)),
    );
  }
}

async function storeList(db: WriteConnection, drafts: Draft[], name: ListName): Promise<void> {
  const { entity, derived } = lists[name];
  const owners = drafts.filter((draft) => draft.changes(name));
  const replaced = owners.filter((draft) => !draft.isNew).map(({ id }) => id);
  if (replaced.length > 0) {
    await db.rows(`DELETE FROM ${tableOf(entity).name} WHERE record_id = ANY ($1::uuid[])`, [replaced]);
  }
  await insertRowsOf(db, entity, owners, ({ id, kind, fields }) =>
    (fields[name] as Fields[]).map((row, ordinal) =>
      withDerived(Object.assign({}, row, { recordId: id, recordKind: kind, ordinal }), derived, row),
    ),
  );
}

/** Writes the records with their owned lists and revisions, in a few statements for each table. */
export async function storeStates(
  db: WriteConnection,
  drafts: Draft[],
  changeset: CurrentChangeset,
  extraColumns: ExtraColumns[],
): Promise<void> {
  await storeRegistry(db, drafts, changeset);
  await storeOwnRows(db, drafts, extraColumns);
  for (const name of LIST_NAMES) await storeList(db, drafts, name);
  await insertRowsOf(db, Revision, drafts, (draft): Revision => ({
    recordId: draft.id,
    version: draft.stored.version + 1,
    changesetId: changeset.changesetId,
    changes: draft.isNew && changeset.origin === ChangeOrigin.IMPORT ? {} : draft.differences(),
  }));
}
