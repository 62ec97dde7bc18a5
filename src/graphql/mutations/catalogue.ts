// Setting up and naming the catalogue as a whole.
import { updateProfile } from '../../catalogue/accounts/profile';
import { setUp } from '../../catalogue/accounts/setup';
import { quoted } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { CatalogueSetUpInput, CatalogueUpdateInput } from '../inputs/accounts';
import { Catalogue, loadCatalogue } from '../queries/catalogue';
import { withInput } from './arguments';
import { mutation } from './define-mutation';
import { payloadOf, type UserWarning } from './payloads';
import { SessionPayload, startSession } from './sessions';

function fixedNameWarnings({ server }: Context, field: string, name: string | undefined): UserWarning[] {
  const fixedName = server.profile?.fixedName;
  if (fixedName === undefined || name === undefined || name === fixedName) return [];
  const message = `The name is saved, but ${quoted(fixedName)} is shown as long as the server has the setting PRESSMARK_NAME.`;
  return [{ field: ['input', field], message }];
}

export const catalogueMutations = [
  mutation(
    {
      name: 'catalogueSetUp',
      description:
        'Makes the first admin, names the catalogue and starts a session. It works only while there is no user.',
      role: null,
      args: withInput(CatalogueSetUpInput),
      payload: SessionPayload,
    },
    async ({ input }, context) => {
      const session = await startSession(context, () => setUp(context.database, input));
      await context.server.profile?.refresh();
      return { ...session, warnings: fixedNameWarnings(context, 'catalogueName', input.catalogueName) };
    },
  ),
  mutation(
    {
      name: 'catalogueUpdate',
      description: 'Changes what the catalogue says about itself.',
      role: UserRole.ADMIN,
      args: withInput(CatalogueUpdateInput),
      payload: payloadOf(Catalogue).type,
    },
    async ({ input }, context) => {
      const text = (given?: string | null): string | null | undefined =>
        typeof given === 'string' ? given.normalize('NFC').trim() || null : given;
      await updateProfile(context.database.manager, {
        name: input.name,
        introduction: text(input.introduction),
        contact: text(input.contact),
        logo: typeof input.logo === 'string' ? Buffer.from(input.logo, 'base64') : input.logo,
      });
      await context.server.profile?.refresh();
      return {
        catalogue: await loadCatalogue(context),
        warnings: fixedNameWarnings(context, 'name', input.name),
      };
    },
  ),
];
