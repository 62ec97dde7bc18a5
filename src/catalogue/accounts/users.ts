import { isEmail } from 'class-validator';
import { type EntityManager, In, IsNull } from 'typeorm';
import { Lock } from '../../database/locks';
import { Credential, CredentialType } from '../../entities/accounts/credential';
import { User } from '../../entities/accounts/user';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf, isId, newId } from '../../values/ids';
import { quoted } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import type { Viewer } from '../access/viewer';
import { asRefusal } from '../writing/conflicts';
import { DAY_MS, issue, type Issued } from './credentials';
import { disableTotp } from './second-factor';

export const INVITATION_DAYS = 7;

export const emailKey = (email: string): string => email.trim().normalize('NFC').toLowerCase();

function addressFields(typed: string): Pick<User, 'email' | 'emailKey'> {
  const email = typed.trim();
  // Nothing is mailed, so an address inside a house, such as anna@archive, will do.
  if (!isEmail(email, { require_tld: false }))
    throw invalid('email', `${quoted(email)} is no e-mail address.`);
  return { email, emailKey: emailKey(email) };
}

export async function userById(manager: EntityManager, id: string | null): Promise<User> {
  const user = id && isId(id) ? await manager.findOneBy(User, { id }) : null;
  if (!user) throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No user has this id.');
  return user;
}

export async function userByEmail(manager: EntityManager, email: string): Promise<User> {
  const user = await manager.findOneBy(User, { emailKey: emailKey(email) });
  if (!user) throw new Refusal(RefusalCode.NOT_FOUND, ['email'], `No user has the address ${quoted(email)}.`);
  return user;
}

/** The user has no password, and cannot sign in, until they redeem an invitation. */
export async function addUser(
  manager: EntityManager,
  { email, role, name }: { email: string; role: UserRole; name?: string | null },
): Promise<string> {
  const [id, address] = [newId(), addressFields(email)];
  // Editors see names but not addresses.
  const shownName = name?.trim() || address.email.replace(/@.*/, '');
  await manager
    .insert(User, { id, ...address, role, name: shownName, createdAt: new Date() })
    .catch(asRefusal);
  return id;
}

/** Also the way back for a user who has lost their password. Earlier invitations stop working. */
export async function invite(
  manager: EntityManager,
  userId: string,
  { resetTotp = false } = {},
): Promise<Issued> {
  if (resetTotp) await disableTotp(manager, userId);
  await manager.delete(Credential, { userId, credentialType: CredentialType.INVITATION });
  return issue(manager, userId, CredentialType.INVITATION, {
    expiresAt: new Date(Date.now() + INVITATION_DAYS * DAY_MS),
  });
}

/** One who has only been invited does not count: the invitation may never be redeemed. */
async function hasWorkingAdmin(manager: EntityManager): Promise<boolean> {
  const admins = await manager.findBy(User, { role: UserRole.ADMIN, disabledAt: IsNull() });
  const tokens = { userId: In(idsOf(admins)), credentialType: CredentialType.API_TOKEN };
  return admins.some(({ passwordHash }) => passwordHash) || manager.existsBy(Credential, tokens);
}

export async function requireFreeAddress(manager: EntityManager, email: string): Promise<void> {
  if (!(await manager.existsBy(User, { emailKey: addressFields(email).emailKey }))) return;
  throw new Refusal(RefusalCode.CONFLICT, ['email'], 'Another user has this e-mail address.');
}

export interface UserChanges {
  name?: string;
  email?: string;
  role?: UserRole;
  disabled?: boolean;
}

/** Call in a transaction. Only a command may leave the catalogue without an admin, since only it can make a new one. */
export async function updateUser(
  manager: EntityManager,
  viewer: Viewer,
  id: string,
  { name, email, role, disabled }: UserChanges,
): Promise<void> {
  await manager.query(`SELECT pg_advisory_xact_lock(${Lock.users})`);
  const user = await userById(manager, id);
  const address = email === undefined ? user : addressFields(email);
  const readdressed = address.emailKey !== user.emailKey;
  await manager
    .update(User, id, {
      name: name?.trim() || user.name,
      email: address.email,
      emailKey: address.emailKey,
      emailVerifiedAt: readdressed ? null : user.emailVerifiedAt,
      role: role ?? user.role,
      disabledAt: (disabled ?? user.disabledAt) ? (user.disabledAt ?? new Date()) : null,
    })
    .catch(asRefusal);
  // An invitation that went to the wrong address must not work.
  if (readdressed)
    await manager.delete(Credential, { userId: id, credentialType: CredentialType.INVITATION });
  if (viewer.userId && !(await hasWorkingAdmin(manager))) {
    throw new Refusal(
      RefusalCode.CONFLICT,
      [disabled ? 'disabled' : 'role'],
      'This is the last admin. Make another one first.',
    );
  }
}
