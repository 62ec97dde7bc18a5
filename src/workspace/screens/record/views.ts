import type { ReactNode } from 'react';
import { History } from '../history/history';
import { SeriesMembers } from '../series-members/series-members';
import { Credits } from './credits';
import { EditionFiles, ItemFile } from './files';
import { t } from './messages';
import type { Overview } from './overview';
import { Pictures } from './pictures';
import { RecordForm } from './record-form';

interface View {
  /** The last part of its address. */
  name: string;
  label: string;
  /** By default, every kind of record has the view. */
  kinds?: Overview['__typename'][];
  showsDeleted?: boolean;
  View: (props: { record: Overview }) => ReactNode;
}

const VIEWS: View[] = [
  { name: '', label: t('edit'), View: RecordForm },
  { name: 'credits', label: t('credits'), kinds: ['Agent'], View: Credits },
  { name: 'members', label: t('members'), kinds: ['Series'], View: SeriesMembers },
  {
    name: 'pictures',
    label: t('pictures'),
    kinds: ['Work', 'Manifestation', 'Agent', 'Series'],
    View: Pictures,
  },
  { name: 'files', label: t('files'), kinds: ['Manifestation'], View: EditionFiles },
  { name: 'file', label: t('file'), kinds: ['Item'], View: ItemFile },
  { name: 'history', label: t('history'), showsDeleted: true, View: History },
];

/** The tabs of a record's screen. */
export const viewsOf = ({ __typename, deletedAt }: Overview): View[] =>
  VIEWS.filter(
    ({ kinds, showsDeleted }) => (kinds?.includes(__typename) ?? true) && (!deletedAt || showsDeleted),
  );
