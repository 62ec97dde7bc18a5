import { type ComponentType, lazy } from 'react';
import { History } from '../history/history';
import { SeriesMembers } from '../series-members/series-members';
import { Credits } from './credits';
import { EditionFiles, ItemFile } from './files';
import { t } from './messages';
import type { Overview } from './overview';
import { Pictures } from './pictures';
import { RecordForm } from './record-form';
import { type Role, type User, hasRole } from '../../session/session';
import { StorageContents } from '../stores/contents';
import { FileStorage } from '../stores/file-storage';
import { LinkedFolders } from '../stores/linked-folders';
import { EditionLinks, WorkLinks } from './links';
import { SecondaryItems } from './secondary-items';
import { fieldLabels } from '../../messages/fields';

interface View {
  /** The last part of its address, which the first view of a record does without. */
  name: string;
  label: string;
  /** By default, every kind of record has the view. */
  kinds?: Overview['__typename'][];
  showsDeleted?: boolean;
  /** The lowest role that has the view. By default, editor. */
  role?: (kind: Overview['__typename']) => Role;
  View: ComponentType<{ record: Overview }>;
}

// Its waveform is a large library, which few records need.
const Markers = lazy(() => import('../markers/markers'));

const VIEWS: View[] = [
  { name: 'contents', label: t('contents'), kinds: ['Store', 'Folder', 'Device'], View: StorageContents },
  {
    name: 'record',
    label: t('edit'),
    role: (kind) => (kind === 'Store' ? 'ADMIN' : 'CONTRIBUTOR'),
    View: RecordForm,
  },
  { name: 'credits', label: t('credits'), kinds: ['Agent'], View: Credits },
  { name: 'links', label: t('links'), kinds: ['Work'], View: WorkLinks },
  { name: 'links', label: t('links'), kinds: ['Manifestation'], View: EditionLinks },
  { name: 'members', label: t('members'), kinds: ['Series'], View: SeriesMembers },
  {
    name: 'pictures',
    label: t('pictures'),
    kinds: ['Work', 'Manifestation', 'Agent', 'Series'],
    View: Pictures,
  },
  { name: 'files', label: t('files'), kinds: ['Manifestation'], View: EditionFiles },
  { name: 'file', label: t('file'), kinds: ['Item'], role: () => 'CONTRIBUTOR', View: ItemFile },
  { name: 'markers', label: fieldLabels.markers, kinds: ['Item'], role: () => 'CONTRIBUTOR', View: Markers },
  {
    name: 'secondary',
    label: t('secondary'),
    kinds: ['Fonds', 'Corpus', 'Collection', 'Item'],
    role: () => 'CONTRIBUTOR',
    View: SecondaryItems,
  },
  { name: 'storage', label: t('storage'), kinds: ['File'], View: FileStorage },
  { name: 'folders', label: t('folders'), kinds: ['Manifestation', 'Series', 'Agent'], View: LinkedFolders },
  { name: 'history', label: t('history'), showsDeleted: true, View: History },
];

/** The tabs of a record's screen. */
export const viewsOf = ({ __typename: kind, deletedAt }: Overview, user: User): View[] =>
  VIEWS.filter(
    ({ kinds, showsDeleted, role }) =>
      (kinds?.includes(kind) ?? true) &&
      (!deletedAt || showsDeleted) &&
      hasRole(user, role?.(kind) ?? 'EDITOR'),
  );
