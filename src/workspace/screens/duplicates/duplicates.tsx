import './duplicates.css';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'react-aria-components';
import { queryString } from '../../browser/addresses';
import { useGoTo, useSearchParameters } from '../../browser/navigation';
import { useChosen } from '../../components/address-filters';
import { PagedList } from '../../components/loading';
import { Notice } from '../../components/notice';
import { Page } from '../../components/page';
import { Tabs } from '../../components/tabs';
import { kinds } from '../../messages/enums';
import { Comparison } from '../merge/comparison';
import { candidateKinds, t } from './messages';
import { OneRecord } from './one-record';
import { idsOf, keyOf, type Pair, useQueue } from './queue';

interface CurrentPairProps {
  pair: Pair;
  /** Gets the id of the record that was merged, if one was. */
  onSettled: (mergedId?: string) => void;
  onSkip?: () => void;
}

function CurrentPair({ pair, onSettled, onSkip }: CurrentPairProps): ReactNode {
  const ids = idsOf(pair);
  const [survivorId, setSurvivorId] = useState(ids[0]);
  return (
    <div className="stack">
      <p>
        <span className="badge">{pair.records[0] && kinds[pair.records[0].__typename]}</span>{' '}
        <span lang="en">{pair.reason}</span>
      </p>
      <Comparison
        ids={ids}
        survivorId={survivorId}
        onSurvivorChange={setSurvivorId}
        onMerged={onSettled}
        onMarkedDifferent={onSettled}
        onSkip={onSkip}
      />
    </div>
  );
}

export default function Duplicates(): ReactNode {
  const [parameters, goTo] = [useSearchParameters(), useGoTo()];
  const [kind, record] = [useChosen('kind', candidateKinds), parameters.get('record') ?? undefined];
  const { list, drop } = useQueue({ kind, recordId: record });
  const { nodes: pairs, firstPage, query } = list;
  const place = Math.max(
    0,
    pairs.findIndex((pair) => keyOf(pair) === parameters.get('pair')),
  );
  const current = pairs[place];
  const needsMore = place + 2 >= pairs.length && query.hasNextPage && !query.isFetching && !query.isError;
  useEffect(() => {
    if (needsMore) void query.fetchNextPage();
  }, [needsMore]);

  const pathOf = (pair?: Pair): string =>
    `/duplicates${queryString({ kind, record, pair: pair && keyOf(pair) })}`;
  const goOn = (settled: Pair[]): void => {
    drop(settled);
    goTo(pathOf(pairs.slice(place + 1).find((pair) => !settled.includes(pair))), { replace: true });
  };
  const tabs = Object.entries({ '': t('all'), ...candidateKinds }).map(([value, label]) => ({
    label,
    href: `/duplicates${queryString({ kind: value })}`,
    isCurrent: value === (kind ?? ''),
  }));
  return (
    <Page title={t('title')}>
      {record ? <OneRecord id={record} /> : <Tabs label={t('kinds')} tabs={tabs} />}
      {firstPage?.isUpToDate === false && <Notice>{t('catchingUp')}</Notice>}
      {current ? (
        <div className="with-aside">
          <CurrentPair
            key={keyOf(current)}
            pair={current}
            onSettled={(mergedId) =>
              goOn(pairs.filter((pair) => pair === current || idsOf(pair).includes(mergedId ?? '')))
            }
            onSkip={pairs.length > 1 ? () => goOn([]) : undefined}
          />
          <aside className="panel">
            <h2 className="eyebrow">{t('pairCount', { count: firstPage?.cappedCount ?? 0 })}</h2>
            <PagedList list={list} empty={null}>
              {() => (
                <ol className="pair-list">
                  {pairs.map((pair) => (
                    <li key={keyOf(pair)}>
                      <Link href={pathOf(pair)} aria-current={pair === current || undefined}>
                        {pair.records.map(({ id, label }) => (
                          <bdi key={id}>{label}</bdi>
                        ))}
                      </Link>
                    </li>
                  ))}
                </ol>
              )}
            </PagedList>
          </aside>
        </div>
      ) : (
        <PagedList list={list} empty={t('none')}>
          {() => null}
        </PagedList>
      )}
    </Page>
  );
}
