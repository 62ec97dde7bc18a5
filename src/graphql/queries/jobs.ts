import { Arg, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { JOBS } from '../../catalogue/reading/listings';
import type { Row } from '../../catalogue/reading/reader';
import { Job } from '../../entities/jobs/job';
import { TemporaryFile } from '../../entities/jobs/temporary-file';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';
import { listField } from './root-fields';

@Resolver(() => Job)
class JobResolver {
  @Query(() => Job, { nullable: true, description: 'A job. For the user who started it, and for editors.' })
  job(
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
    @Ctx() { loaders }: Context,
  ): Promise<Row | null> {
    return loaders.byId(Job, id);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether it only finds out what would happen, and writes nothing.',
  })
  isDryRun(@Root() { input }: Job): boolean {
    return 'dryRun' in input && input.dryRun === true;
  }
}

@Resolver(() => TemporaryFile)
class DownloadResolver {
  @FieldResolver(() => String, { description: 'The URL to fetch it from, with the same token.' })
  url(@Root() { jobId }: TemporaryFile, @Ctx() { baseUrl }: Context): string {
    return `${baseUrl}/jobs/${jobId ?? ''}/download`;
  }
}

export const jobResolvers = [
  JobResolver,
  DownloadResolver,
  listField({
    name: 'jobs',
    description: "The viewer's own jobs or, for an editor, everyone's. The latest come first.",
    listing: JOBS,
    role: UserRole.READER,
  }),
];
