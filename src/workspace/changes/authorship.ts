import { formatTime } from '../messages/format';
import { t } from './messages';

/** When a change was made, and by whom. */
export const authorship = (time: string, user: { name: string } | null): string =>
  t(user ? 'byUser' : 'byCommand', { time: formatTime(time), name: user?.name ?? '' });
