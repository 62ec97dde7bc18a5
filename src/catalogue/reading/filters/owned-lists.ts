// The filters of terms (tags, genres, subjects) and of the owned-list rows that link two records.
import { allVia, equals, filters, whether } from './conditions';
import { manifestationFilters } from './library';
import { contains } from './text';

export const termFilters = filters({
  name: contains('t.name'),
  path: contains('t.path'),
  isTopLevel: whether('t.parent_id IS NULL'),
});

export const contributionFilters = filters({ role: equals('t.role'), kind: equals('t.record_kind') });
export const membershipFilters = filters({ kind: equals('t.record_kind'), number: equals('t.number') });
export const workRelationFilters = filters({ relationType: equals('t.relation_type') });
export const agentRelationFilters = filters({ agentRelationType: equals('t.agent_relation_type') });
export const termReferenceFilters = filters({ referenceType: equals('t.reference_type') });

export const appearanceFilters = filters({
  ...allVia('t.record_id', 'manifestation', manifestationFilters),
  isWhole: whether('t.is_whole'),
});
