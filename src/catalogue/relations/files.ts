// The links and relations of files, folders, stores and devices.
import { User } from '../../entities/accounts/user';
import { Agent } from '../../entities/agents/agent';
import { Item } from '../../entities/archive/item';
import { Device, DeviceLink } from '../../entities/files/device';
import { File } from '../../entities/files/file';
import { FileCheck } from '../../entities/files/file-check';
import { Folder, FolderLink } from '../../entities/files/folder';
import { Store } from '../../entities/files/store';
import { Manifestation } from '../../entities/library/manifestation';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { Link } from './links';
import { BY_ID, BY_NAME, keyedById, MAX_INTEGER, type Relation } from './relation';
import { Conversion, Derivative, Passage } from '../../entities/files/conversion';

const FOR_EDITORS = 'Null unless the viewer is an editor.';
const DEPOSITED = 'in the order they were deposited';

export const fileLinks: Link[] = [
  {
    holder: File,
    property: 'itemId',
    target: Item,
    chain: true,
    shownBy: ['target'],
    forward: {
      name: 'item',
      description: 'The item that this file belongs to, or used to. Null for a cover.',
    },
  },
  {
    holder: File,
    property: 'pictureOfId',
    target: CatalogueRecord,
    chain: true,
    shownBy: ['target'],
    forward: {
      name: 'pictureOf',
      description:
        'For a cover: the record that it was added to. The cover is hidden and deleted with that record.',
    },
  },
  {
    holder: Item,
    property: 'fileId',
    target: File,
    shownBy: ['holder'],
    forward: { name: 'file', description: 'Its current file, if it has one.' },
  },
  {
    holder: File,
    property: 'publisherId',
    target: Agent,
    shownBy: [],
    forward: { name: 'publisher', description: 'Who published this file.' },
    backward: {
      name: 'publishedFiles',
      description: `The files that it published, ${DEPOSITED}.`,
      order: BY_ID,
    },
  },
  {
    holder: File,
    property: 'storeId',
    target: Store,
    needed: true,
    shownBy: [],
    forward: { name: 'store', description: `The store that has its bytes. ${FOR_EDITORS}` },
    backward: { name: 'files', description: `All its files, ${DEPOSITED}.`, order: BY_ID },
  },
  {
    holder: File,
    property: 'folderId',
    target: Folder,
    needed: true,
    shownBy: [],
    forward: { name: 'folder', description: `The one folder that it is in. ${FOR_EDITORS}` },
    backward: { name: 'files', description: `The files directly in it, ${DEPOSITED}.`, order: BY_ID },
  },
  {
    holder: Folder,
    property: 'storeId',
    target: Store,
    chain: true,
    shownBy: [],
    forward: { name: 'store', description: 'The store that it is in.' },
    backward: { name: 'allFolders', description: 'Its folders at every level, by name.', order: BY_NAME },
  },
  {
    holder: Folder,
    property: 'parentId',
    target: Folder,
    chain: true,
    shownBy: [],
    forward: { name: 'parentFolder', description: 'The folder that it is in. Null at the top of its store.' },
    backward: { name: 'subfolders', description: 'The folders directly in it, by name.', order: BY_NAME },
  },
  {
    holder: Store,
    property: 'defaultFolderId',
    target: Folder,
    needed: true,
    shownBy: [],
    forward: {
      name: 'defaultFolder',
      description: 'The folder that a new file goes to if no linked folder applies.',
    },
  },
  { holder: FolderLink, property: 'folderId', target: Folder, shownBy: [] },
  { holder: DeviceLink, property: 'deviceId', target: Device, shownBy: [] },
];

export const DERIVATIVES_OF_FILE: Relation = {
  from: File,
  name: 'derivatives',
  description: 'The thumbnails, copies and the like that have been made of it.',
  to: Derivative,
  shape: 'list',
  key: ['id'],
  where: 't.file_id = p.key',
  order: [{ sql: 't.derivative_kind', type: 'text' }],
};

export const filePaths = keyedById([
  DERIVATIVES_OF_FILE,
  {
    from: File,
    name: 'conversion',
    description:
      'How its derivatives were made. Null until a worker has tried, and for a type of file that has none.',
    to: Conversion,
    shape: 'optional',
  },
  {
    from: Passage,
    name: 'file',
    description: 'The file that it is in.',
    to: File,
    shape: 'one',
    key: ['fileId'],
  },
  {
    from: Item,
    name: 'earlierFiles',
    description: 'The files that it had before, the oldest first. They are hidden, so only editors see them.',
    to: File,
    shape: 'connection',
    where: 't.item_id = p.key AND t.id IS DISTINCT FROM (SELECT file_id FROM archival_unit WHERE id = p.key)',
    order: BY_ID,
  },
  {
    from: Manifestation,
    name: 'files',
    description: 'The files of its items, in their order.',
    to: File,
    shape: 'connection',
    where: 't.id IN (SELECT file_id FROM archival_unit WHERE manifestation_id = p.key)',
    order: [
      {
        sql: `(SELECT coalesce(copy_order, ${MAX_INTEGER}) FROM archival_unit WHERE id = t.item_id)`,
        type: 'integer',
      },
      { sql: 't.item_id', type: 'uuid' },
    ],
  },
  {
    from: File,
    name: 'depositor',
    description:
      'Who deposited it. Null if a command did so without naming a user. Also null unless the viewer is an editor or that user.',
    to: User,
    shape: 'optional',
    key: ['createdById'],
  },
  {
    from: File,
    name: 'lastCheck',
    description:
      'Its latest integrity check. Null if it has had none. Also null unless the viewer is an editor.',
    to: FileCheck,
    shape: 'optional',
  },
  {
    from: Store,
    name: 'subfolders',
    description: 'Its top-level folders, by name.',
    to: Folder,
    shape: 'connection',
    where: 't.store_id = p.key AND t.parent_id IS NULL',
    order: BY_NAME,
  },
  {
    from: Folder,
    name: 'owners',
    description: 'The manifestations, series and agents that are linked to it, in order.',
    to: CatalogueRecord,
    shape: 'connection',
    where: 't.id IN (SELECT record_id FROM folder_link WHERE folder_id = p.key)',
    order: [
      {
        sql: `coalesce((SELECT array_position(owner_order, t.id) FROM folder WHERE id = p.key), ${MAX_INTEGER})`,
        type: 'integer',
      },
      {
        sql: '(SELECT linked_at FROM folder_link WHERE folder_id = p.key AND record_id = t.id)',
        type: 'text',
      },
      ...BY_ID,
    ],
  },
  {
    from: Device,
    name: 'files',
    description: `The files that are on it, ${DEPOSITED}.`,
    to: File,
    shape: 'connection',
    where: 't.id IN (SELECT record_id FROM device_link WHERE device_id = p.key)',
    order: BY_ID,
  },
]);
