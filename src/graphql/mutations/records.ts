// The mutations that take a record of any kind.
import { ArgsType, Field, Int, ObjectType } from 'type-graphql';
import { deleteRecord } from '../../catalogue/editing/deletion';
import { purgeRecord } from '../../catalogue/editing/purging';
import { restoreRecord } from '../../catalogue/editing/restoring';
import { revertRecord } from '../../catalogue/editing/revert';
import { cleanUpPendingBlobs } from '../../catalogue/files/blob-cleanup';
import type { Draft } from '../../catalogue/writing/draft';
import { write } from '../../catalogue/write';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Entity } from '../../database/tables';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { RECORD_KINDS, Visibility } from '../../entities/records/record-values';
import { UserRole } from '../../values/user-roles';
import { RecordArguments } from './arguments';
import { editMutation, mutation } from './define-mutation';
import { Payload } from './payloads';

@ArgsType()
class VisibilityArguments extends RecordArguments {
  @Field(() => Visibility, { description: 'Who may see it from now on.' })
  visibility!: Visibility;
}

@ArgsType()
class DeleteArguments extends RecordArguments {
  @Field(() => Boolean, {
    nullable: true,
    description:
      'Whether to delete the records under it too. An item that has another parent is only detached.',
  })
  withDescendants?: boolean | null;
}

@ArgsType()
class RevertArguments extends RecordArguments {
  @Field(() => Int, { description: 'The version to go back to.' })
  toVersion!: number;
}

@ObjectType({ description: 'The result of a purge.' })
class RecordPurgePayload extends Payload {
  @Field(() => Int, { nullable: true, description: 'How many records were erased.' })
  purgedCount?: number;
}

function recordMutation<Arguments extends RecordArguments>(
  signature: { name: string; description: string; args: Entity<Arguments>; evenDeleted?: boolean },
  edit: (unitOfWork: UnitOfWork, record: Draft, args: Arguments) => unknown,
): Entity {
  return editMutation(
    { ...signature, role: UserRole.EDITOR, returns: CatalogueRecord },
    async (args, { unitOfWork }) => {
      const record = await unitOfWork.edit(args, RECORD_KINDS, signature);
      await edit(unitOfWork, record, args);
      return record.id;
    },
  );
}

export const recordMutations = [
  recordMutation(
    {
      name: 'recordSetVisibility',
      description:
        'Hides a record and everything under it, or makes it visible again. An agent who is made public becomes `alwaysPublic`.',
      args: VisibilityArguments,
    },
    (_, record, { visibility }) => {
      record.set({ visibility });
      if (record.is('Agent')) record.set({ alwaysPublic: visibility === Visibility.PUBLIC });
    },
  ),
  recordMutation(
    {
      name: 'recordDelete',
      description:
        'Deletes a record. It can be restored later. Refused if it has children other than files, unless `withDescendants` is set.',
      args: DeleteArguments,
    },
    (unitOfWork, record, { withDescendants }) => deleteRecord(unitOfWork, record, withDescendants ?? false),
  ),
  recordMutation(
    {
      name: 'recordRestore',
      description: 'Brings back a deleted record, and what was deleted with it.',
      args: RecordArguments,
      evenDeleted: true,
    },
    restoreRecord,
  ),
  recordMutation(
    {
      name: 'recordRevert',
      description:
        'Makes a new version that equals an earlier one, links included. The location of a file and the path of a store stay as they are.',
      args: RevertArguments,
      evenDeleted: true,
    },
    (unitOfWork, record, { toVersion }) => revertRecord(unitOfWork, record, toVersion),
  ),
  mutation(
    {
      name: 'recordPurge',
      description: 'Permanently erases a deleted record, with its history and the records under it.',
      role: UserRole.ADMIN,
      args: RecordArguments,
      payload: RecordPurgePayload,
    },
    async (subject, { database, viewer }) => {
      const purgedCount = await write(database, { viewer }, async (unitOfWork) =>
        purgeRecord(unitOfWork, await unitOfWork.edit(subject, RECORD_KINDS, { evenDeleted: true })),
      );
      await cleanUpPendingBlobs(database);
      return { purgedCount };
    },
  ),
];
