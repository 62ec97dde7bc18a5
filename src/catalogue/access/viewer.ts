import { PlainError } from '../../values/errors';
import { UserRole } from '../../values/user-roles';

/** On whose behalf the catalogue is read or written. */
export interface Viewer {
  userId: string | null;
  role: UserRole | null;
  /** The id of the token that the request came with. */
  credentialId?: string;
  /** Whether that token came in the session cookie. */
  hasSession?: boolean;
  /** Makes deleted records visible too. It has no effect unless the viewer is an editor. */
  withDeleted?: boolean;
}

export const NOBODY: Viewer = { userId: null, role: null };

/** The viewer of command-line runs. Whoever runs a command has access to the database itself, and so every right. */
export const OPERATOR: Viewer = { userId: null, role: UserRole.ADMIN };

const RANKS = Object.values(UserRole);

export function hasRole({ role }: Viewer, minimum: UserRole): boolean {
  return role !== null && RANKS.indexOf(role) >= RANKS.indexOf(minimum);
}

/** The viewer's role, and those that it includes. */
export const rolesOf = (viewer: Viewer): UserRole[] => RANKS.filter((role) => hasRole(viewer, role));

export const isStaff = (viewer: Viewer): boolean => hasRole(viewer, UserRole.CONTRIBUTOR);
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

export function requireRole(viewer: Viewer, minimum: UserRole): void {
  if (viewer.role === null) {
    throw new AccessDenied(
      'UNAUTHENTICATED',
      'Sign in first, and send the header "Authorization: Bearer TOKEN".',
    );
  }
  if (!hasRole(viewer, minimum))
    throw new AccessDenied('FORBIDDEN', `This takes the role ${minimum.toLowerCase()}.`);
}

/** The sentence that ends the GraphQL description of a field which calls `requireRole`. */
export const needsRole = (role: UserRole): string => `Needs the role ${role.toLowerCase()}.`;
