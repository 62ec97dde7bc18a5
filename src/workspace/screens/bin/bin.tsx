import { type ReactNode, useState } from 'react';
import { useApiList } from '../../api/queries';
import { recordPath, useSearchParameters } from '../../browser/navigation';
import { authorship } from '../../changes/authorship';
import { UnmergeButton } from '../../changes/unmerge';
import { ChoiceFilter, SearchFilter, useChosen } from '../../components/address-filters';
import { ActionButton, Button } from '../../components/button';
import { Entry } from '../../components/entry';
import { PagedList } from '../../components/loading';
import { notify } from '../../components/notifications';
import { Page } from '../../components/page';
import { RecordLink } from '../../components/record-link';
import { kinds } from '../../messages/enums';
import { SUMMARY, summaryOf } from '../../records/summaries';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { hasRole, useSession } from '../../session/session';
import { restore } from '../record/restoring';
import { t } from './messages';
import { PurgeDialog } from './purge-dialog';

const DELETED = graphql(
  `
    query BinContents($filter: CatalogueRecordFilter, $after: String) {
      deletedRecords(filter: $filter, first: 30, after: $after) {
        nodes {
          ...Summary
          version
          deletedAt
          deletedBy {
            name
          }
          mergedInto {
            id
            label
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [SUMMARY],
);

type Deleted = ResultOf<typeof DELETED>['deletedRecords']['nodes'][number];

const KINDS = Object.fromEntries(
  Object.entries(kinds).map(([name, label]) => [name.toUpperCase(), label]),
) as Record<Schema<'RecordKind'>, string>;

async function restoreAndTell({ id, label }: Deleted): Promise<void> {
  await restore(id);
  notify(t('restored', { label }), { link: { href: recordPath(id), label: t('open') } });
}

function BinEntry({ record, onPurge }: { record: Deleted; onPurge?: () => void }): ReactNode {
  const { id, label, mergedInto, deletedAt, deletedBy } = record;
  return (
    <Entry
      actions={
        <>
          {mergedInto ? (
            <UnmergeButton record={record} />
          ) : (
            <ActionButton aria-label={t('restoreRecord', { label })} action={() => restoreAndTell(record)}>
              {t('restore')}
            </ActionButton>
          )}
          {onPurge && (
            <Button look="danger" aria-label={t('purgeRecord', { label })} onPress={onPurge}>
              {t('purge')}
            </Button>
          )}
        </>
      }
    >
      {/* The address of a merged record leads to the one that remains. */}
      {mergedInto ? <bdi>{label}</bdi> : <RecordLink record={{ id, label }} />}
      <span className="badge">{kinds[record.__typename]}</span>{' '}
      <span className="quiet">{summaryOf(record)}</span>
      <p className="quiet">
        {deletedAt && t(mergedInto ? 'merged' : 'deleted', { authorship: authorship(deletedAt, deletedBy) })}{' '}
        {mergedInto && <RecordLink record={mergedInto} />}
      </p>
    </Entry>
  );
}

export default function Bin(): ReactNode {
  const isAdmin = hasRole(useSession().user, 'ADMIN');
  const filter = { label: useSearchParameters().get('q') ?? undefined, kind: useChosen('kind', KINDS) };
  const list = useApiList(DELETED, { filter }, ({ deletedRecords }) => deletedRecords, {
    keepPrevious: true,
  });
  const [toPurge, setToPurge] = useState<Deleted>();
  return (
    <Page title={t('title')} below={t('help')}>
      <div className="actions">
        <SearchFilter name="q" label={t('search')} />
        <ChoiceFilter name="kind" label={t('kind')} all={t('anyKind')} options={KINDS} />
      </div>
      <PagedList list={list} empty={t((filter.label ?? filter.kind) ? 'nothingFound' : 'empty')}>
        {(records) => (
          <ul className="entries form-column">
            {records.map((record) => (
              <li key={record.id}>
                <BinEntry record={record} onPurge={isAdmin ? () => setToPurge(record) : undefined} />
              </li>
            ))}
          </ul>
        )}
      </PagedList>
      {toPurge && <PurgeDialog record={toPurge} onClose={() => setToPurge(undefined)} />}
    </Page>
  );
}
