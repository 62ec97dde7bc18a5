// Signing in from a browser, which gets its token in a cookie that no script can read.
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { AccessDenied, OPERATOR } from '../../catalogue/access/viewer';
import { proveIdentity, startSignIn } from '../../catalogue/accounts/sign-in';
import { updateUser, userById } from '../../catalogue/accounts/users';
import type { Row } from '../../catalogue/reading/reader';
import { User } from '../../entities/accounts/user';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { SignInInput } from '../inputs/accounts';
import { withInput } from './arguments';
import { mutation } from './define-mutation';
import { Payload } from './payloads';

@ObjectType({ description: 'A new session. Its token is in an HttpOnly cookie.' })
export class SessionPayload extends Payload {
  @Field(() => User, { nullable: true, description: 'Who is signed in. Null if there are `userErrors`.' })
  user?: Row | null;

  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'When the session ends, at the latest.' })
  expiresAt?: Date | null;
}

/**
 * Signs in the user that `identify` resolves to. A page of another origin is refused before that is called: it could
 * otherwise sign a visitor in to an account of its own choosing.
 */
export async function startSession(
  context: Context,
  identify: () => Promise<User>,
  remember = false,
): Promise<Partial<SessionPayload>> {
  const { database, cookie } = context;
  if (!cookie?.isSameOrigin())
    throw new AccessDenied(
      'FORBIDDEN',
      "Only this server's own pages can start a session. Use signIn, which gives a bearer token.",
    );
  const user = await identify();
  const { id, secret, expiresAt } = await startSignIn(database.manager, user, remember);
  cookie.set(secret, remember ? expiresAt : null);
  context.continueAs({ userId: user.id, role: user.role, credentialId: id, hasSession: true });
  return { user: await context.loaders.byId(User, user.id), expiresAt };
}

async function demoAdmin({ database, server: { demoAdminId } }: Context): Promise<User> {
  if (!demoAdminId) throw new AccessDenied('FORBIDDEN', 'This catalogue is not the demo. Use sessionStart.');
  return database.manager.transaction(async (manager) => {
    // An earlier visitor may have demoted or disabled the account.
    await updateUser(manager, OPERATOR, demoAdminId, { role: UserRole.ADMIN, disabled: false });
    return userById(manager, demoAdminId);
  });
}

export const sessionMutations = [
  mutation(
    {
      name: 'sessionStart',
      description:
        "Signs in like `signIn`, but sets a cookie in place of returning a token. It is for this server's own pages.",
      role: null,
      args: withInput(SignInInput),
      payload: SessionPayload,
    },
    ({ input }, context) =>
      startSession(
        context,
        () => proveIdentity(context.database, input.email, input, context.address),
        input.remember,
      ),
  ),
  mutation(
    {
      name: 'demoSessionStart',
      description: "Starts a session as the demo's admin, with no password. Any other catalogue refuses it.",
      role: null,
      payload: SessionPayload,
    },
    (_, context) => startSession(context, () => demoAdmin(context)),
  ),
];
