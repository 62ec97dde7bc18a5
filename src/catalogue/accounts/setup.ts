// Makes the first admin of a catalogue, for whoever has a secret that a server printed when it started.
import { type EntityManager, LessThan, MoreThan } from 'typeorm';
import type { Database, Queryable } from '../../database/database';
import { SetupSecret } from '../../entities/accounts/setup-secret';
import { User } from '../../entities/accounts/user';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import { DAY_MS, hashSecret, randomSecret } from './credentials';
import { hashPassword } from './passwords';
import { updateProfile } from './profile';
import { addUser, lockUsers, userById } from './users';

export const SETUP_DAYS = 7;

export async function needsSetup(db: Queryable): Promise<boolean> {
  return (await db.rows('SELECT FROM user_account LIMIT 1')).length === 0;
}

/**
 * Undefined if the catalogue has a user. Earlier secrets stay valid, so that a restart or a second server does not
 * spoil a link that someone is about to open.
 */
export async function issueSetupSecret(database: Database): Promise<string | undefined> {
  if (!(await needsSetup(database))) return undefined;
  const [secret, now] = [randomSecret('pms'), Date.now()];
  await database.manager.delete(SetupSecret, { expiresAt: LessThan(new Date(now)) });
  await database.manager.insert(SetupSecret, {
    secretHash: hashSecret(secret),
    expiresAt: new Date(now + SETUP_DAYS * DAY_MS),
  });
  return secret;
}

async function requireOpenSetup(manager: EntityManager, secret: string): Promise<void> {
  const isKnown = await manager.existsBy(SetupSecret, {
    secretHash: hashSecret(secret),
    expiresAt: MoreThan(new Date()),
  });
  // Users are looked for second, so that whoever has just lost a race is told so, and not that the link is unknown.
  if (await manager.exists(User))
    throw new Refusal(RefusalCode.CONFLICT, ['secret'], 'This catalogue is set up already. Sign in instead.');
  if (!isKnown)
    throw invalid('secret', 'The link is unknown or has expired. Start the server again for a new one.');
}

export interface Setup {
  secret: string;
  catalogueName: string;
  name?: string;
  email: string;
  password: string;
}

export async function setUp(database: Database, setup: Setup): Promise<User> {
  const { secret, catalogueName, name, email, password } = setup;
  // Checked first too, so that nobody without the link can keep the server busy with hashing passwords.
  await requireOpenSetup(database.manager, secret);
  const passwordHash = await hashPassword(password);
  return database.manager.transaction(async (manager) => {
    await lockUsers(manager);
    await requireOpenSetup(manager, secret);
    const id = await addUser(manager, { email, name, role: UserRole.ADMIN });
    await manager.update(User, id, { passwordHash });
    await updateProfile(manager, { name: catalogueName });
    await manager.deleteAll(SetupSecret);
    return userById(manager, id);
  });
}
