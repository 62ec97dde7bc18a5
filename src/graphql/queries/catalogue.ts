import { Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import { loadProfile, logoPath } from '../../catalogue/accounts/profile';
import { needsSetup } from '../../catalogue/accounts/setup';
import type { Context } from '../context';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { isAdmin } from '../../catalogue/access/viewer';
import { lastBackupTime } from '../../exchange/backup/last-backup';

@ObjectType({ description: 'The catalogue as a whole.' })
export class Catalogue {
  @Field(() => String, { description: 'Its title, on its pages and in its feeds.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'What its home page says about it, as plain text.' })
  introduction!: string | null;

  @Field(() => String, { nullable: true, description: 'How to reach its keepers, as plain text.' })
  contact!: string | null;

  @Field(() => String, { nullable: true, description: 'The address of its logo, if it has one.' })
  logoUrl!: string | null;

  @Field(() => GraphQLDateTimeISO, {
    nullable: true,
    description:
      'When the latest backup was made, by a job or by the command. Null unless the viewer is an admin.',
  })
  lastBackupAt!: Date | null;

  @Field(() => Boolean, { description: 'Whether it is the demo, which keeps nothing when it stops.' })
  isDemo!: boolean;

  @Field(() => Boolean, { description: 'Whether it has no user yet. `catalogueSetUp` makes the first.' })
  needsSetup!: boolean;
}

export async function loadCatalogue({ reads, server, viewer, baseUrl }: Context): Promise<Catalogue> {
  const profile = await loadProfile(reads, server.profile?.fixedName);
  const logo = logoPath(profile);
  return {
    ...profile,
    logoUrl: logo && baseUrl + logo,
    lastBackupAt: isAdmin(viewer) ? await lastBackupTime(reads) : null,
    isDemo: server.demoAdminId !== undefined,
    needsSetup: await needsSetup(reads),
  };
}

@Resolver()
export class CatalogueResolver {
  @Query(() => Catalogue, { description: 'The name and the state of this catalogue.' })
  catalogue(@Ctx() context: Context): Promise<Catalogue> {
    return loadCatalogue(context);
  }
}
