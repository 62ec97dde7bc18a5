// The filters of users, credentials, jobs and the edit history. The access policy hides these rows from the public.
import { isAdmin } from '../../access/viewer';
import { dayOf } from '../../relations/subqueries';
import { allVia, equals, filters, isIdOf, via, whether } from './conditions';
import { addedOn, madeAt } from './dates';
import { contains } from './text';

export const userFilters = filters({
  ...addedOn(dayOf('t.created_at')),
  name: contains('t.name'),
  email: (typed, parameters, viewer) =>
    isAdmin(viewer) ? contains('t.email')(typed, parameters, viewer) : 'false',
  userRole: equals('t.role'),
  isDisabled: whether('t.disabled_at IS NOT NULL'),
});

export const credentialFilters = filters({
  name: contains('t.name'),
  credentialType: equals('t.credential_type'),
});

export const changesetFilters = filters({
  ...madeAt('t.made_at'),
  origin: equals('t.origin'),
  userId: isIdOf('t.user_id'),
});

export const revisionFilters = filters({
  ...allVia('t.changeset_id', 'changeset', changesetFilters),
  kind: via('t.record_id', 'record', equals('t.kind')),
});

export const jobFilters = filters({
  ...madeAt('t.created_at'),
  jobType: equals('t.job_type'),
  jobStatus: equals('t.status'),
  hasEnded: whether('t.ended_at IS NOT NULL'),
  userId: isIdOf('t.owner_id'),
});

export const importRunFilters = filters({
  ...allVia('t.id', 'changeset', madeAt('t.made_at')),
  path: (...given) => `EXISTS (SELECT FROM unnest(t.paths) path WHERE ${contains('path')(...given)})`,
  hasProblems: whether(`t.problems <> '[]'`),
  isUndone: whether('t.undone_at IS NOT NULL'),
});
