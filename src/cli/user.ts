import { type Command, Option } from 'commander';
import { UserRole } from '../values/user-roles';
import { invitationPath } from '../values/workspace-paths';
import { expectedBaseUrl } from './addresses';
import { askNewPassword } from './password-prompt';
import { printTable } from './table';
import { withDatabase } from './with-database';

const loadUsersModule = () => import('../catalogue/accounts/users.js');

const roleOption = (): Option =>
  new Option('--role <role>', 'what they may do').choices(
    Object.values(UserRole).map((role) => role.toLowerCase()),
  );
const parseRole = (typed: string): UserRole => UserRole[typed.toUpperCase() as keyof typeof UserRole];

/** Only the invitation itself goes to standard output, where programs read it. */
function printInvitation(email: string, secret: string, days: number, baseUrl: string): void {
  console.error(`Pass this invitation to ${email}. It works once, within ${days} days:`);
  console.log(secret);
  console.error(`They choose a password at this link, or a program passes it to invitationRedeem:
${baseUrl}${invitationPath(secret)}`);
}

async function runAdd(email: string, { role, name }: { role: string; name?: string }): Promise<void> {
  const { addUser, requireUnusedEmail, invite, INVITATION_DAYS } = await loadUsersModule();
  const { hashPassword, MIN_PASSWORD_LENGTH } = await import('../catalogue/accounts/passwords.js');
  const { setPassword } = await import('../catalogue/accounts/sign-in.js');
  const baseUrl = expectedBaseUrl();
  const invitation = await withDatabase(async (database) => {
    await requireUnusedEmail(database.manager, email);
    const password = await askNewPassword(MIN_PASSWORD_LENGTH);
    const hash = password ? await hashPassword(password) : undefined;
    return database.manager.transaction(async (manager) => {
      const id = await addUser(manager, { email, name, role: parseRole(role) });
      if (hash) await setPassword(manager, id, hash);
      return hash ? undefined : invite(manager, id);
    });
  });
  if (invitation) printInvitation(email, invitation.secret, INVITATION_DAYS, baseUrl);
  else console.log(`Added ${email} as ${role}.`);
}

async function runInvite(email: string, options: { resetTotp?: boolean }): Promise<void> {
  const { invite, userByEmail, INVITATION_DAYS } = await loadUsersModule();
  const baseUrl = expectedBaseUrl();
  const { secret } = await withDatabase((database) =>
    database.manager.transaction(async (manager) =>
      invite(manager, (await userByEmail(manager, email)).id, options),
    ),
  );
  printInvitation(email, secret, INVITATION_DAYS, baseUrl);
}

interface SetOptions {
  role?: string;
  name?: string;
  email?: string;
  disable?: boolean;
  enable?: boolean;
}

async function runSet(
  email: string,
  { role, disable, enable, ...named }: SetOptions,
  command: Command,
): Promise<void> {
  if (Object.keys(command.opts()).length === 0) command.error('error: say what to change');
  const { updateUser, userByEmail } = await loadUsersModule();
  const { OPERATOR } = await import('../catalogue/access/viewer.js');
  const changes = { ...named, role: role ? parseRole(role) : undefined, disabled: enable ? false : disable };
  await withDatabase((database) =>
    database.manager.transaction(async (manager) =>
      updateUser(manager, OPERATOR, (await userByEmail(manager, email)).id, changes),
    ),
  );
  console.log(`Changed ${email}.`);
}

async function runList(): Promise<void> {
  const { User } = await import('../entities/accounts/user.js');
  const users = await withDatabase(({ manager }) => manager.find(User, { order: { emailKey: 'ASC' } }));
  printTable(
    ['EMAIL', 'ROLE', 'STATE', 'NAME'],
    users.map(({ email, role, name, disabledAt, passwordHash }) => [
      email,
      role.toLowerCase(),
      disabledAt ? 'disabled' : passwordHash ? 'active' : 'invited',
      name,
    ]),
  );
}

export function addUserCommand(program: Command): void {
  const user = program.command('user').description('manage the people who can sign in');
  user
    .command('add <email>')
    .description('add a user; without a terminal, or without a password, print an invitation')
    .addOption(roleOption().makeOptionMandatory())
    .option('--name <name>', 'the name that history shows')
    .action(runAdd);
  user.command('list').description('list the users').action(runList);
  user
    .command('invite <email>')
    .description('print a new invitation, with which a user sets a new password')
    .option('--reset-totp', 'also turn off their one-time codes')
    .action(runInvite);
  user
    .command('set <email>')
    .description('change a user')
    .addOption(roleOption())
    .option('--name <name>', 'a new name')
    .option('--email <address>', 'a new address')
    .addOption(new Option('--disable', 'shut them out').conflicts('enable'))
    .option('--enable', 'let them in again')
    .action(runSet);
}
