import { createContext, useContext } from 'react';
import { graphql, type ResultOf, type Schema } from '../schema/graphql';

export const SESSION = graphql(`
  query Session {
    catalogue {
      name
      logoUrl
      isDemo
      needsSetup
    }
    viewer {
      id
      name
      email
      role
    }
  }
`);

export type Catalogue = ResultOf<typeof SESSION>['catalogue'];
export type User = NonNullable<ResultOf<typeof SESSION>['viewer']>;
export type Role = Schema<'UserRole'>;

const ROLES: Role[] = ['READER', 'CONTRIBUTOR', 'EDITOR', 'ADMIN'];

export const hasRole = (user: User, role: Role): boolean => ROLES.indexOf(user.role) >= ROLES.indexOf(role);

export const SessionContext = createContext<{ catalogue: Catalogue; user: User } | null>(null);

/** For the screens that need a signed-in user. */
export function useSession(): { catalogue: Catalogue; user: User } {
  const session = useContext(SessionContext);
  if (!session) throw new Error('This screen is shown without a session.');
  return session;
}

export const useIsEditor = (): boolean => hasRole(useSession().user, 'EDITOR');
