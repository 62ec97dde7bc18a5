import { createRootRoute, createRoute, createRouter, lazyRouteComponent } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { queryString, WORKSPACE_PATH } from './browser/addresses';
import { Loading } from './components/loading';
import { Broken, NotFound } from './frame/failure-pages';
import { Frame } from './frame/frame';
import type { Role } from './session/session';

type ScreenModule = Promise<{ default: () => ReactNode }>;

/** Every screen: its address, the lowest role that may open it, and its code, which is loaded when it is opened. */
const SCREENS: [path: string, role: Role | undefined, load: () => ScreenModule][] = [
  ['/', 'READER', () => import('./screens/home/home')],
  ['/setup', undefined, () => import('./screens/getting-in/setup')],
  ['/invitation', undefined, () => import('./screens/getting-in/invitation')],
  ['/sign-in', 'READER', () => import('./screens/getting-in/signed-in')],
  ['/account', 'READER', () => import('./screens/account/account')],
  ['/find', 'EDITOR', () => import('./screens/find/find')],
  ['/bulk-edit', 'EDITOR', () => import('./screens/bulk-edit/bulk-edit')],
  ['/incomplete', 'EDITOR', () => import('./screens/home/incomplete')],
  ['/add', 'EDITOR', () => import('./screens/add-book/add-book')],
  ['/new/$kind', 'EDITOR', () => import('./screens/record/new-record')],
  ['/records/$id/{-$view}', 'CONTRIBUTOR', () => import('./screens/record/record')],
  ['/archive/{-$id}/{-$view}', 'EDITOR', () => import('./screens/archive/archive')],
  ['/new-units/$id', 'EDITOR', () => import('./screens/unit-grid/unit-grid')],
  ['/deposit', 'CONTRIBUTOR', () => import('./screens/deposit/deposit')],
  ['/deposits', 'CONTRIBUTOR', () => import('./screens/items/own-deposits')],
  ['/items', 'EDITOR', () => import('./screens/items/items')],
  ['/contributions', 'EDITOR', () => import('./screens/items/contributions')],
  ['/custom-fields', 'ADMIN', () => import('./screens/custom-fields/custom-fields')],
  ['/item-types', 'EDITOR', () => import('./screens/item-types/item-types')],
  ['/import', 'EDITOR', () => import('./screens/import/import')],
  ['/jobs', 'EDITOR', () => import('./screens/jobs/jobs')],
  ['/jobs/$id', 'EDITOR', () => import('./screens/jobs/job')],
  ['/duplicates', 'EDITOR', () => import('./screens/duplicates/duplicates')],
  ['/merge', 'EDITOR', () => import('./screens/merge/merge')],
  ['/split/$id', 'EDITOR', () => import('./screens/merge/split')],
  ['/terms/$vocabulary', 'EDITOR', () => import('./screens/terms/terms')],
  ['/changes', 'EDITOR', () => import('./screens/history/changes')],
  ['/changes/$id', 'EDITOR', () => import('./screens/history/change')],
  ['/bin', 'EDITOR', () => import('./screens/bin/bin')],
  ['/figures', 'EDITOR', () => import('./screens/figures/figures')],
  ['/storage', 'EDITOR', () => import('./screens/stores/storage')],
  ['/harvest-sets', 'EDITOR', () => import('./screens/harvest-sets/harvest-sets')],
  ['/upkeep', 'ADMIN', () => import('./screens/upkeep/upkeep')],
  ['/users', 'ADMIN', () => import('./screens/users/users')],
  ['/settings', 'ADMIN', () => import('./screens/settings/settings')],
];

const root = createRootRoute({ component: Frame });

export const router = createRouter({
  routeTree: root.addChildren(
    SCREENS.map(([path, role, load]) =>
      createRoute({
        getParentRoute: () => root,
        path,
        staticData: { role },
        component: lazyRouteComponent(load),
      }),
    ),
  ),
  basepath: WORKSPACE_PATH,
  scrollRestoration: true,
  defaultPendingComponent: Loading,
  defaultNotFoundComponent: NotFound,
  defaultErrorComponent: Broken,
  // The router's own format is JSON, which would turn a search for 1984 into a number.
  parseSearch: (search) => {
    const parameters = new URLSearchParams(search);
    return Object.fromEntries([...parameters.keys()].map((name) => [name, parameters.getAll(name)]));
  },
  stringifySearch: queryString,
});
