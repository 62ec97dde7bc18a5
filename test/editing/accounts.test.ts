import { TOTP } from 'otpauth';
import { catalogueForEach } from '../support/catalogue';
import { client } from '../support/client';
import { quickPasswords } from '../support/passwords';

const useRealCost = quickPasswords();
const catalogue = catalogueForEach();
const [email, password] = ['Ann@Library.example', 'correct horse battery'];

let admin, invitation, userId;
beforeEach(async () => {
  admin = await catalogue.signedIn('ADMIN');
  const invited = await admin.mutate(
    'userInvite',
    { input: { email, role: 'EDITOR' } },
    'invitation user { id }',
  );
  [invitation, userId] = [invited.invitation, invited.user.id];
});

const redeem = (input = {}) =>
  catalogue.refusal('invitationRedeem', { input: { invitation, password, ...input } });
const refusal = (input = {}) => catalogue.refusal('signIn', { input: { email, password, ...input } });
async function signIn(input = {}) {
  const { token, ...rest } = await catalogue.mutate(
    'signIn',
    { input: { email: email.toUpperCase(), password, ...input } },
    'token credentialId expiresAt',
  );
  return { ...client(catalogue.address, token), ...rest };
}
const works = async (user) =>
  (await user.request('{ viewer { id } }')).errors?.[0].extensions.code !== 'UNAUTHENTICATED';
const letTimePass = (table, column, interval) =>
  catalogue.database.rows(`UPDATE ${table} SET ${column} = ${column} - $1::interval`, [interval]);

test('there is no password until an invitation sets one, and that works once', async () => {
  expect([await refusal(), await refusal({ password: '' })]).toEqual([
    'INVALID input.password',
    'INVALID input.password',
  ]);
  expect(await works(client(catalogue.address, invitation))).toBe(false);
  expect(await redeem({ password: 'short' })).toBe('INVALID input.password');
  expect((await Promise.all([redeem({ name: 'Ann' }), redeem({ name: 'Ann' })])).sort()).toEqual([
    'INVALID input.invitation',
    undefined,
  ]);
  expect(await (await signIn()).query('{ viewer { name email role emailVerifiedAt } }')).toEqual({
    viewer: { name: 'Ann', email, role: 'EDITOR', emailVerifiedAt: expect.any(String) },
  });
});

test('an invitation expires, and a new one replaces it', async () => {
  await letTimePass('credential', 'expires_at', '8 days');
  expect(await redeem()).toBe('INVALID input.invitation');
  const first = await admin.mutate('userReinvite', { id: userId }, 'invitation');
  const second = await admin.mutate('userReinvite', { id: userId }, 'invitation');
  expect([await redeem(first), await redeem(second)]).toEqual(['INVALID input.invitation', undefined]);
});

test('no secret is stored as it was given', async () => {
  useRealCost();
  await redeem();
  const user = await signIn();
  const { token } = await user.mutate('apiTokenCreate', { input: { name: 'script' } }, 'token');
  const stored = JSON.stringify(
    await catalogue.database.rows('SELECT * FROM user_account u JOIN credential c ON c.user_id = u.id'),
  );
  for (const secret of [password, user.token.slice(3), token.slice(3)]) expect(stored).not.toContain(secret);
  expect(stored).toContain('"scrypt$32768$8$3$');
});

test('a sign-in lasts half a day, a remembered one a month, and either can be revoked', async () => {
  await redeem();
  const [short, remembered, revoked, leaving] = [
    await signIn(),
    await signIn({ remember: true }),
    await signIn(),
    await signIn(),
  ];
  expect(await (await catalogue.editor()).refusal('credentialRevoke', { id: revoked.credentialId })).toBe(
    'NOT_FOUND id',
  );
  await short.mutate('credentialRevoke', { id: revoked.credentialId });
  await leaving.mutate('signOut');
  const working = () => Promise.all([short, remembered, revoked, leaving].map(works));
  expect(await working()).toEqual([true, true, false, false]);
  await letTimePass('credential', 'expires_at', '13 hours');
  expect(await working()).toEqual([false, true, false, false]);
  await letTimePass('credential', 'expires_at', '30 days');
  expect(await works(remembered)).toBe(false);
});

