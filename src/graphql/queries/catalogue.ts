import { Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import { loadProfile } from '../../catalogue/accounts/profile';
import { needsSetup } from '../../catalogue/accounts/setup';
import type { Context } from '../context';

@ObjectType({ description: 'The catalogue as a whole.' })
export class Catalogue {
  @Field(() => String, { description: 'Its title, on its pages and in its feeds.' })
  name!: string;

  @Field(() => Boolean, { description: 'Whether it is the demo, which keeps nothing when it stops.' })
  isDemo!: boolean;

  @Field(() => Boolean, { description: 'Whether it has no user yet. `catalogueSetUp` makes the first.' })
  needsSetup!: boolean;
}

export async function loadCatalogue({ reads, server }: Context): Promise<Catalogue> {
  return {
    ...(await loadProfile(reads, server.profile?.fixedName)),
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
