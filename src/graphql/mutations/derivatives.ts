import { ArgsType, Field, ID } from 'type-graphql';
import { requireRole } from '../../catalogue/access/viewer';
import { markOutdated } from '../../catalogue/files/derivatives';
import { File } from '../../entities/files/file';
import { requestDerivatives } from '../../jobs/derivatives';
import { Refusal, RefusalCode } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import { mutation } from './define-mutation';
import { Payload } from './payloads';

@ArgsType()
class RebuildArguments {
  @Field(() => ID, {
    nullable: true,
    description: 'One file. Without it, all files, which needs the role admin.',
  })
  fileId?: string | null;
}

export const derivativesRebuild = mutation(
  {
    name: 'derivativesRebuild',
    description: 'Has a worker make derivatives again. The present ones serve until then.',
    role: UserRole.EDITOR,
    args: RebuildArguments,
    payload: Payload,
  },
  async ({ fileId }, { database, loaders, viewer }) => {
    const ids = typeof fileId === 'string' ? [fileId] : undefined;
    if (!ids) requireRole(viewer, UserRole.ADMIN);
    else if (!(await loaders.byId(File, fileId ?? '')))
      throw new Refusal(RefusalCode.NOT_FOUND, ['fileId'], 'No file has this id.');
    await markOutdated(database, ids);
    await requestDerivatives(database);
    return {};
  },
);
