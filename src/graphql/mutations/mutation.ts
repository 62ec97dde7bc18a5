// What all mutations have in common: the role check, validation, and mistakes as `userErrors`.
import { validate } from 'class-validator';
import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { type UnitOfWork, write } from '../../catalogue/writing/unit-of-work';
import type { Entity } from '../../database/tables';
import { invalid, Refusal } from '../../values/errors';
import type { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { refusalsOf } from '../errors';
import { exposureWarnings } from './exposure';
import { type Payload, payloadOf, type UserError, type UserWarning } from './payloads';

interface Signature<Arguments> {
  name: string;
  description: string;
  /** The least role that may call it. Null lets anyone. */
  role: UserRole | null;
  args?: Entity<Arguments>;
}

/** PostgreSQL cannot store these, in any field. */
function unstorableIn(value: unknown, path: string[]): Refusal[] {
  if (typeof value === 'string') {
    if (value.includes('\0')) return [invalid(path, 'Text cannot hold a NUL character.')];
    return value.isWellFormed() ? [] : [invalid(path, 'The text holds half of a Unicode surrogate pair.')];
  }
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => unstorableIn(inner, [...path, key]));
}

/** The catalogue names the fields of a record, which a mutation has under `input`. */
function userError({ code, field, message }: Refusal, args: object): UserError {
  const [first] = field;
  if (first === undefined) return { code, field: null, message };
  return { code, field: 'input' in args && !(first in args) ? ['input', ...field] : field, message };
}

export function mutation<Arguments extends object>(
  { name, description, role, args: argumentsType, payload }: Signature<Arguments> & { payload: Entity },
  run: (args: Arguments, context: Context) => Promise<object>,
): Entity {
  // TypeGraphQL's own validation would throw, and before the role is checked.
  const allArguments: ReturnType<typeof Args> = argumentsType
    ? Args(() => argumentsType, { validate: false })
    : () => undefined;
  const allowed = role ? needsRole(role) : 'Anyone may call it.';

  @Resolver()
  class MutationResolver {
    @Mutation(() => payload, { description: `${description} ${allowed}` })
    async [name](@Ctx() context: Context, @allArguments args = {} as Arguments): Promise<Payload> {
      if (role) requireRole(context.viewer, role);
      let refusals = unstorableIn(args, []);
      if (refusals.length === 0) refusals = refusalsOf(await validate(args, { forbidUnknownValues: false }));
      try {
        if (refusals.length === 0) return { userErrors: [], warnings: [], ...(await run(args, context)) };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refusals = [error];
      } finally {
        context.forgetReads();
      }
      return { userErrors: refusals.map((refusal) => userError(refusal, args)), warnings: [] };
    }
  }
  return MutationResolver;
}

/** One attempt at a write. */
export interface Editing {
  unit: UnitOfWork;
  warnings: UserWarning[];
}

/** A mutation that runs in a unit of work, and answers with the entity whose id `edit` returns. */
export function editMutation<Arguments extends object>(
  signature: Signature<Arguments> & { returns: Entity },
  edit: (args: Arguments, editing: Editing) => Promise<string>,
): Entity {
  const { type, field } = payloadOf(signature.returns);
  return mutation({ ...signature, payload: type }, async (args, context) => {
    const { id, warnings, drafts } = await write(
      context.database,
      { viewer: context.viewer },
      async (unit) => {
        const editing: Editing = { unit, warnings: [] };
        return { id: await edit(args, editing), warnings: editing.warnings, drafts: unit.openDrafts };
      },
    );
    context.forgetReads();
    const record = await context.loadersWithDeleted.byId(signature.returns, id);
    const choseVisibility = 'visibility' in { ...args, ...(args as { input?: object }).input };
    return {
      [field]: record,
      warnings: [...warnings, ...exposureWarnings({ drafts, record, choseVisibility })],
    };
  });
}
