import { LookupSource } from '../../entities/copy-cataloguing/lookup-source';
import { addSource, deleteSource, updateSource } from '../../exchange/copy-cataloguing/sources';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { LookupSourceCreateInput, LookupSourceUpdateInput } from '../inputs/lookup-sources';
import { IdArguments, withInput } from './arguments';
import { mutation } from './define-mutation';
import { Payload, payloadOf } from './payloads';

// Anyone can be the demo's admin, and must not be able to make the server ask an address of their choice.
const forAdmins = { role: UserRole.ADMIN, isOffOnDemo: true };
const payload = payloadOf(LookupSource).type;

async function withSource(context: Context, id: string): Promise<object> {
  context.refreshReads();
  return { lookupSource: await context.loaders.byId(LookupSource, id) };
}

export const lookupSourceMutations = [
  mutation(
    {
      name: 'lookupSourceCreate',
      description: 'Adds another catalogue to look up ISBNs in.',
      ...forAdmins,
      args: withInput(LookupSourceCreateInput),
      payload,
    },
    async ({ input }, context) => withSource(context, await addSource(context.database.manager, input)),
  ),
  mutation(
    {
      name: 'lookupSourceUpdate',
      description: 'Changes a lookup source, or turns it on or off.',
      ...forAdmins,
      args: withInput(LookupSourceUpdateInput, IdArguments),
      payload,
    },
    async ({ id, input }, context) => {
      await context.database.manager.transaction((manager) => updateSource(manager, id, input));
      return withSource(context, id);
    },
  ),
  mutation(
    {
      name: 'lookupSourceDelete',
      description: 'Removes a lookup source for good. The books that were taken from it stay.',
      ...forAdmins,
      args: IdArguments,
      payload: Payload,
    },
    async ({ id }, { database }) => {
      await deleteSource(database.manager, id);
      return {};
    },
  ),
];
