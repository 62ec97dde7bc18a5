import { Outlet, useLocation, useMatches } from '@tanstack/react-router';
import { lazy, type ReactNode, Suspense, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { RouterProvider } from 'react-aria-components';
import { useApiQuery } from '../api/queries';
import { WORKSPACE_PATH } from '../browser/addresses';
import { useGoTo } from '../browser/navigation';
import { Loaded } from '../components/loading';
import { NotificationArea } from '../components/notification-area';
import { ExpiredDialog } from '../session/expired-dialog';
import { type Catalogue, hasRole, type Role, SESSION, SessionContext, type User } from '../session/session';
import { SignInPage } from '../session/sign-in-page';
import { NotForRole } from './failure-pages';
import { t } from './messages';
import { TopBar } from './top-bar';
import { transfers } from '../transfers/queue';

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption {
    /** The lowest role that may open the screen. Without one, the screen needs no session. */
    role?: Role;
  }
}

const Tray = lazy(() => import('../transfers/tray'));

function Transfers(): ReactNode {
  const all = useSyncExternalStore(transfers.subscribe, transfers.get);
  return <Suspense>{all.length > 0 && <Tray transfers={all} />}</Suspense>;
}

function Screen({ catalogue, user }: { catalogue: Catalogue; user: User | null }): ReactNode {
  const role = useMatches({ select: (matches) => matches.at(-1)?.staticData.role });
  const session = useMemo(() => user && { catalogue, user }, [catalogue, user]);
  if (!role) return <Outlet />;
  if (!session) return <SignInPage catalogue={catalogue} />;
  return (
    <SessionContext.Provider value={session}>
      {hasRole(session.user, role) ? <Outlet key={session.user.id} /> : <NotForRole />}
      <ExpiredDialog />
    </SessionContext.Provider>
  );
}

/** What every screen has around it. */
export function Frame(): ReactNode {
  const goTo = useGoTo();
  const session = useApiQuery(SESSION, {}, { session: 'optional' });
  // When a session ends, its screen stays as it is, and `ExpiredDialog` asks for the password.
  const lastUser = useRef<User | null>(null);
  const user = (lastUser.current = session.data?.viewer ?? lastUser.current);

  // A new screen is announced, and the keyboard starts at its top, unless it puts the focus somewhere itself.
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  useEffect(() => {
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [pathname]);

  return (
    <RouterProvider navigate={(path) => goTo(path)} useHref={(path) => path && WORKSPACE_PATH + path}>
      <Loaded query={session}>
        {({ catalogue }) => (
          <>
            <a className="skip" href="#main">
              {t('skip')}
            </a>
            <TopBar catalogue={catalogue} user={user} />
            {user && <Transfers />}
            <main id="main" ref={main} tabIndex={-1}>
              <Screen catalogue={catalogue} user={user} />
            </main>
          </>
        )}
      </Loaded>
      <NotificationArea />
    </RouterProvider>
  );
}
