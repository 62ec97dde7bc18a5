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
  ['/add', 'EDITOR', () => import('./screens/add-book/add-book')],
  ['/new/$kind', 'EDITOR', () => import('./screens/record/new-record')],
  ['/records/$id/{-$view}', 'EDITOR', () => import('./screens/record/record')],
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
