// What all mutations have in common: the role check, validation, and mistakes as `userErrors`.
import { validate } from 'class-validator';
import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import { AccessDenied, needsRole, requireRole } from '../../catalogue/access/viewer';
import { findReusedBarcodes } from '../../catalogue/archive/barcodes';
import { write } from '../../catalogue/write';
import type { Draft } from '../../catalogue/writing/draft';
import type { NamedRecords } from '../../catalogue/writing/turns';
import type { Entity } from '../../database/tables';
import { invalid, Refusal } from '../../values/errors';
import { barcodeAmong } from '../../values/identifiers';
import { idsOf, isId } from '../../values/ids';
import type { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { refusalsOf } from '../request/validation';
import { duplicateWarnings } from './duplicate-warnings';
import { visibilityWarnings } from './visibility-warnings';
import type { Editing } from '../inputs/editing';
import { type Payload, payloadOf, type UserError, type UserWarning } from './payloads';

interface Signature<Arguments> {
  name: string;
  description: string;
  /** The lowest role that may call the mutation. Null lets anyone call it. */
  role: UserRole | null;
  args?: Entity<Arguments>;
  /** For what reaches beyond the catalogue, such as the server's directories: on the demo, anyone can be an admin. */
  isOffOnDemo?: boolean;
}

/** Ends a mutation with several user errors. */
export class Refusals extends Error {
  constructor(readonly all: Refusal[]) {
    super(all[0]?.message);
  }
}

/** Refuses every string, at any depth of the arguments, that PostgreSQL cannot store. */
function unstorableIn(value: unknown, path: string[]): Refusal[] {
  if (typeof value === 'string') {
    if (value.includes('\0')) return [invalid(path, 'Text cannot hold a NUL character.')];
    return value.isWellFormed() ? [] : [invalid(path, 'The text holds half of a Unicode surrogate pair.')];
  }
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => unstorableIn(inner, [...path, key]));
}

/** A refusal from the catalogue names a record's field, such as `title`. The client knows it as `input.title`. */
function userError({ code, field, message }: Refusal, args: object): UserError {
  const [first] = field;
  if (first === undefined) return { code, field: null, message };
  return { code, field: 'input' in args && !(first in args) ? ['input', ...field] : field, message };
}

/**
 * Declares a mutation. `run` returns the fields of the payload, and a `Refusal` that it throws becomes a user error.
 * The payload then has the fields of `whenRefused`.
 *
 *     mutation({ name: 'signOut', description: '...', role, payload: Payload }, async (args, context) => ({}));
 */
export function mutation<Arguments extends object>(
  {
    name,
    description,
    role,
    args: argumentsType,
    payload,
    isOffOnDemo,
    whenRefused,
  }: Signature<Arguments> & { payload: Entity; whenRefused?: object },
  run: (args: Arguments, context: Context) => Promise<object>,
): Entity {
  // TypeGraphQL's own validation is off: it would throw instead of giving `userErrors`, and before the role check.
  const allArguments: ReturnType<typeof Args> = argumentsType
    ? Args(() => argumentsType, { validate: false })
    : () => undefined;
  const allowed = role ? needsRole(role) : 'Anyone may call it.';

  @Resolver()
  class MutationResolver {
    @Mutation(() => payload, { description: `${description} ${allowed}` })
    async [name](@Ctx() context: Context, @allArguments args = {} as Arguments): Promise<Payload> {
      if (role) requireRole(context.viewer, role);
      if (isOffOnDemo && context.server.demoAdminId)
        throw new AccessDenied('FORBIDDEN', 'The demo does not allow this, since anyone can be its admin.');
      let refusals = unstorableIn(args, []);
      if (refusals.length === 0) refusals = refusalsOf(await validate(args, { forbidUnknownValues: false }));
      try {
        if (refusals.length === 0) return { userErrors: [], warnings: [], ...(await run(args, context)) };
      } catch (error) {
        if (!(error instanceof Refusal || error instanceof Refusals)) throw error;
        refusals = error instanceof Refusals ? error.all : [error];
      } finally {
        context.refreshReads();
      }
      return {
        ...whenRefused,
        userErrors: refusals.map((refusal) => userError(refusal, args)),
        warnings: [],
      };
    }
  }
  return MutationResolver;
}

function idsIn(value: unknown): string[] {
  if (typeof value === 'string') return isId(value) ? [value] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(idsIn) : [];
}

/** A mutation takes the records that it changes as arguments, and those that it only links to within its `input`. */
function recordsNamedIn({ input, ...others }: { input?: unknown }): NamedRecords {
  return { changed: idsIn(others), cited: idsIn(input) };
}

async function barcodeWarnings({ database, viewer }: Context, drafts: Draft[]): Promise<UserWarning[]> {
  const items = drafts.filter(
    (draft) => draft.is('Item') && draft.changes('identifiers') && barcodeAmong(draft.state.identifiers),
  );
  return (await findReusedBarcodes(database, viewer, idsOf(items))).map(({ message }) => ({
    field: null,
    message,
  }));
}

/** Declares a mutation that runs in a unit of work. Its payload has the entity whose id `edit` returns. */
export function editMutation<Arguments extends object>(
  signature: Signature<Arguments> & { returns: Entity },
  edit: (args: Arguments, editing: Editing) => Promise<string>,
): Entity {
  const { type, field } = payloadOf(signature.returns);
  return mutation({ ...signature, payload: type }, async (args, context) => {
    const { id, warnings, drafts } = await write(
      context.database,
      { viewer: context.viewer, named: recordsNamedIn(args) },
      async (unitOfWork) => {
        const editing: Editing = { unitOfWork, warnings: [] };
        return { id: await edit(args, editing), warnings: editing.warnings, drafts: unitOfWork.openDrafts };
      },
    );
    context.refreshReads();
    const record = await context.loadersWithDeleted.byId(signature.returns, id);
    const choseVisibility = 'visibility' in { ...args, ...(args as { input?: object }).input };
    return {
      [field]: record,
      warnings: [
        ...warnings,
        ...visibilityWarnings({ drafts, record, choseVisibility }),
        ...(await barcodeWarnings(context, drafts)),
        // A merge, a split or a revert has no input, and makes records alike on purpose.
        ...('input' in args ? await duplicateWarnings(context, id, drafts, args.input) : []),
      ],
    };
  });
}
