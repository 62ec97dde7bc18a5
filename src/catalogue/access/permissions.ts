// Who may write what. The unit of work runs these checks on every draft, so no mutation can forget them.
import type { RecordKind } from '../../entities/records/record-values';
import { UserRole } from '../../values/user-roles';
import { EDITOR_ONLY_FIELDS } from './policy';
import { AccessDenied, isEditor, requireRole, type Viewer } from './viewer';

const EDITOR_ONLY_INPUTS = [
  ...EDITOR_ONLY_FIELDS,
  'visibility',
  'quality',
  'deleted',
  'sources',
  'authorities',
  'ownCode',
  'openAccess',
  'devices',
];

/** The part of a `Draft` that permissions depend on. */
interface EditedRecord {
  kind: RecordKind;
  isNew: boolean;
  stored: { createdById: string | null };
}

/** Admins edit stores, and editors every other kind. A contributor edits only the items and files that they added. */
export function requireMayEdit(viewer: Viewer, draft: EditedRecord): void {
  requireRole(viewer, draft.kind === 'Store' ? UserRole.ADMIN : UserRole.CONTRIBUTOR);
  if (isEditor(viewer)) return;
  if (draft.kind === 'Agent' && draft.isNew)
    throw new AccessDenied('FORBIDDEN', 'No agent has this name, and only an editor may add one.');
  if (
    !['Item', 'File'].includes(draft.kind) ||
    !(draft.isNew || draft.stored.createdById === viewer.userId)
  ) {
    throw new AccessDenied(
      'FORBIDDEN',
      'A contributor may only add items and their files, and edit those they added.',
    );
  }
}

/**
 * Refuses an editor-only field even if its value would not change. If only changes were refused, a contributor could
 * find out a private note by guessing at it.
 */
export function requireMaySet(viewer: Viewer, fields: string[]): void {
  const forbidden = isEditor(viewer) ? undefined : fields.find((field) => EDITOR_ONLY_INPUTS.includes(field));
  if (forbidden) throw new AccessDenied('FORBIDDEN', `Only an editor may set ${forbidden}.`);
}
