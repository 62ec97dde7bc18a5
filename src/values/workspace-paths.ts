// The addresses in the staff workspace that the server links to, relative to its base URL. A secret goes in the
// fragment, which a browser sends to no server, so that it reaches no log.

export const WORKSPACE_PATH = '/staff';

export const setupPath = (secret: string): string => `${WORKSPACE_PATH}/setup#${secret}`;

export const invitationPath = (secret: string): string => `${WORKSPACE_PATH}/invitation#${secret}`;

export const editingPath = (recordId: string): string => `${WORKSPACE_PATH}/records/${recordId}`;

/** `next` is where to go afterwards: a path from the root of the host, so it includes any base path. */
export const signInPath = (next: string): string =>
  `${WORKSPACE_PATH}/sign-in?${new URLSearchParams({ next }).toString()}`;
