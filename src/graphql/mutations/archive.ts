import { ArgsType, Field, ID, ObjectType } from 'type-graphql';
import { createItemType, deleteItemType, updateItemType } from '../../catalogue/archive/item-types';
import { write } from '../../catalogue/write';
import { ItemType } from '../../entities/archive/item-type';
import { ARCHIVAL_KINDS, Visibility } from '../../entities/records/record-values';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { UserRole } from '../../values/user-roles';
import {
  CollectionCreateInput,
  CollectionUpdateInput,
  CorpusCreateInput,
  CorpusUpdateInput,
  Extension,
  FondsCreateInput,
  FondsUpdateInput,
  ItemCreateInput,
  ItemTypeCreateInput,
  ItemTypeUpdateInput,
  ItemUpdateInput,
} from '../inputs/archive';
import { convertInput, LinkTo, maxListSize, resolveLinkedId } from '../inputs/fields';
import { IdArguments, RecordArguments, withInput } from './arguments';
import { kindMutations, setFields } from './kind-mutations';
import { editMutation, mutation } from './define-mutation';
import { Payload } from './payloads';
import type { Row } from '../../catalogue/reading/reader';
import type { Context } from '../context';
import { type Destination, moveUnitsTo, unitsBecomingPublic } from '../../catalogue/archive/moving';
import { withCodeSource } from '../../catalogue/archive/rules';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { present } from '../../values/collections';
import { counted } from '../../values/text';

@ArgsType()
class MoveArguments extends RecordArguments {
  @LinkTo(ARCHIVAL_KINDS, 'The unit to put it under.', 'required')
  parentId!: string;

  @Extension(
    'A new extension, if its current one is taken under the new parent. Null takes the next free number.',
  )
  extension?: string | null;
}

@ArgsType()
class MoveManyArguments implements Destination {
  @Field(() => [ID], { description: 'The units, in the order in which they are to stand.' })
  @maxListSize()
  ids!: string[];

  @Field(() => ID, { description: 'The unit to put them under. It may be their present parent.' })
  parentId!: string;

  @Field(() => ID, {
    nullable: true,
    description: 'The child to put them after. By default, they sort by code.',
  })
  afterId?: string | null;

  @Field(() => ID, { nullable: true, description: 'The child to put them before.' })
  beforeId?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Hides those that would become public by leaving a hidden unit.',
  })
  keepHidden?: boolean | null;
}

@ObjectType({ description: 'The result of a mutation of several archival units.' })
export class ArchivalUnitsPayload extends Payload {
  @Field(() => [ArchivalUnit], {
    nullable: true,
    description: 'As they are now, in the order given. Null if nothing was written.',
  })
  units?: Row[];
}

export async function writtenUnits(context: Context, ids: string[]): Promise<Row[]> {
  context.refreshReads();
  return (await Promise.all(ids.map((id) => context.loaders.byId(ArchivalUnit, id)))).filter(present);
}

const role = UserRole.EDITOR;

export const archiveMutations = [
  ...kindMutations({ kind: 'Fonds', create: FondsCreateInput, update: FondsUpdateInput }),
  ...kindMutations({
    kind: 'Corpus',
    create: CorpusCreateInput,
    update: CorpusUpdateInput,
    adjust: withCodeSource,
  }),
  ...kindMutations({
    kind: 'Collection',
    create: CollectionCreateInput,
    update: CollectionUpdateInput,
    adjust: withCodeSource,
  }),
  ...kindMutations({
    kind: 'Item',
    create: ItemCreateInput,
    update: ItemUpdateInput,
    role: UserRole.CONTRIBUTOR,
    adjust: withCodeSource,
  }),
  editMutation(
    {
      name: 'archivalUnitMove',
      description:
        'Moves a unit under another, and updates every code that derives from it. A code clash or a cycle refuses the whole move.',
      role: UserRole.CONTRIBUTOR,
      args: MoveArguments,
      returns: CatalogueRecord,
    },
    async (args, editing) => {
      const draft = await editing.unitOfWork.edit(args, ['Corpus', 'Collection', 'Item']);
      const { id, expectedVersion, ...fields } = await convertInput(args, editing, []);
      await setFields(editing.unitOfWork, draft, withCodeSource(fields, draft));
      return draft.id;
    },
  ),
  mutation(
    {
      name: 'archivalUnitsMove',
      description:
        'Moves units under a parent, or to another place among its children. They keep their extensions if those are free there, and take the next numbers otherwise.',
      role,
      args: MoveManyArguments,
      payload: ArchivalUnitsPayload,
    },
    async ({ ids, keepHidden, ...to }, context) => {
      const named = { changed: ids, cited: [to.parentId] };
      const publishedCount = await write(
        context.database,
        { viewer: context.viewer, named },
        async (unitOfWork) => {
          await resolveLinkedId(to.parentId, ARCHIVAL_KINDS, { unitOfWork, warnings: [] }, ['parentId']);
          const published = await unitsBecomingPublic(unitOfWork.db, await moveUnitsTo(unitOfWork, ids, to));
          if (!keepHidden) return published.length;
          for (const unit of published) unit.set({ visibility: Visibility.HIDDEN });
          return 0;
        },
      );
      const message = `This has made ${counted(publishedCount, 'unit')} public, which a hidden unit was above.`;
      return {
        units: await writtenUnits(context, ids),
        warnings: publishedCount > 0 ? [{ field: null, message }] : [],
      };
    },
  ),
  editMutation(
    {
      name: 'itemTypeCreate',
      description: 'Adds a type of secondary item.',
      role,
      args: withInput(ItemTypeCreateInput),
      returns: ItemType,
    },
    async ({ input }, editing) =>
      createItemType(editing.unitOfWork, await convertInput(input, editing, ['input'])),
  ),
  editMutation(
    {
      name: 'itemTypeUpdate',
      description:
        'Changes an item type. A new suffix changes the codes of its items, and of everything under them.',
      role,
      args: withInput(ItemTypeUpdateInput, IdArguments),
      returns: ItemType,
    },
    async ({ id, input }, editing) => {
      await updateItemType(editing.unitOfWork, id, await convertInput(input, editing, ['input']));
      return id;
    },
  ),
  mutation(
    {
      name: 'itemTypeDelete',
      description: 'Removes an item type that has no items.',
      role,
      args: IdArguments,
      payload: Payload,
    },
    async ({ id }, { database, viewer }) => {
      await write(database, { viewer }, (unitOfWork) => deleteItemType(unitOfWork, id));
      return {};
    },
  ),
];
