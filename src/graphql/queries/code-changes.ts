import { Arg, Ctx, Field, ID, InputType, Int, ObjectType, Query, Resolver } from 'type-graphql';
import type { Row } from '../../catalogue/reading/reader';
import { write } from '../../catalogue/write';
import type { Context } from '../context';
import { Code, Extension } from '../inputs/archive';
import { convertInput, InputField, Language, LinkTo } from '../inputs/fields';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { MOST_CODE_CHANGES, previewCodeChanges } from '../../catalogue/archive/code-changes';
import { moveUnitsTo } from '../../catalogue/archive/moving';
import { withCodeSource } from '../../catalogue/archive/rules';
import { withArticle } from '../../catalogue/records/kind-names';
import type { Fields } from '../../catalogue/records/states';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { present } from '../../values/collections';
import { invalid, Refusal } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import { validate } from 'class-validator';
import { LONGEST_LIST } from '../../values/fields/limits';
import { refusalsOf } from '../request/validation';

@InputType({ description: 'An edit that may change codes. Its fields mean what they do in the mutations.' })
class CodeChangeInput {
  @LinkTo(
    ARCHIVAL_KINDS,
    'Their new parent, as in `archivalUnitsMove`. Null takes an item out of the archive.',
  )
  parentId?: string | null;
  @Code('A new code.') code?: string | null;
  @Extension('A new extension.') extension?: string | null;
  @InputField(() => ID, { description: 'For items: a new type.' }) typeId?: string | null;
  @Language({ description: 'For items: a new language.' }) language?: string | null;
}

@ObjectType({ description: 'A code that would change.' })
class CodeChange {
  @Field(() => ArchivalUnit, { description: 'The unit, with its present code.' })
  unit!: Row;

  @Field(() => String, {
    nullable: true,
    description: 'The code that it would get. Null if it would leave the archive.',
  })
  newCode!: string | null;
}

@ObjectType({ description: 'What an edit would do to codes.' })
class CodeChangePreview {
  @Field(() => Int, { description: 'How many units would get another code.' })
  totalCount!: number;

  @Field(() => Int, {
    description: 'How many of the edited units would become public, by leaving a hidden unit.',
  })
  publishedCount!: number;

  @Field(() => [CodeChange], { description: `Up to ${MOST_CODE_CHANGES} of them, from the top down.` })
  changes!: CodeChange[];

  @Field(() => String, {
    nullable: true,
    description:
      'Why the edit would be refused. A clash among the codes that are not listed is found only by the edit itself.',
  })
  problem!: string | null;
}

async function rehearse(
  unitOfWork: UnitOfWork,
  ids: string[],
  input: CodeChangeInput,
): ReturnType<typeof previewCodeChanges> {
  const { parentId, ...fields } = (await convertInput(input, { unitOfWork, warnings: [] }, [])) as Fields &
    CodeChangeInput;
  if (parentId) await moveUnitsTo(unitOfWork, ids, { parentId });
  for (const id of ids) {
    const unit = await unitOfWork.edit({ id }, ARCHIVAL_KINDS);
    const foreign = [
      ...(unit.is('Item') ? ['code'] : ['typeId', 'language']),
      ...(unit.is('Fonds') ? ['extension'] : []),
    ].find((name) => name in fields);
    if (parentId === null && !unit.is('Item'))
      throw invalid('parentId', 'Only an item can leave the archive.');
    if (foreign) throw invalid(foreign, `${withArticle(unit.kind)} takes no ${foreign}.`.replace(/^a/, 'A'));
    if (unit.is('Item') && parentId === null) unit.set({ parentId });
    unit.set(unit.is('Corpus', 'Collection', 'Item') ? withCodeSource(fields, unit) : fields);
  }
  return previewCodeChanges(unitOfWork);
}

@Resolver()
export class CodeChangesResolver {
  @Query(() => CodeChangePreview, {
    description: `The codes that a move, or a new code, extension, type or language would change. Nothing is stored. ${needsRole(UserRole.EDITOR)}`,
  })
  async codeChangePreview(
    @Arg('ids', () => [ID], { description: `The units to edit, at most ${LONGEST_LIST}.` }) ids: string[],
    @Arg('input', () => CodeChangeInput, { description: 'The edit.', validate: false })
    input: CodeChangeInput,
    @Ctx() { database, viewer, loaders }: Context,
  ): Promise<CodeChangePreview> {
    requireRole(viewer, UserRole.EDITOR);
    try {
      const [refusal] = refusalsOf(await validate(input, { forbidUnknownValues: false }));
      if (refusal) throw refusal;
      if (ids.length > LONGEST_LIST) throw invalid('ids', `Give at most ${LONGEST_LIST} units.`);
      const options = { viewer, dryRun: true, batchSize: MOST_CODE_CHANGES };
      const { changes, ...counts } = await write(database, options, (unitOfWork) =>
        rehearse(unitOfWork, ids, input),
      );
      const loaded = await Promise.all(
        changes.map(async ({ id, after }) => {
          const unit = await loaders.byId(ArchivalUnit, id);
          return unit && { unit, newCode: after };
        }),
      );
      return { ...counts, changes: loaded.filter(present), problem: null };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { totalCount: 0, publishedCount: 0, changes: [], problem: error.message };
    }
  }
}
