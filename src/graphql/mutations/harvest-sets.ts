import { Matches, ValidateNested } from 'class-validator';
import { Field, InputType } from 'type-graphql';
import { deleteHarvestSet, saveHarvestSet } from '../../catalogue/harvest-sets';
import { HarvestSet } from '../../entities/history/harvest-set';
import { cleanLine, storable } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import { NonBlankLine } from '../inputs/fields';
import { RecordSearchInput, selectionOfSearch } from '../inputs/selection';
import { IdArguments, withInput } from './arguments';
import { mutation } from './define-mutation';
import { Payload, payloadOf } from './payloads';

const LONGEST_NAME = 200;

@InputType({ description: 'A set for harvesters.' })
class HarvestSetInput {
  static readonly entity = HarvestSet;

  @Field(() => String, { description: 'The `setSpec` by which harvesters ask for it.' })
  @Matches(/^[\w.-]{1,60}$/, {
    message: 'A set spec has up to 60 letters from a to z, digits, hyphens, underscores and full stops.',
  })
  spec!: string;

  @NonBlankLine({ presence: 'required' }, LONGEST_NAME) name!: string;

  @Field(() => RecordSearchInput, {
    description: 'It is run as the public, and forgives no typos. Its order is ignored.',
  })
  @ValidateNested()
  search!: RecordSearchInput;
}

export const harvestSetMutations = [
  mutation(
    {
      name: 'harvestSetSave',
      description: 'Offers what a search finds as a set of OAI-PMH. A set with the same `spec` is replaced.',
      role: UserRole.EDITOR,
      args: withInput(HarvestSetInput),
      payload: payloadOf(HarvestSet).type,
    },
    async ({ input: { spec, name, search } }, context) => {
      const {
        request: { query, filter, narrow },
        code,
      } = selectionOfSearch(search, ['search']);
      const saved = JSON.stringify({ query, filter, narrow, code }, (_, value: unknown) =>
        typeof value === 'string' ? storable(value) : value,
      );
      const id = await saveHarvestSet(context.database, {
        spec,
        name: cleanLine(name),
        search: JSON.parse(saved) as { query: string },
      });
      context.refreshReads();
      return { harvestSet: await context.loaders.byId(HarvestSet, id) };
    },
  ),
  mutation(
    {
      name: 'harvestSetDelete',
      description: 'Removes a set. Those who still harvest it are told that its records are deleted.',
      role: UserRole.EDITOR,
      args: IdArguments,
      payload: Payload,
    },
    async ({ id }, { database }) => {
      await deleteHarvestSet(database, id);
      return {};
    },
  ),
];
