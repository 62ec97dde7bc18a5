// The mutations that take a record of any kind.
import { ArgsType, Field, Int, ObjectType } from 'type-graphql';
import { deleteRecord } from '../../catalogue/editing/deletion';
import { purgeRecord } from '../../catalogue/editing/purging';
import { restoreRecord } from '../../catalogue/editing/restoring';
import { revertRecord } from '../../catalogue/editing/revert';
import { sweepLooseBytes } from '../../catalogue/files/sweeping';
import type { Draft } from '../../catalogue/writing/draft';
import { type UnitOfWork, write } from '../../catalogue/writing/unit-of-work';
import type { Entity } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { RECORD_KINDS, Visibility } from '../../entities/records/record-values';
import { UserRole } from '../../values/user-roles';
import { SubjectArguments } from './arguments';
import { editMutation, mutation } from './mutation';
import { Payload } from './payloads';

@ArgsType()
class VisibilityArguments extends SubjectArguments {
  @Field(() => Visibility, { description: 'Who may see it from now on.' })
  visibility!: Visibility;
}

@ArgsType()
class DeleteArguments extends SubjectArguments {
  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether to delete what is under it too. An item that has another parent is only detached.',
  })
  withDescendants?: boolean | null;
}

@ArgsType()
class RevertArguments extends SubjectArguments {
  @Field(() => Int, { description: 'The version to go back to.' })
  toVersion!: number;
}

@ObjectType({ description: 'The result of a purge.' })
class RecordPurgePayload extends Payload {
  @Field(() => Int, { nullable: true, description: 'How many records were erased.' })
  purgedCount?: number;
}

function recordMutation<Arguments extends SubjectArguments>(
  signature: { name: string; description: string; args: Entity<Arguments>; evenDeleted?: boolean },
  edit: (unit: UnitOfWork, record: Draft, args: Arguments) => unknown,
): Entity {
  return editMutation(
    { ...signature, role: UserRole.EDITOR, returns: CatalogueRecord },
    async (args, { unit }) => {
      const record = await unit.edit(args, RECORD_KINDS, signature);
      await edit(unit, record, args);
      return record.id;
    },
  );
}

export const recordMutations = [
  recordMutation(
    {
      name: 'recordSetVisibility',
      description: 'Hides a record with all that is under it, or shows it.',
      args: VisibilityArguments,
    },
    (_, record, { visibility }) => record.set({ visibility }),
  ),
  recordMutation(
    {
      name: 'recordDelete',
      description:
        'Deletes a record, so that it can be restored. Refused while it has children other than files, unless `withDescendants` is set.',
      args: DeleteArguments,
    },
    (unit, record, { withDescendants }) => deleteRecord(unit, record, withDescendants ?? false),
  ),
  recordMutation(
    {
      name: 'recordRestore',
      description: 'Brings back a deleted record, and what was deleted with it.',
      args: SubjectArguments,
      evenDeleted: true,
    },
    restoreRecord,
  ),
  recordMutation(
    {
      name: 'recordRevert',
      description:
        'Makes a new version that equals an earlier one, links included. The place of a file and the path of a store stay as they are.',
      args: RevertArguments,
      evenDeleted: true,
    },
    (unit, record, { toVersion }) => revertRecord(unit, record, toVersion),
  ),
  mutation(
    {
      name: 'recordPurge',
      description: 'Erases a deleted record for good, with its history and what is under it.',
      role: UserRole.ADMIN,
      args: SubjectArguments,
      payload: RecordPurgePayload,
    },
    async (subject, { database, viewer }) => {
      const purgedCount = await write(database, { viewer }, async (unit) =>
        purgeRecord(unit, await unit.edit(subject, RECORD_KINDS, { evenDeleted: true })),
      );
      await sweepLooseBytes(database);
      return { purgedCount };
    },
  ),
];
