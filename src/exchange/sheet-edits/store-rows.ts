// Stores the rows that have been planned and found sound, a batch at a time.
import { findReusedBarcodes } from '../../catalogue/archive/barcodes';
import { SUBJECTS, TAGS } from '../../catalogue/records/vocabularies';
import { ensureTerms } from '../../catalogue/writing/terms';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { sql } from '../../database/sql';
import { Visibility } from '../../entities/records/record-values';
import { idsOf } from '../../values/ids';
import { tagKey } from '../../values/tags';
import { aboutColumn, type PlannedRow } from './plan-row';
import type { Patch } from './row-edit';

async function withTermIds({ db }: UnitOfWork, given: Patch[]): Promise<Patch[]> {
  const patches = given.map((patch) => ({ ...patch, fields: { ...patch.fields } }));
  for (const vocabulary of [TAGS, SUBJECTS]) {
    const [list, link] = [`${vocabulary.noun}s`, `${vocabulary.noun}Id`];
    const changed = patches.map(({ fields }) => fields).filter((fields) => list in fields);
    const terms = await ensureTerms(
      db,
      vocabulary,
      changed.flatMap((fields) => fields[list] as string[]),
    );
    for (const fields of changed)
      fields[list] = (fields[list] as string[]).map((path) => ({ [link]: terms.get(tagKey(path))?.id }));
  }
  return patches;
}

/** Adds to the warnings of the rows what shows only once they are stored. */
async function warnOfResults({ db, viewer }: UnitOfWork, rows: PlannedRow[]): Promise<void> {
  const patchedWhere = (test: (patch: Patch) => boolean): Map<string, { row: PlannedRow; patch: Patch }> =>
    new Map(
      rows.flatMap((row) => row.patches.filter(test).map((patch) => [patch.id, { row, patch }] as const)),
    );
  const warn = (
    found: { row: PlannedRow; patch: Patch } | undefined,
    field: string,
    message: string,
  ): void => {
    const column = found?.patch.columns[field];
    if (column) found.row.warnings.push(aboutColumn(column, message));
  };
  const identified = patchedWhere(({ fields }) => 'identifiers' in fields);
  for (const { itemId, message } of await findReusedBarcodes(db, viewer, [...identified.keys()]))
    warn(identified.get(itemId), 'identifiers', message);
  const published = patchedWhere(({ fields }) => fields.visibility === Visibility.PUBLIC);
  const stillHidden = await db.rows<{ id: string }>(
    sql`SELECT id FROM record WHERE id = ANY (${[...published.keys()]}::uuid[]) AND NOT is_public`,
  );
  for (const { id } of stillHidden)
    warn(published.get(id), 'visibility', 'It stays hidden for as long as a record above it is hidden.');
}

export async function storeRows(unitOfWork: UnitOfWork, rows: PlannedRow[]): Promise<void> {
  const patches = await withTermIds(
    unitOfWork,
    rows.flatMap((row) => row.patches),
  );
  if (patches.length === 0) return;
  // A record that is new to the catalogue is found here if a row of an earlier batch has created it.
  await unitOfWork.open(idsOf(patches));
  for (const { id, newKind, fields } of patches) {
    const draft = unitOfWork.opened(id);
    if (draft) draft.set(fields);
    else if (newKind) unitOfWork.create(newKind, fields, id);
  }
  await unitOfWork.endBatch();
  await warnOfResults(unitOfWork, rows);
}
