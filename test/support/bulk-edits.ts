import { OPERATOR } from '../../src/catalogue/access/viewer';
import { runBulkEdit } from '../../src/exchange/bulk-edit/run';
import { bulkEditOf } from '../../src/graphql/inputs/bulk-changes';
import { BulkFieldsInput } from '../../src/graphql/inputs/bulk-fields';

/** Runs a bulk edit that is given as a `BulkEditInput`, as its job would. */
export async function bulkEdit({ database }, input, options = {}) {
  const changes = input.changes.map((change) =>
    change.set ? { ...change, set: Object.assign(new BulkFieldsInput(), change.set) } : change,
  );
  const { edit } = await bulkEditOf({ ...input, changes }, ['input']);
  return runBulkEdit(database, OPERATOR, edit, options);
}
