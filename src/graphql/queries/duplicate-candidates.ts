// The root field `duplicateCandidates`, and its deprecated twin `nearMisses`.
import { Args, ArgsType, Ctx, Field, ID, InputType, ObjectType, Query, Resolver } from 'type-graphql';
import { requireRole } from '../../catalogue/access/viewer';
import {
  BY_BOTH_IDS,
  type CandidateFilter,
  type DuplicateCandidate,
  DuplicateCandidates,
} from '../../catalogue/duplicates/candidates';
import { refreshDuplicateCandidates, refreshIfQuick } from '../../catalogue/duplicates/refresh';
import { COMPARED_KINDS, type ComparedKind } from '../../catalogue/merging/not-duplicates';
import { COUNT_CAP, encodeCursor, type PageRequest, windowOf } from '../../catalogue/reading/paging';
import type { Row } from '../../catalogue/reading/reader';
import type { Entity } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { present } from '../../values/collections';
import { UserRole } from '../../values/user-roles';
import { connectionOf, PageArguments, pageInfoOf, rowsOfPage } from '../connections/connection';
import { enumOfKinds } from '../../entities/records/kind-enums';
import type { Context } from '../context';

interface CandidatesRequest extends PageRequest {
  filter?: CandidateFilter | null;
  descending?: boolean | null;
}

interface FieldOptions {
  /** The request waits until every change is compared, however long that takes. */
  isExact?: boolean;
  deprecationReason?: string;
}

async function loadCandidatesPage(
  { filter, descending, ...request }: CandidatesRequest,
  context: Context,
  isExact: boolean,
): Promise<object> {
  const { database, viewer, budget } = context;
  requireRole(viewer, UserRole.EDITOR);
  const window = windowOf(request, BY_BOTH_IDS);
  const isUpToDate = await (isExact ? refreshDuplicateCandidates : refreshIfQuick)(database);
  budget.resetTime();
  const { reads, loaders } = context;
  const candidates = new DuplicateCandidates(reads, viewer, filter ?? {});
  const found = await candidates.page(window, descending ?? false);
  const cursorFor = ({ ids }: DuplicateCandidate): string => encodeCursor(ids);
  const edges = await Promise.all(
    rowsOfPage(found, window).map(async (candidate) => {
      const records = await Promise.all(candidate.ids.map((id) => loaders.byId(CatalogueRecord, id)));
      return {
        cursor: cursorFor(candidate),
        node: { reason: candidate.reason, records: records.filter(present) },
      };
    }),
  );
  return {
    edges,
    nodes: edges.map(({ node }) => node),
    get totalCount() {
      return candidates.count();
    },
    get cappedCount() {
      return candidates.count(COUNT_CAP);
    },
    pageInfo: pageInfoOf(found, window, cursorFor),
    isUpToDate,
  };
}

/** Declares the field with types of its own, since variables and fragments in clients' queries name those types. */
function candidatesField(
  fieldName: string,
  typeName: string,
  { isExact = false, deprecationReason }: FieldOptions = {},
): Entity {
  const Kind = enumOfKinds(
    COMPARED_KINDS,
    `${typeName}Kind`,
    'A kind of record that is checked for duplicates.',
  );

  @ObjectType(typeName, {
    description:
      'Two records that may be duplicates. Resolve them with `recordMerge` or `recordMarkDifferent`.',
  })
  class Candidate {
    @Field(() => [CatalogueRecord], { description: 'The two records, the older first.' })
    records!: Row[];

    @Field(() => String, { description: 'What they have in common, in a sentence.' })
    reason!: string;
  }

  @InputType(`${typeName}Filter`, {
    description: 'Filters duplicate candidates. Every given field must match.',
  })
  class Filter {
    @Field(() => Kind, { nullable: true, description: 'The kind of the two records.' })
    kind?: ComparedKind | null;

    @Field(() => ID, { nullable: true, description: 'A record that is one of the two.' })
    recordId?: string | null;
  }

  @ArgsType()
  class Arguments extends PageArguments implements CandidatesRequest {
    @Field(() => Filter, { nullable: true, description: 'Only those that match.' })
    filter?: Filter | null;

    @Field(() => Boolean, { nullable: true, description: 'Reverses the order.' })
    descending?: boolean | null;
  }

  const connection = connectionOf(Candidate, typeName);
  if (!isExact)
    Field(() => Boolean, {
      description:
        'False while a large change, such as an import, is still being compared. Pairs may then be missing or out of date.',
    })(connection.prototype as object, 'isUpToDate');

  @Resolver()
  class CandidatesResolver {
    @Query(() => connection, {
      description:
        'Pairs of works, agents or manifestations that may be duplicates, the oldest first. Needs the role editor.',
      deprecationReason,
    })
    [fieldName](@Args(() => Arguments) request: Arguments, @Ctx() context: Context): Promise<object> {
      return loadCandidatesPage(request, context, isExact);
    }
  }
  return CandidatesResolver;
}

export const duplicateCandidateResolvers = [
  candidatesField('duplicateCandidates', 'DuplicateCandidate'),
  candidatesField('nearMisses', 'NearMiss', {
    isExact: true,
    deprecationReason: 'Use `duplicateCandidates`.',
  }),
];
