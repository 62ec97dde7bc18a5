import { notify } from '../components/notifications';
import { jobPath, startUndoing, untilDone } from './job';
import { t } from './messages';

/** Resolves when the changeset is undone. If later changes were spared, it tells the user. */
export async function undoChangeset(changesetId: string): Promise<void> {
  const { id, report } = await untilDone(await startUndoing(changesetId));
  const { spared } = report as { spared: number };
  if (spared > 0)
    notify(t('spared', { count: spared }), {
      tone: 'warning',
      link: { href: jobPath(id), label: t('seeReport') },
    });
}
