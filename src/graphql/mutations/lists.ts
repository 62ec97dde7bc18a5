// Declares three mutations for each owned list, such as `identifierAdd`, `identifierRemove` and `identifierReorder`.
import { IsOptional, Min, ValidateNested } from 'class-validator';
import { ArgsType, Field, ID, Int } from 'type-graphql';
import { ListEditor } from '../../catalogue/editing/list-edits';
import { anyOf } from '../../catalogue/records/kind-names';
import { lists } from '../../catalogue/records/lists';
import type { Fields, ListName } from '../../catalogue/records/states';
import { vocabularies } from '../../catalogue/records/vocabularies';
import type { Draft } from '../../catalogue/writing/draft';
import type { Entity } from '../../database/tables';
import { ownersOf } from '../../entities/owned-lists/owned-list-row';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { RECORD_KINDS } from '../../entities/records/record-values';
import { AgentType } from '../../values/names';
import { UserRole } from '../../values/user-roles';
import { ContributionInput, ContributionKey, contributionRow, relatorOf } from '../inputs/contribution-rows';
import { descriptionLists } from '../inputs/description-rows';
import { resolveLinkedId, maxListSize, cleanLine } from '../inputs/fields';
import { identifierFields, IdentifierInput, IdentifierKey, identifierRow } from '../inputs/identifier-rows';
import { membershipRow, SeriesMembershipInput } from '../inputs/membership-rows';
import { AgentNameInput, nameRow } from '../inputs/name-rows';
import { termRow } from '../inputs/term-rows';
import { RecordArguments } from './arguments';
import { editMutation } from './define-mutation';
import type { Editing } from '../inputs/editing';

interface ListMutations<Input, Key> {
  list: ListName;
  /** The prefix of the mutations' names, and the words that describe their `input`. */
  noun: [string, string];
  input: [
    type: object,
    rowOf: (input: Input, editing: Editing, path: string[], owner: Draft) => Fields | Promise<Fields>,
  ];
  /** The argument that identifies one row, and how it becomes the fields that tell that row from the others. */
  key: [
    type: object,
    description: string,
    rowOf: (key: Key, editing: Editing, path: string[], editor: ListEditor) => Fields | Promise<Fields>,
  ];
}

const nestedUnlessScalar = (type: object): PropertyDecorator =>
  type === String || type === ID || type === Int ? () => undefined : ValidateNested();

function listMutations<Input, Key>({
  list,
  noun: [name, words],
  input: [inputType, inputRow],
  key: [keyType, keyDescription, keyRow],
}: ListMutations<Input, Key>): Entity[] {
  const owners = ownersOf(lists[list].entity);
  const role = owners.includes('Item') ? UserRole.CONTRIBUTOR : UserRole.EDITOR;
  const listPhrase = `the \`${list}\` of ${owners === RECORD_KINDS ? 'any record' : anyOf(owners)}`;

  @ArgsType()
  class AddArguments extends RecordArguments {
    @Field(() => inputType, { description: `The ${words}.` })
    @nestedUnlessScalar(inputType)
    input!: Input;

    @Field(() => Int, {
      nullable: true,
      description: 'Its position in the list, from 0. By default it goes last.',
    })
    @IsOptional()
    @Min(0)
    at?: number | null;
  }

  @ArgsType()
  class RemoveArguments extends RecordArguments {
    @Field(() => keyType, { description: `Which one: ${keyDescription}.` })
    @nestedUnlessScalar(keyType)
    key!: Key;
  }

  @ArgsType()
  class ReorderArguments extends RecordArguments {
    @Field(() => [keyType], { description: `All of them in their new order, each by ${keyDescription}.` })
    @maxListSize()
    @nestedUnlessScalar(keyType)
    order!: Key[];
  }

  const declare = <Arguments extends RecordArguments>(
    verb: string,
    description: string,
    args: Entity<Arguments>,
    edit: (editor: ListEditor, given: Arguments, editing: Editing, owner: Draft) => Promise<void>,
  ): Entity =>
    editMutation(
      { name: name + verb, description, role, args, returns: CatalogueRecord },
      async (given, editing) => {
        const owner = await editing.unitOfWork.edit(given, owners);
        await edit(await ListEditor.of(editing.unitOfWork, owner, list), given, editing, owner);
        return owner.id;
      },
    );

  return [
    declare(
      'Add',
      `Adds one entry to ${listPhrase}.`,
      AddArguments,
      async (editor, { input, at }, editing, owner) =>
        editor.add(await inputRow(input, editing, ['input'], owner), at),
    ),
    declare(
      'Remove',
      `Removes one entry from ${listPhrase}.`,
      RemoveArguments,
      async (editor, { key }, editing) => editor.remove(await keyRow(key, editing, ['key'], editor)),
    ),
    declare(
      'Reorder',
      `Puts ${listPhrase} in a new order, all at once.`,
      ReorderArguments,
      async (editor, { order }, editing) => {
        const keys: Fields[] = [];
        for (const [index, key] of order.entries())
          keys.push(await keyRow(key, editing, ['order', String(index)], editor));
        editor.reorder(keys);
      },
    ),
  ];
}

