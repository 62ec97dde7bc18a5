import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { useSearchParameters } from '../../browser/navigation';
import { undoChangeset } from '../../job/undoing';
import { ActionButton, Button } from '../../components/button';
import { notify } from '../../components/notifications';
import { startBulkEdit } from '../../job/bulk-edit';
import { EnrichButton } from '../../job/enrich';
import { ExportButton } from '../../job/export';
import { jobPath, untilDone } from '../../job/job';
import { isMergeable, mergePath } from '../../records/merging';
import { bulkEditPath, selectionOf } from '../../search/selection';
import { t } from './messages';
import type { Found } from './results';

async function moveToBin(ids: string[]): Promise<void> {
  const input = { selection: { ids }, changes: [{ delete: { withDescendants: true } }] };
  const { id, changeset, report } = await untilDone(await startBulkEdit(input));
  const { changed, skipped } = report as { changed: number; skipped: number };
  notify(t('deleted', { count: changed }), {
    undo: changeset ? () => undoChangeset(changeset.id) : undefined,
    ...(skipped > 0 && { tone: 'warning', link: { href: jobPath(id), label: t('seeSkipped') } }),
  });
}

interface BarProps {
  /** The ticked records. Without them, all that the search finds are selected. */
  records?: Found[];
  /** How many results there are, if the user may select them all. */
  totalCount?: number;
  onSelectAll: () => void;
  onClear: () => void;
}

export function SelectionBar({ records, totalCount, onSelectAll, onClear }: BarProps): ReactNode {
  const parameters = useSearchParameters();
  const ids = records?.map(({ id }) => id);
  const [first, second, third] = records ?? [];
  const isPair =
    second && !third && first?.__typename === second.__typename && isMergeable(second.__typename);
  return (
    <section className="save-bar" aria-label={t('selection')}>
      <div className="actions">
        <strong role="status">{ids ? t('selected', { count: ids.length }) : t('allSelected')}</strong>
        {ids && totalCount !== undefined && totalCount > ids.length && (
          <Button look="quiet" onPress={onSelectAll}>
            {t('selectAll', { count: totalCount })}
          </Button>
        )}
        <Link className="button primary" href={bulkEditPath(parameters, ids)}>
          {t('bulkEdit')}
        </Link>
        <ExportButton label={t('export')} selection={selectionOf(parameters, ids)} />
        {isPair && (
          <Link className="button" href={mergePath(second.id, first.id)}>
            {t('merge')}
          </Link>
        )}
        {records?.every(({ __typename }) => __typename === 'Manifestation') && (
          <EnrichButton label={t('enrich')} ids={ids} />
        )}
        {ids ? (
          <ActionButton look="danger" action={() => moveToBin(ids).then(onClear)}>
            {t('delete')}
          </ActionButton>
        ) : (
          // What a search finds has not all been seen, so its deletion is previewed.
          <Link
            className="button danger"
            href={bulkEditPath(new URLSearchParams([...parameters, ['change', 'delete']]))}
          >
            {t('delete')}…
          </Link>
        )}
        <Button look="quiet" onPress={onClear}>
          {t('clearSelection')}
        </Button>
      </div>
    </section>
  );
}
