// The records that a review names inside its JSON columns, where no declared relation reaches.
import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Row } from '../../catalogue/reading/reader';
import type { Entity } from '../../database/tables';
import { Agent } from '../../entities/agents/agent';
import { ReviewContributor, ReviewWork } from '../../entities/jobs/review-entry';
import { Work } from '../../entities/library/work';
import type { Context } from '../context';

function recordResolver(from: Entity, to: Entity): Entity {
  @Resolver(() => from)
  class RecordResolver {
    @FieldResolver(() => to, {
      nullable: true,
      description: 'The record as it is now. Null if the run would make it, or it is deleted.',
    })
    record(@Root() { recordId }: { recordId: string }, @Ctx() { loaders }: Context): Promise<Row | null> {
      return loaders.byId(to, recordId);
    }
  }
  return RecordResolver;
}

export const reviewResolvers = [recordResolver(ReviewWork, Work), recordResolver(ReviewContributor, Agent)];
