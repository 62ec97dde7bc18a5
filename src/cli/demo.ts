import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Database } from '../database/database';
import type { DatabaseSettings } from '../database/settings';
import type { WorkRelationType } from '../entities/owned-lists/work-lists';
import { idsOf } from '../values/ids';
import { packagePath } from '../values/package-root';
import { UserRole } from '../values/user-roles';
import { WorkForm } from '../values/works';

/** The forms that MARC has no code for. Here and below, a work is named by the 001 of its record in works.mrk. */
const FORMS: [WorkForm, string[]][] = [
  [WorkForm.ANTHOLOGY, ['medan']],
  [WorkForm.SHORT_STORY, ['medan-1', 'medan-2', 'medan-3', 'medan-4', 'medan-5', 'medan-6']],
  [
    WorkForm.COLLECTION,
    [
      'holmes-adventures',
      'holmes-memoirs',
      'holmes-return',
      'lamb-tales',
      'nahan',
      'panghuang',
      'rashomon',
      'red-cavalry',
    ],
  ],
  [
    WorkForm.HANDBOOK,
    [
      'burchenal',
      'castle',
      'cellarius',
      'chicago-manual',
      'choregraphie',
      'dodworth',
      'sharp',
      'wilson-analysis',
      'wilson-quadrille',
      'wilson-waltzing',
      'zorn',
    ],
  ],
];

const RELATIONS: [string, keyof typeof WorkRelationType, string][] = [
  ['alice-play', 'ADAPTED_FROM', 'alice'],
  ['alice-play', 'ADAPTED_FROM', 'looking-glass'],
  ['lamb-tales', 'ADAPTED_FROM', 'tempest'],
  ['nursery-alice', 'ABRIDGEMENT_OF', 'alice'],
];

/** The demo never touches the user's catalogue, whatever the settings say. */
export function demoSettings(): DatabaseSettings {
  return {
    databaseUrl: undefined,
    dataDirectory: mkdtempSync(path.join(tmpdir(), 'pressmark-demo-')),
    throwaway: true,
  };
}

/** Gives the imported examples the forms and relations that only a dump could carry, and a dump must be imported alone. */
export async function completeExamples(database: Database): Promise<void> {
  const { OPERATOR } = await import('../catalogue/access/viewer.js');
  const { write } = await import('../catalogue/write.js');
  const { WorkRelationType } = await import('../entities/owned-lists/work-lists.js');
  const { findEarlierRecords } = await import('../exchange/matching/earlier-records.js');
  await write(database, { viewer: OPERATOR }, async (unitOfWork) => {
    const worksOf = async (keys: string[]) => {
      const editions = await unitOfWork.readAll(
        'Manifestation',
        idsOf(await findEarlierRecords(unitOfWork.db, keys)),
      );
      if (editions.length !== keys.length)
        throw new Error(`The examples must have one record for each of ${keys.join(', ')}.`);
      const texts = await unitOfWork.readAll(
        'Expression',
        editions.map(({ state }) => state.expressionId),
      );
      return unitOfWork.openAll(
        'Work',
        texts.map(({ state }) => state.workId),
      );
    };
    for (const [form, keys] of FORMS) for (const work of await worksOf(keys)) work.set({ form });
    for (const [key, type, sourceKey] of RELATIONS)
      for (const source of await worksOf([sourceKey]))
        for (const work of await worksOf([key]))
          work.set({
            relations: [
              ...work.state.relations.filter(({ relatedWorkId }) => relatedWorkId !== source.id),
              { relatedWorkId: source.id, relationType: WorkRelationType[type], reason: null },
            ],
          });
  });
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
  await completeExamples(database);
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
