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
import { rethrowAsRefusal } from '../writing/conflicts';
import { DAY_MS, issue, type IssuedCredential } from './credentials';
import { disableTotp } from './second-factor';

export const INVITATION_DAYS = 7;

/** The form in which e-mail addresses are compared. */
export const emailKey = (email: string): string => email.trim().normalize('NFC').toLowerCase();

function emailFields(typed: string): Pick<User, 'email' | 'emailKey'> {
  const email = typed.trim();
  // Pressmark sends no mail, so a local address such as anna@archive is enough.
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
  const [id, address] = [newId(), emailFields(email)];
  // Editors may see names but not e-mail addresses, so the default name leaves out the domain.
  const shownName = name?.trim() || address.email.replace(/@.*/, '');
  await manager
    .insert(User, { id, ...address, role, name: shownName, createdAt: new Date() })
    .catch(rethrowAsRefusal);
  return id;
}

/** Issues an invitation in place of any earlier one. This is also how a lost password is reset. */
export async function invite(
  manager: EntityManager,
  userId: string,
  { resetTotp = false } = {},
): Promise<IssuedCredential> {
  if (resetTotp) await disableTotp(manager, userId);
  await manager.delete(Credential, { userId, credentialType: CredentialType.INVITATION });
  return issue(manager, userId, CredentialType.INVITATION, {
    expiresAt: new Date(Date.now() + INVITATION_DAYS * DAY_MS),
  });
}

/** Whether an admin has a password or an API token. An invitation is not enough: it may never be redeemed. */
async function hasActiveAdmin(manager: EntityManager): Promise<boolean> {
  const admins = await manager.findBy(User, { role: UserRole.ADMIN, disabledAt: IsNull() });
  const tokens = { userId: In(idsOf(admins)), credentialType: CredentialType.API_TOKEN };
  return admins.some(({ passwordHash }) => passwordHash) || manager.existsBy(Credential, tokens);
}

export async function requireUnusedEmail(manager: EntityManager, email: string): Promise<void> {
  if (!(await manager.existsBy(User, { emailKey: emailFields(email).emailKey }))) return;
  throw new Refusal(RefusalCode.CONFLICT, ['email'], 'Another user has this e-mail address.');
}

/** Makes the transactions that depend on which users there are take turns. */
export async function lockUsers(manager: EntityManager): Promise<void> {
  await manager.query(`SELECT pg_advisory_xact_lock(${Lock.users})`);
}

export interface UserChanges {
  name?: string;
  email?: string;
  role?: UserRole;
  disabled?: boolean;
}

/**
 * Call in a transaction. Through the API the last admin cannot be demoted or disabled. On the command line
 * that is allowed, because a command can also add a new admin.
 */
export async function updateUser(
  manager: EntityManager,
  viewer: Viewer,
  id: string,
  { name, email, role, disabled }: UserChanges,
): Promise<void> {
  await lockUsers(manager);
  const user = await userById(manager, id);
  const address = email === undefined ? user : emailFields(email);
  const emailChanged = address.emailKey !== user.emailKey;
  await manager
    .update(User, id, {
      name: name?.trim() || user.name,
      email: address.email,
      emailKey: address.emailKey,
      emailVerifiedAt: emailChanged ? null : user.emailVerifiedAt,
      role: role ?? user.role,
      disabledAt: (disabled ?? user.disabledAt) ? (user.disabledAt ?? new Date()) : null,
    })
    .catch(rethrowAsRefusal);
  // An invitation that went to the wrong address must not work.
  if (emailChanged)
    await manager.delete(Credential, { userId: id, credentialType: CredentialType.INVITATION });
  if (viewer.userId && !(await hasActiveAdmin(manager))) {
    throw new Refusal(
      RefusalCode.CONFLICT,
      [disabled ? 'disabled' : 'role'],
      'This is the last admin. Make another one first.',
    );
  }
}
