import { PlainError } from '../../values/errors';
import { UserRole } from '../../values/user-roles';

/** On whose behalf the catalogue is read or written. */
export interface Viewer {
  userId: string | null;
  role: UserRole | null;
  /** The token that they came with. */
  credentialId?: string;
  /** An editor who is looking into what was deleted. */
  withDeleted?: boolean;
}

export const NOBODY: Viewer = { userId: null, role: null };

/** Whoever runs a command has the database itself, and so every right. */
export const OPERATOR: Viewer = { userId: null, role: UserRole.ADMIN };

const RANKS = Object.values(UserRole);

export function hasRole({ role }: Viewer, least: UserRole): boolean {
  return role !== null && RANKS.indexOf(role) >= RANKS.indexOf(least);
}

export const isEditor = (viewer: Viewer): boolean => hasRole(viewer, UserRole.EDITOR);
export const isAdmin = (viewer: Viewer): boolean => hasRole(viewer, UserRole.ADMIN);

export class AccessDenied extends PlainError {
  constructor(
    readonly code: 'UNAUTHENTICATED' | 'FORBIDDEN',
    message: string,
  ) {
    super(message);
  }
}

export function requireRole(viewer: Viewer, least: UserRole): void {
  if (viewer.role === null) {
    throw new AccessDenied(
      'UNAUTHENTICATED',
      'Sign in first, and send the header "Authorization: Bearer TOKEN".',
    );
  }
  if (!hasRole(viewer, least))
    throw new AccessDenied('FORBIDDEN', `This takes the role ${least.toLowerCase()}.`);
}

/** What the description of a field says if it calls `requireRole`. */
export const needsRole = (role: UserRole): string => `Needs the role ${role.toLowerCase()}.`;
