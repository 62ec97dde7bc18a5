import { type RouterHistory, useLocation, useMatches, useRouter } from '@tanstack/react-router';
import { useMemo } from 'react';
import { WORKSPACE_PATH } from './addresses';

export const recordPath = (id: string): string => `/records/${id}`;

/** The screen of an archival unit, beside the tree. */
export const unitPath = (id: string): string => `/archive/${id}`;

/** Returns a function that goes to an address of the workspace, such as `/find?q=verne`. */
export function useGoTo(): (path: string, options?: { replace?: boolean }) => void {
  const history = useRouter().history as RouterHistory;
  return (path, { replace } = {}) => history[replace ? 'replace' : 'push'](WORKSPACE_PATH + path);
}

/** A parameter in the path of the route: `id`, for `/records/$id`. */
export const usePathParameter = (name: string): string =>
  useMatches({
    select: (matches) => (matches.at(-1)?.params as Record<string, string | undefined>)[name] ?? '',
  });

export function useSearchParameters(): URLSearchParams {
  const { searchStr } = useLocation();
  return useMemo(() => new URLSearchParams(searchStr), [searchStr]);
}
