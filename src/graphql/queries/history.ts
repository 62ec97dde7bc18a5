import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { isEditor } from '../../catalogue/access/viewer';
import { vocabularies } from '../../catalogue/records/vocabularies';
import { describeEnum } from '../../entities/enums';
import { Changeset } from '../../entities/history/changeset';
import { FieldChange, type FieldChanges, Revision } from '../../entities/history/revision';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { requireUndoable } from '../../exchange/undo/undoable';
import { compareText } from '../../values/collections';
import { Refusal } from '../../values/errors';
import type { Json } from '../../values/json';
import type { Context } from '../context';
import type { Loaders } from '../request/loaders';

enum RevisionAction {
  CREATED = 'CREATED',
  UPDATED = 'UPDATED',
  DELETED = 'DELETED',
  RESTORED = 'RESTORED',
}
describeEnum(RevisionAction, 'RevisionAction', 'What a revision did to its record.', {
  CREATED: 'It made the first version.',
  UPDATED: 'It changed fields or links.',
  DELETED: 'It deleted the record, or merged it into another.',
  RESTORED: 'It brought the record back.',
});

/** Adds the current `label` to each list row that holds an id, and drops the fingerprint, which only imports use. */
async function withLabels(value: Json, loaders: Loaders): Promise<unknown> {
  if (!Array.isArray(value)) return value;
  return Promise.all(
    value.map(async (row) => {
      if (typeof row !== 'object' || row === null || Array.isArray(row)) return row;
      const { fingerprint, ...shown } = row;
      const [property, id] = Object.entries(shown).find(([name]) => name.endsWith('Id')) ?? [];
      if (typeof id !== 'string') return shown;
      const term = vocabularies.find(({ noun }) => property === `${noun}Id`)?.term;
      const target = await loaders.byId(term ?? CatalogueRecord, id);
      return { ...shown, label: target?.label ?? target?.path ?? null };
    }),
  );
}

export function shownChanges(byField: FieldChanges, loaders: Loaders): Promise<FieldChange[]> {
  const changes = Object.entries(byField).sort(([a], [b]) => compareText(a, b));
  return Promise.all(
    changes.map(async ([field, change]) => {
      const [before, after] = await Promise.all(
        [change.before, change.after].map((value) => withLabels(value, loaders)),
      );
      return { field, before, after };
    }),
  );
}

@Resolver(() => Revision)
export class RevisionResolver {
  @FieldResolver(() => RevisionAction, { description: 'What it did.' })
  action(@Root() { version, changes }: Revision): RevisionAction {
    if (version === 1) return RevisionAction.CREATED;
    if (!changes.deleted) return RevisionAction.UPDATED;
    return changes.deleted.after ? RevisionAction.DELETED : RevisionAction.RESTORED;
  }

  @FieldResolver(() => [FieldChange], {
    description:
      'What it changed, by field name. Empty where an import created the record: see its `sources`.',
  })
  changes(@Root() revision: Revision, @Ctx() { loadersWithDeleted }: Context): Promise<FieldChange[]> {
    return shownChanges(revision.changes, loadersWithDeleted);
  }
}

@Resolver(() => Changeset)
export class ChangesetResolver {
  @FieldResolver(() => Boolean, {
    description:
      'Whether the viewer may give it to `undoStart`. Later changes may still leave nothing to undo.',
  })
  async isUndoable(@Root() { id }: Changeset, @Ctx() { reads, viewer }: Context): Promise<boolean> {
    if (!isEditor(viewer)) return false;
    return requireUndoable(reads, viewer, id).then(
      () => true,
      (error: unknown) => {
        if (error instanceof Refusal) return false;
        throw error;
      },
    );
  }
}