export const listEditMutations = [
  ...listMutations<ContributionInput, ContributionKey>({
    list: 'contributions',
    noun: ['contribution', 'contribution'],
    input: [ContributionInput, contributionRow],
    key: [
      ContributionKey,
      'its agent and role',
      (key, _, path) => ({ agentId: key.agentId, relatorCode: relatorOf(key, path) }),
    ],
  }),
  ...listMutations<IdentifierInput, IdentifierKey>({
    list: 'identifiers',
    noun: ['identifier', 'identifier'],
    input: [IdentifierInput, identifierRow],
    key: [IdentifierKey, 'its scheme and value', identifierFields],
  }),
  ...listMutations<SeriesMembershipInput, string>({
    list: 'series',
    noun: ['seriesMembership', 'place in a series'],
    input: [
      SeriesMembershipInput,
      (input, editing, path, owner) =>
        membershipRow(owner.is('Work') ? 'Work' : 'Manifestation')(input, editing, path),
    ],
    key: [ID, 'the id of the series', (seriesId) => ({ seriesId })],
  }),
  ...vocabularies.flatMap((vocabulary) =>
    listMutations<string, string>({
      list: `${vocabulary.noun}s`,
      noun: [vocabulary.noun, `path of the ${vocabulary.noun}, such as \`${vocabulary.example}\``],
      input: [String, termRow(vocabulary)],
      key: [String, 'its path', termRow(vocabulary)],
    }),
  ),
  ...descriptionLists.flatMap(({ list, noun, input, rowOf }) =>
    listMutations<object, number>({
      list,
      noun,
      input: [input, rowOf],
      key: [
        Int,
        'its current position in the list, from 0',
        (index, _, path, editor) => editor.rowAt(index, path),
      ],
    }),
  ),
  ...listMutations<string, string>({
    list: 'folders',
    noun: ['folderLink', 'id of the folder'],
    input: [
      ID,
      async (id, editing, path) => ({
        folderId: await resolveLinkedId(id, ['Folder'], editing, path),
        linkedAt: new Date().toISOString(),
      }),
    ],
    key: [ID, 'its id', (folderId) => ({ folderId })],
  }),
  ...listMutations<string, string>({
    list: 'devices',
    noun: ['deviceLink', 'id of the device'],
    input: [
      ID,
      async (id, editing, path) => ({ deviceId: await resolveLinkedId(id, ['Device'], editing, path) }),
    ],
    key: [ID, 'its id', (deviceId) => ({ deviceId })],
  }),
  ...listMutations<AgentNameInput, string>({
    list: 'names',
    noun: ['agentName', 'name'],
    input: [
      AgentNameInput,
      (input, _, __, owner) =>
        nameRow(input, owner.is('Agent') ? owner.state.agentType : AgentType.PERSON, false),
    ],
    key: [String, 'the name as it is shown', (name) => ({ name: cleanLine(name) })],
  }),
];
