import { useLocation } from '@tanstack/react-router';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link } from 'react-aria-components';
import { mutate } from '../api/client';
import { RequestFailure } from '../api/failures';
import { graphql } from '../schema/graphql';
import { onThisHost, queryString, serverPath, WORKSPACE_PATH } from '../browser/addresses';
import { useGoTo } from '../browser/navigation';
import { Button } from '../components/button';
import { MenuButton } from '../components/menu';
import { notifyFailure } from '../components/notifications';
import { language, LANGUAGES, switchLanguage } from '../messages/language';
import { type Catalogue, hasRole, type User } from '../session/session';
import { t } from './messages';
import { removeTransfers } from '../transfers/queue';

const SIGN_OUT = graphql(`
  mutation SignOut {
    signOut {
      __typename
    }
  }
`);

const MAIN_LINKS = [
  { href: '/find', label: t('find') },
  { href: '/add', label: t('addBook') },
  { href: '/archive', label: t('archive') },
  { href: '/import', label: t('import') },
  { href: '/duplicates', label: t('duplicates') },
];

const CONTRIBUTOR_LINKS = [
  { href: '/deposits', label: t('ownDeposits') },
  { href: '/deposit', label: t('deposit') },
];

const otherLanguage = language === 'en' ? 'fr' : 'en';

/** The key `/` leads here from anywhere outside an input. */
function QuickSearch(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const goTo = useGoTo();
  useEffect(() => {
    const focusOnSlash = (event: KeyboardEvent): void => {
      if (
        event.key !== '/' ||
        (event.target as HTMLElement).closest('input, textarea, select, [role=dialog]')
      )
        return;
      event.preventDefault();
      input.current?.focus();
    };
    document.addEventListener('keydown', focusOnSlash);
    return () => document.removeEventListener('keydown', focusOnSlash);
  }, []);
  return (
    <form
      role="search"
      aria-label={t('quickSearch')}
      className="quick-search"
      onSubmit={(event) => {
        event.preventDefault();
        goTo(`/find${queryString({ q: input.current?.value })}`);
        event.currentTarget.reset();
      }}
    >
      <input ref={input} type="search" aria-label={t('quickSearch')} placeholder={t('quickSearch')} />
      <kbd aria-hidden>/</kbd>
    </form>
  );
}

function Links({ links }: { links: typeof MAIN_LINKS }): ReactNode {
  const { pathname } = useLocation();
  return links.map(({ href, label }) => (
    <Link key={href} href={href} aria-current={`${pathname}/`.startsWith(`${href}/`) ? 'page' : undefined}>
      {label}
    </Link>
  ));
}

function EditorLinks({ user }: { user: User }): ReactNode {
  const isAdmin = hasRole(user, 'ADMIN');
  return (
    <>
      <nav aria-label={t('mainNavigation')}>
        <Links links={MAIN_LINKS} />
        <MenuButton
          label={t('more')}
          entries={[
            { label: t('newAgent'), href: '/new/agent' },
            { label: t('newSeries'), href: '/new/series' },
            { label: t('newWork'), href: '/new/work' },
            { label: t('terms'), href: '/terms/tags' },
            { label: t('items'), href: '/items' },
            { label: t('deposit'), href: '/deposit' },
            { label: t('contributions'), href: '/contributions' },
            { label: t('itemTypes'), href: '/item-types' },
            { label: t('bin'), href: '/bin' },
          ]}
        />
        <MenuButton
          label={t('administration')}
          entries={[
            { label: t('changes'), href: '/changes' },
            { label: t('jobs'), href: '/jobs' },
            { label: t('figures'), href: '/figures' },
            { label: t('storage'), href: '/storage' },
            { label: t('harvestSets'), href: '/harvest-sets' },
            isAdmin && { label: t('customFields'), href: '/custom-fields' },
            isAdmin && { label: t('upkeep'), href: '/upkeep' },
            isAdmin && { label: t('users'), href: '/users' },
            isAdmin && { label: t('settings'), href: '/settings' },
          ]}
        />
      </nav>
      <QuickSearch />
    </>
  );
}

async function signOut(): Promise<void> {
  await mutate(SIGN_OUT, {}, { session: 'optional' }).catch((error: unknown) => {
    if (!(error instanceof RequestFailure && error.code === 'UNAUTHENTICATED')) throw error;
  });
  removeTransfers(() => true);
  // Loading the page anew also empties the cache, which holds hidden records.
  location.assign(`${WORKSPACE_PATH}/`);
}

export function TopBar({ catalogue, user }: { catalogue: Catalogue; user: User | null }): ReactNode {
  return (
    <header className="top-bar">
      <Link className="catalogue-name" href="/">
        {catalogue.logoUrl && <img src={onThisHost(catalogue.logoUrl)} alt="" />}
        <bdi>{catalogue.name}</bdi>
      </Link>
      {user && hasRole(user, 'EDITOR') && <EditorLinks user={user} />}
      {user?.role === 'CONTRIBUTOR' && (
        <nav aria-label={t('mainNavigation')}>
          <Links links={CONTRIBUTOR_LINKS} />
        </nav>
      )}
      <div className="user-menu">
        {user ? (
          <MenuButton
            label={user.name}
            entries={[
              { label: t('account'), href: '/account' },
              { label: t('publicCatalogue'), onAction: () => location.assign(serverPath('/')) },
              { label: LANGUAGES[otherLanguage], onAction: () => switchLanguage(otherLanguage) },
              { label: t('signOut'), onAction: () => void signOut().catch(notifyFailure) },
            ]}
          />
        ) : (
          <Button look="quiet" lang={otherLanguage} onPress={() => switchLanguage(otherLanguage)}>
            {LANGUAGES[otherLanguage]}
          </Button>
        )}
      </div>
      {catalogue.isDemo && <p className="demo-note">{t('demo')}</p>}
    </header>
  );
}
