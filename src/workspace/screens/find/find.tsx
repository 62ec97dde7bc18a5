import './find.css';
import { useLocation } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-aria-components';
import { useGoTo, useSearchParameters } from '../../browser/navigation';
import { SearchFilter } from '../../components/address-filters';
import { Button } from '../../components/button';
import { PagedList } from '../../components/loading';
import { Notice } from '../../components/notice';
import { Page } from '../../components/page';
import { Tabs } from '../../components/tabs';
import { findPath, type Search, searchIn } from '../../search/search';
import { type Column, useColumns } from './columns';
import { Facets, useCounts } from './facets';
import { ChosenFilters, FiltersButton } from './filters';
import { kindTabs, orders, t } from './messages';
import { ResultTable } from './result-table';
import { type Found, ownListOf, type Results, useResults } from './results';
import { SaveSetButton } from '../harvest-sets/save-set';
import { SelectionBar } from './selection-bar';

function Order({ search: { query, orderBy, descending } }: { search: Search }): ReactNode {
  const [parameters, goTo] = [useSearchParameters(), useGoTo()];
  const sort = (order: string, isDescending: boolean): void =>
    goTo(findPath(parameters, { order, descending: isDescending ? 'true' : null }), { replace: true });
  return (
    <>
      <select
        className="address-filter"
        aria-label={t('order')}
        value={orderBy}
        onChange={({ target }) => sort(target.value, false)}
      >
        {Object.entries(orders).map(
          ([order, label]) =>
            (query || order !== 'RELEVANCE') && (
              <option key={order} value={order}>
                {label}
              </option>
            ),
        )}
      </select>
      <Button aria-label={t('reverse')} aria-pressed={descending} onPress={() => sort(orderBy, !descending)}>
        {descending ? '↓' : '↑'}
      </Button>
    </>
  );
}

interface ListProps {
  results: Results;
  columns: Column[];
  totalCount?: number;
}

/** So that what was ticked is still ticked after a look at a record, and Back. */
let lastSelection: { visit?: string; selection: Found[] | 'all' } = { selection: [] };

function SelectableResults({ results, columns, totalCount }: ListProps): ReactNode {
  const visit = useLocation().state.__TSR_key;
  const [selection, setShown] = useState(lastSelection.visit === visit ? lastSelection.selection : []);
  const setSelection = (chosen: typeof selection): void => {
    lastSelection = { visit, selection: chosen };
    setShown(chosen);
  };
  // A ticked record that is no longer listed, such as one that was merged meanwhile, must not be acted on unseen.
  const selected = results.nodes.filter(
    ({ id }) => selection === 'all' || selection.some((other) => other.id === id),
  );
  const empty = (
    <>
      {t('nothingFound')} <Link href="/add">{t('addBook')}</Link>
    </>
  );
  return (
    <>
      <PagedList list={results} empty={empty}>
        {(records) => (
          <ResultTable records={records} columns={columns} selected={selected} onSelect={setSelection} />
        )}
      </PagedList>
      {selected.length > 0 && (
        <SelectionBar
          records={selection === 'all' ? undefined : selected}
          totalCount={totalCount}
          onSelectAll={() => setSelection('all')}
          onClear={() => setSelection([])}
        />
      )}
    </>
  );
}

export default function Find(): ReactNode {
  const parameters = useSearchParameters();
  const search = searchIn(parameters);
  const { kind, query, filter, narrow } = search;
  const [results, counts, { columns, chooser }] = [useResults(search), useCounts(search), useColumns()];
  const ownList = ownListOf(search);
  const totalCount = (ownList ? counts.data?.[ownList] : results.firstPage)?.totalCount;
  // The API selects by a search only editions and archival units.
  const canSelectAll = kind !== 'Agent' && kind !== 'Series';
  return (
    <Page title={t('title')}>
      <div className="actions find-words" role="search" aria-label={t('title')}>
        <SearchFilter name="q" label={t('words')} />
        <FiltersButton />
      </div>
      <Tabs
        label={t('kinds')}
        tabs={Object.entries(kindTabs).map(([value, label]) => ({
          label,
          href: findPath(parameters, { kind: value }),
          isCurrent: value === (kind in kindTabs ? kind : 'all'),
        }))}
      />
      <ChosenFilters facets={counts.data?.search.facets} />
      <div className="find">
        <Facets counts={counts} />
        <div className="stack" aria-busy={results.query.isPlaceholderData}>
          <div className="actions">
            <p className="result-count" role="status">
              {totalCount !== undefined && t('resultCount', { count: totalCount })}
            </p>
            <Order search={search} />
            {chooser}
            {canSelectAll && <SaveSetButton />}
          </div>
          {results.firstPage?.isApproximate && results.nodes.length > 0 && (
            <Notice>{t('approximate')}</Notice>
          )}
          <SelectableResults
            key={JSON.stringify([query, filter, narrow])}
            results={results}
            columns={columns}
            totalCount={canSelectAll ? totalCount : undefined}
          />
        </div>
      </div>
    </Page>
  );
}