test('a bad token is refused with 401, and is not taken for nobody', async () => {
  const response = await fetch(`${catalogue.address}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: 'Bearer pm_0' },
    body: '{"query":"{ works { totalCount } }"}',
  });
  expect([response.status, await response.json()]).toEqual([
    401,
    { errors: [{ message: expect.any(String), extensions: { code: 'UNAUTHENTICATED' } }] },
  ]);
});

test('a new password takes the old one, and ends the other sign-ins', async () => {
  await redeem();
  const [here, elsewhere] = [await signIn(), await signIn()];
  const newPassword = 'another long password';
  expect(await here.refusal('passwordChange', { input: { password: 'wrong', newPassword } })).toBe(
    'INVALID input.password',
  );
  await here.mutate('passwordChange', { input: { password, newPassword } });
  expect([
    await works(here),
    await works(elsewhere),
    await refusal(),
    await refusal({ password: newPassword }),
  ]).toEqual([true, false, 'INVALID input.password', undefined]);
});

test('one-time codes and recovery codes each work once, and an invitation does not get round them', async () => {
  await redeem();
  const user = await signIn();
  const { secret, uri } = await user.mutate('totpStart', { input: { password } }, 'secret uri');
  expect(uri).toMatch(/^otpauth:\/\/totp\/Pressmark/);
  expect(await refusal()).toBeUndefined();
  const [now, next, late] = [0, 1, 10].map((steps) =>
    new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 }),
  );
  expect(await user.refusal('totpConfirm', { code: late })).toBe('INVALID code');
  const { recoveryCodes } = await user.mutate('totpConfirm', { code: now }, 'recoveryCodes');
  expect(new Set(recoveryCodes).size).toBe(10);

  const WRONG = 'INVALID input.code';
  expect([
    await refusal(),
    await refusal({ code: now }),
    await refusal({ code: next }),
    await refusal({ code: next }),
  ]).toEqual(['CODE_REQUIRED input.code', WRONG, undefined, WRONG]);
  for (let time = 0; time < 5; time++) expect(await refusal()).toBe('CODE_REQUIRED input.code');
  const code = recoveryCodes[3].toUpperCase();
  expect([await refusal({ code }), await refusal({ code })]).toEqual([undefined, WRONG]);

  await redeem(await admin.mutate('userReinvite', { id: userId }, 'invitation'));
  expect(await refusal()).toBe('CODE_REQUIRED input.code');
  await admin.mutate('userReinvite', { id: userId, resetTotp: true });
  expect(await refusal()).toBeUndefined();
});

test.each([email, 'unknown@library.example'])(
  'guessing at %s is throttled, even all at once',
  async (address) => {
    await redeem();
    const answers = await Promise.all(
      Array.from({ length: 12 }, (_, n) => refusal({ email: address, password: `guess ${n}` })),
    );
    expect(answers.sort()).toEqual([
      ...Array(5).fill('INVALID input.password'),
      ...Array(7).fill('THROTTLED'),
    ]);
    expect(await refusal({ email: address })).toBe('THROTTLED');
    await letTimePass('sign_in_attempt', 'last_at', '61 seconds');
    expect(await refusal({ email: address })).toBe(address === email ? undefined : 'INVALID input.password');
  },
);

test('a change of role takes effect at once, and a disabled user is shut out', async () => {
  await redeem();
  const user = await signIn();
  await admin.mutate('userUpdate', { id: userId, input: { role: 'READER' } });
  expect((await user.send('workCreate', { input: { title: 'T' } })).errors[0].extensions.code).toBe(
    'FORBIDDEN',
  );
  await admin.mutate('userUpdate', { id: userId, input: { disabled: true } });
  expect([await works(user), await refusal()]).toEqual([false, 'INVALID input.password']);
  await admin.mutate('userUpdate', { id: userId, input: { disabled: false } });
  expect(await works(user)).toBe(true);
});

test('addresses are unique and checked, and the last admin stays', async () => {
  const invite = (address) => admin.refusal('userInvite', { input: { email: address, role: 'READER' } });
  expect([await invite(email.toLowerCase()), await invite('nobody')]).toEqual([
    'CONFLICT input.email',
    'INVALID input.email',
  ]);
  await admin.mutate('userUpdate', { id: userId, input: { role: 'ADMIN' } });
  expect(await admin.refusal('userUpdate', { id: admin.id, input: { role: 'EDITOR' } })).toBe(
    'CONFLICT input.role',
  );
  expect(await admin.refusal('userUpdate', { id: admin.id, input: { disabled: true } })).toBe(
    'CONFLICT input.disabled',
  );
});
