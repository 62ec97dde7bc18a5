// Secrets are long and random, so a fast hash is enough to keep a stolen database from giving them away.
import { randomBytes } from 'node:crypto';
import { type EntityManager, LessThan } from 'typeorm';
import type { Sql } from '../../database/database';
import { withKeptPlan } from '../../database/prepared';
import { Credential, CredentialType } from '../../entities/accounts/credential';
import { Refusal, RefusalCode } from '../../values/errors';
import { isId, newId } from '../../values/ids';
import { sha256 } from '../../values/text';
import { AccessDenied, isAdmin, type Viewer } from '../access/viewer';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

export interface Issued {
  /** Shown once, and never again. */
  secret: string;
  id: string;
  expiresAt: Date | null;
}

function newSecret(type: CredentialType): string {
  if (type === CredentialType.RECOVERY_CODE)
    return randomBytes(10)
      .toString('hex')
      .replace(/.{5}(?!$)/g, '$&-');
  return `${type === CredentialType.INVITATION ? 'pmi' : 'pm'}_${randomBytes(32).toString('hex')}`;
}

/** A recovery code is copied from paper, so its case and hyphens do not count. */
const hashOf = (secret: string): string => sha256(secret.toLowerCase().replace(/[\s-]/g, ''));

export async function issue(
  manager: EntityManager,
  userId: string,
  credentialType: CredentialType,
  { name = null, expiresAt = null }: Partial<Pick<Credential, 'name' | 'expiresAt'>> = {},
): Promise<Issued> {
  const [id, secret, now] = [newId(), newSecret(credentialType), new Date()];
  await manager.delete(Credential, { userId, expiresAt: LessThan(now) });
  await manager.insert(Credential, {
    id,
    userId,
    credentialType,
    secretHash: hashOf(secret),
    name,
    createdAt: now,
    expiresAt,
  });
  return { secret, id, expiresAt };
}

export function findCredential(
  manager: EntityManager,
  credentialType: CredentialType,
  secret: string,
): Promise<Credential | null> {
  return manager
    .findOneBy(Credential, { credentialType, secretHash: hashOf(secret) })
    .then((found) => (found?.expiresAt && found.expiresAt <= new Date() ? null : found));
}

/** Of two requests with one single-use secret, only the one that deletes it succeeds. */
export async function spend(manager: EntityManager, { id }: Credential): Promise<boolean> {
  return (await manager.delete(Credential, { id })).affected === 1;
}

export async function revoke(manager: EntityManager, viewer: Viewer, id: string): Promise<void> {
  const own = isAdmin(viewer) ? {} : { userId: viewer.userId ?? id };
  if (isId(id) && (await manager.delete(Credential, { id, ...own })).affected) return;
  throw new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No token or sign-in has this id.');
}

/** The viewer behind a bearer token. The role is read each time, so a change takes effect at once. */
export async function authenticate(sql: Sql, token: string): Promise<Viewer> {
  const values = [hashOf(token), [CredentialType.SIGN_IN, CredentialType.API_TOKEN]];
  const statement = `SELECT u.id AS "userId", u.role, c.id AS "credentialId",
       coalesce(c.last_used_at < now() - interval '5 minutes', true) AS "isStale"
     FROM credential c JOIN user_account u ON u.id = c.user_id
     WHERE c.secret_hash = $1 AND c.credential_type = ANY ($2) AND u.disabled_at IS NULL
       AND (c.expires_at IS NULL OR c.expires_at > now())`;
  const [found] = await sql.rows<Viewer & { isStale: boolean }>(withKeptPlan(statement, values), values);
  if (!found)
    throw new AccessDenied(
      'UNAUTHENTICATED',
      'The token is unknown, expired or revoked. Remove it, or sign in again.',
    );
  const { isStale, ...viewer } = found;
  if (isStale)
    await sql.rows('UPDATE credential SET last_used_at = now() WHERE id = $1', [viewer.credentialId]);
  return viewer;
}
