import { stat } from 'node:fs/promises';
import path from 'node:path';
import { ArgsType, Field, ID } from 'type-graphql';
import { isFolderNameTaken, storeIdForNewFolder } from '../../catalogue/files/folder-queries';
import { moveFile } from '../../catalogue/uploading/move-file';
import { s3Service } from '../../catalogue/files/s3-settings';
import { nextStorePreference } from '../../catalogue/files/store-queries';
import { addFirstFolder } from '../../catalogue/files/stores';
import { childrenOf, type Referrer, referrersOf } from '../../catalogue/editing/referrers';
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { File } from '../../entities/files/file';
import { Folder } from '../../entities/files/folder';
import { StoreType } from '../../entities/files/store';
import { Manifestation } from '../../entities/library/manifestation';
import { bucketAddress, isBucketAddress } from '../../storage/s3/address';
import { checkBucketAccess } from '../../storage/s3/s3-store';
import { causeOf, invalid, Refusal, RefusalCode } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import { maxListSize } from '../inputs/fields';
import {
  DeviceCreateInput,
  DeviceUpdateInput,
  FileUpdateInput,
  FolderCreateInput,
  FolderUpdateInput,
  StoreCreateInput,
  StoreUpdateInput,
} from '../inputs/files';
import { RecordArguments } from './arguments';
import { kindMutations } from './kind-mutations';
import { editMutation, mutation } from './define-mutation';
import { payloadOf } from './payloads';

async function requireDirectory(directory: string): Promise<void> {
  if (!path.isAbsolute(directory)) throw invalid('path', 'Give an absolute path.');
  const info = await stat(directory).catch((error: unknown) => {
    throw invalid('path', `The server cannot use that path: ${causeOf(error)}.`);
  });
  if (!info.isDirectory()) throw invalid('path', 'That is a file, and a directory is needed.');
}

async function requireBucket(location: string, storeType: unknown): Promise<void> {
  const address = bucketAddress(location);
  if (!address)
    throw invalid(
      'path',
      'Give s3://bucket or s3://bucket/prefix, in ASCII letters, digits, dots, dashes and underscores.',
    );
  if (storeType !== StoreType.MANAGED) throw invalid('path', 'A bucket cannot be indexed in place.');
  try {
    await checkBucketAccess(s3Service(), address);
  } catch (error) {
    throw invalid('path', `The server cannot use that bucket: ${causeOf(error)}.`);
  }
}

async function storeFields(
  { makeDefault, ...fields }: Fields,
  store: Draft<'Store'>,
  unitOfWork: UnitOfWork,
): Promise<Fields> {
  const storeType = fields.storeType ?? store.state.storeType;
  if (typeof fields.path === 'string') {
    if (!store.isNew && store.state.path === null)
      throw invalid('path', 'The built-in store is always in the data directory.');
    await (isBucketAddress(fields.path)
      ? requireBucket(fields.path, storeType)
      : requireDirectory(fields.path));
  }
  if (store.isNew) addFirstFolder(unitOfWork, store, 'Unsorted');
  if (!makeDefault) return fields;
  if (storeType !== StoreType.MANAGED)
    throw invalid('makeDefault', 'Only a managed store can take new files.');
  return { ...fields, preference: await nextStorePreference(unitOfWork.db) };
}

async function folderFields(given: Fields, folder: Draft<'Folder'>, { db }: UnitOfWork): Promise<Fields> {
  const fields: Fields = folder.isNew ? { storeId: await storeIdForNewFolder(db, given), ...given } : given;
  if (fields.name === undefined && fields.parentId === undefined) return fields;
  if (await isFolderNameTaken(db, folder.id, { ...folder.fields, ...fields }))
    throw new Refusal(RefusalCode.CONFLICT, ['name'], 'Another folder there has this name.');
  return fields;
}

@ArgsType()
class MoveArguments extends RecordArguments {
  @Field(() => ID, { description: 'A folder in any managed store.' })
  folderId!: string;
}

@ArgsType()
class OrderArguments extends RecordArguments {
  @Field(() => [ID], { description: 'The ids of all of them, in their new order.' })
  @maxListSize()
  order!: string[];
}

function requireSameIds(order: string[], edges: Referrer[]): void {
  const ids = new Set(edges.filter(({ deleted }) => !deleted).map(({ holder }) => holder));
  if (order.length === ids.size && order.every((id) => ids.delete(id))) return;
  throw invalid('order', 'List all of them, each once.');
}

const role = UserRole.EDITOR;

export const fileMutations = [
  ...kindMutations({ kind: 'File', update: FileUpdateInput, role: UserRole.CONTRIBUTOR }),
  ...kindMutations({
    kind: 'Store',
    create: StoreCreateInput,
    update: StoreUpdateInput,
    isOffOnDemo: true,
    role: UserRole.ADMIN,
    adjust: storeFields,
  }),
  ...kindMutations({
    kind: 'Folder',
    create: FolderCreateInput,
    update: FolderUpdateInput,
    adjust: folderFields,
  }),
  ...kindMutations({ kind: 'Device', create: DeviceCreateInput, update: DeviceUpdateInput }),
  mutation(
    {
      name: 'fileMove',
      description:
        'Moves a file to another folder. If the folder is in another store, the file is first copied and verified by checksum. Its URL stays the same.',
      role,
      args: MoveArguments,
      payload: payloadOf(File).type,
    },
    async (args, context) => {
      await moveFile(context.database, context.viewer, args, args.folderId);
      context.refreshReads();
      return { file: await context.loaders.byId(File, args.id) };
    },
  ),
  editMutation(
    {
      name: 'manifestationItemsReorder',
      description: 'Puts the items of a manifestation, and so its files, in a new order.',
      role,
      args: OrderArguments,
      returns: Manifestation,
    },
    async (args, { unitOfWork }) => {
      const { id } = await unitOfWork.edit(args, ['Manifestation']);
      requireSameIds(args.order, await childrenOf(unitOfWork.db, [id]));
      (await unitOfWork.openAll('Item', args.order)).forEach((item, copyOrder) => item.set({ copyOrder }));
      return id;
    },
  ),
  editMutation(
    {
      name: 'folderOwnersReorder',
      description: 'Puts the owners of a shared folder in a new order.',
      role,
      args: OrderArguments,
      returns: Folder,
    },
    async (args, { unitOfWork }) => {
      const folder = await unitOfWork.edit(args, ['Folder']);
      const owners = (await referrersOf(unitOfWork.db, [folder.id])).filter(
        ({ kind }) => !['File', 'Folder', 'Store'].includes(kind),
      );
      requireSameIds(args.order, owners);
      return folder.set({ ownerOrder: args.order }).id;
    },
  ),
];
