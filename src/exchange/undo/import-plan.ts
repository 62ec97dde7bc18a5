// Decides what undoing an import run does to a record that the run updated.
import { referencesIn } from '../../catalogue/relations/references';
import type { Draft } from '../../catalogue/writing/draft';
import { ChangeOrigin } from '../../entities/history/changeset';
import { earlierValuesOf, type History, type RevertPlan } from './history';
import { SparingReason } from './spared';

export function planImportRevert(draft: Draft, { changes, later }: History): RevertPlan {
  const earlierValues = earlierValuesOf(changes);
  const allFields = Object.keys(earlierValues);

  // An editor may have hidden the record's new parent. Back under its former parent, the record would be public again.
  const changesParent = referencesIn(draft.kind, earlierValues).some(({ link }) => link.chain);
  if (changesParent && !draft.stored.isPublic && !draft.state.deleted)
    return { values: {}, spared: { recordId: draft.id, reason: SparingReason.EDITED, fields: allFields } };

  // A later import has stored a source record that accounts for all the fields, so none of them can go back.
  const isReimported = later.some(({ origin }) => origin === ChangeOrigin.IMPORT);
  const fields = allFields.filter(
    (field) => isReimported || later.some((revision) => revision.fields.includes(field)),
  );
  const isEdited = later.some(({ origin }) => origin === ChangeOrigin.EDIT);
  const reason = isEdited ? SparingReason.EDITED : SparingReason.IMPORTED_AGAIN;
  return {
    values: Object.fromEntries(Object.entries(earlierValues).filter(([field]) => !fields.includes(field))),
    spared: fields.length > 0 ? { recordId: draft.id, reason, fields } : undefined,
  };
}
