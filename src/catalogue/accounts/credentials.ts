// Credentials are the secrets that the server hands out: sign-in tokens, API tokens, invitations and recovery
// codes. Only their hashes are stored. A fast hash is enough, because the secrets are long and random.
import { randomBytes } from 'node:crypto';
import { type EntityManager, LessThan } from 'typeorm';
import type { Queryable } from '../../database/database';
import { withCachedPlan } from '../../database/prepared';
import { Credential, CredentialType } from '../../entities/accounts/credential';
import { Refusal, RefusalCode } from '../../values/errors';
import { isId, newId } from '../../values/ids';
import { sha256 } from '../../values/text';
import { AccessDenied, isAdmin, type Viewer } from '../access/viewer';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

export interface IssuedCredential {
  /** Only its hash is stored, so the secret cannot be shown again. */
  secret: string;
  id: string;
  expiresAt: Date | null;
}

export const randomSecret = (prefix: string): string => `${prefix}_${randomBytes(32).toString('hex')}`;

function newSecret(type: CredentialType): string {
  if (type === CredentialType.RECOVERY_CODE)
    return randomBytes(10)
      .toString('hex')
      .replace(/.{5}(?!$)/g, '$&-');
  return randomSecret(type === CredentialType.INVITATION ? 'pmi' : 'pm');
}

/** Ignores case, spaces and hyphens, because a recovery code is typed in from paper. */
export const hashSecret = (secret: string): string => sha256(secret.toLowerCase().replace(/[\s-]/g, ''));

/** Creates a credential, and deletes the user's expired ones. */
export async function issue(
  manager: EntityManager,
  userId: string,
  credentialType: CredentialType,
  { name = null, expiresAt = null }: Partial<Pick<Credential, 'name' | 'expiresAt'>> = {},
): Promise<IssuedCredential> {
  const [id, secret, now] = [newId(), newSecret(credentialType), new Date()];
  await manager.delete(Credential, { userId, expiresAt: LessThan(now) });
  await manager.insert(Credential, {
    id,
    userId,
    credentialType,
    secretHash: hashSecret(secret),
    name,
    createdAt: now,
    expiresAt,
  });
  return { secret, id, expiresAt };
}

/** Null if the secret is unknown or has expired. */
export function findCredential(
  manager: EntityManager,
  credentialType: CredentialType,
  secret: string,
): Promise<Credential | null> {
  return manager
    .findOneBy(Credential, { credentialType, secretHash: hashSecret(secret) })
    .then((found) => (found?.expiresAt && found.expiresAt <= new Date() ? null : found));
}

/** Deletes a single-use credential. If two requests race for it, only one resolves to true. */
export async function consumeCredential(manager: EntityManager, { id }: Credential): Promise<boolean> {
  return (await manager.delete(Credential, { id })).affected === 1;
}

/** An admin may revoke any credential, and other users only their own. */
export async function revokeCredential(manager: EntityManager, viewer: Viewer, id: string): Promise<void> {
  const ownerFilter = isAdmin(viewer) ? {} : { userId: viewer.userId ?? id };
  if (isId(id) && (await manager.delete(Credential, { id, ...ownerFilter })).affected) return;
  throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No token or sign-in has this id.');
}

/**
 * Finds the viewer for a bearer token. The role is read on each request, so a change of role applies at once.
 */
export async function authenticate(db: Queryable, token: string): Promise<Viewer> {
  const values = [hashSecret(token), [CredentialType.SIGN_IN, CredentialType.API_TOKEN]];
  const statement = `SELECT u.id AS "userId", u.role, c.id AS "credentialId",
       coalesce(c.last_used_at < now() - interval '5 minutes', true) AS "isStale"
     FROM credential c JOIN user_account u ON u.id = c.user_id
     WHERE c.secret_hash = $1 AND c.credential_type = ANY ($2) AND u.disabled_at IS NULL
       AND (c.expires_at IS NULL OR c.expires_at > now())`;
  const [found] = await db.rows<Viewer & { isStale: boolean }>(withCachedPlan(statement, values), values);
  if (!found)
    throw new AccessDenied(
      'UNAUTHENTICATED',
      'The token is unknown, expired or revoked. Remove it, or sign in again.',
    );
  const { isStale, ...viewer } = found;
  if (isStale)
    await db.rows('UPDATE credential SET last_used_at = now() WHERE id = $1', [viewer.credentialId]);
  return viewer;
}
