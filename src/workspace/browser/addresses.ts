import * as paths from '../../values/workspace-paths';

// The catalogue may be served under a path. Every script is in BASE/staff/assets/, which tells what BASE is.
const basePath = new URL(import.meta.url).pathname.replace(/\/staff\/assets\/[^/]+$/, '');

/** The address of one of the server's routes, such as `/graphql` or a public page. */
export const serverPath = (path: string): string => basePath + path;

export const WORKSPACE_PATH = serverPath(paths.WORKSPACE_PATH);

/** A query string with its `?`, without the parameters that are blank. A list repeats its parameter. */
export function queryString(parameters: Record<string, string | string[] | null | undefined>): string {
  const pairs = Object.entries(parameters).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value ? [[name, value]] : [])),
  );
  return pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '';
}

/** The server gives addresses under its base URL, which the user may not have come by. */
export const onThisHost = (url: string): string => url.replace(/^\w+:\/\/[^/]+/, '');
