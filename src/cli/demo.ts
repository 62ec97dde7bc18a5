import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Database } from '../database/database';
import type { DatabaseSettings } from '../database/settings';
import { packagePath } from '../values/package-root';
import { UserRole } from '../values/user-roles';

/** The demo never touches the user's catalogue, whatever the settings say. */
export function demoSettings(): DatabaseSettings {
  return {
    databaseUrl: undefined,
    dataDirectory: mkdtempSync(path.join(tmpdir(), 'pressmark-demo-')),
    throwaway: true,
  };
}

/** Imports the examples, and adds an admin for the one-click sign-in and an editor with a token. */
export async function fillDemo(database: Database): Promise<{ adminId: string; editorToken: string }> {
  const { importPaths } = await import('../exchange/import/run.js');
  const { addUser } = await import('../catalogue/accounts/users.js');
  const { issue } = await import('../catalogue/accounts/credentials.js');
  const { CredentialType } = await import('../entities/accounts/credential.js');
  const { problems } = await importPaths(database, [packagePath('examples', 'catalogue')], {
    publicFiles: true,
  });
  for (const { file, message } of problems) console.error(`${file}: ${message}`);
  const editor = await addUser(database.manager, {
    email: 'editor@demo.example',
    name: 'Demo editor',
    role: UserRole.EDITOR,
  });
  const adminId = await addUser(database.manager, {
    email: 'admin@demo.example',
    name: 'Demo admin',
    role: UserRole.ADMIN,
  });
  const newToken = (userId: string) =>
    issue(database.manager, userId, CredentialType.API_TOKEN, { name: 'Demo' });
  // Nobody is told this token. `userUpdate` refuses every change unless some admin has a token or a password.
  await newToken(adminId);
  return { adminId, editorToken: (await newToken(editor)).secret };
}

export function printDemoToken(token: string): void {
  console.log(`
To edit as the demo's editor, open "Headers" under the query in the playground, and paste:
{ "Authorization": "Bearer ${token}" }`);
}
