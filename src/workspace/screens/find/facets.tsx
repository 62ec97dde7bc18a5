import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-aria-components';
import { useApiQuery } from '../../api/queries';
import { useSearchParameters } from '../../browser/navigation';
import { Button } from '../../components/button';
import { Loaded } from '../../components/loading';
import { entryTypes, kinds, workForms } from '../../messages/enums';
import { formatNumber, languageName } from '../../messages/format';
import { graphql, type ResultOf } from '../../schema/graphql';
import {
  ALL_KINDS,
  type Facet,
  facetLabels,
  FACETS,
  findPath,
  parameterOf,
  type Search,
} from '../../search/search';
import { kindTabs, t } from './messages';
import { ownListOf } from './results';

const COUNTS = graphql(`
  query FindFacets(
    $query: String!
    $filter: ManifestationFilter
    $narrow: FacetChoice
    $editions: Boolean! = false
    $works: Boolean! = false
    $agents: Boolean! = false
  ) {
    editions: manifestations @include(if: $editions) {
      totalCount
    }
    works @include(if: $works) {
      totalCount
    }
    agents @include(if: $agents) {
      totalCount
    }
    search(query: $query, filter: $filter, narrow: $narrow, first: 0) {
      facets(estimate: true) {
        isEstimate
        kind {
          ...Bucket
        }
        type {
          ...Bucket
        }
        language {
          ...Bucket
        }
        decade {
          ...Bucket
        }
        author {
          ...Bucket
        }
        tag {
          ...Bucket
        }
        custom {
          ...Bucket
        }
        subject {
          ...Bucket
        }
        genre {
          ...Bucket
        }
        form {
          ...Bucket
        }
        publisher {
          ...Bucket
        }
        level {
          ...Bucket
        }
        fonds {
          ...Bucket
        }
      }
    }
  }

  fragment Bucket on FacetBucket {
    value
    label
    count
  }
`);

export type Counts = ResultOf<typeof COUNTS>['search'];
type Bucket = Counts['facets']['kind'][number];

/** The facets, and the length of a list that is no search. They are read apart from the results, which come sooner. */
export function useCounts(search: Search): UseQueryResult<ResultOf<typeof COUNTS>> {
  const [{ query, filter, narrow }, ownList] = [search, ownListOf(search)];
  return useApiQuery(
    COUNTS,
    { query, filter, narrow, ...(ownList && { [ownList]: true }) },
    { keepPrevious: true },
  );
}

/** The server's labels are English, so those that the workspace has words for are replaced. */
export function valueLabel(facet: Facet | 'kind', { value, label }: Omit<Bucket, 'count'>): string {
  if (facet === 'language') return languageName(value);
  if (facet === 'decade') return Number(value) < 0 ? label : t('decade', { year: value });
  const known: Record<string, string | undefined> =
    facet === 'kind' ? kinds : facet === 'type' ? entryTypes : facet === 'form' ? workForms : {};
  return known[value] ?? label;
}

const FIRST_SHOWN = 6;

function FacetValues({ facet, facets }: { facet: Facet | 'kind'; facets: Counts['facets'] }): ReactNode {
  const buckets = facets[facet].filter(({ value }) => facet !== 'kind' || !(value in kindTabs));
  const parameters = useSearchParameters();
  const [showsAll, setShowsAll] = useState(false);
  if (buckets.length === 0) return null;
  const title = facet === 'kind' ? t('inArchive') : facetLabels[facet];
  const chosen = parameters.getAll(parameterOf(facet)).filter((value) => value !== ALL_KINDS);
  // Decades come in order of time, so the fullest are picked out, and stay in that order.
  const fullest = buckets.toSorted((one, other) => other.count - one.count).slice(0, FIRST_SHOWN);
  const shown = showsAll ? buckets : buckets.filter((bucket) => fullest.includes(bucket));
  return (
    <section className="facet">
      <h2 className="eyebrow">{title}</h2>
      <ul>
        {shown.map((bucket) => {
          const others = chosen.filter((value) => value !== bucket.value);
          const isChosen = others.length < chosen.length;
          return (
            <li key={bucket.value}>
              <Link
                href={findPath(parameters, {
                  [parameterOf(facet)]: isChosen ? others : [...others, bucket.value],
                })}
                aria-current={isChosen || undefined}
              >
                <bdi>{valueLabel(facet, bucket)}</bdi>{' '}
                <span>
                  {facets.isEstimate && '≈'}
                  {formatNumber(bucket.count)}
                </span>
              </Link>
            </li>
          );
        })}
      </ul>
      {shown.length < buckets.length && (
        <Button look="quiet" aria-label={`${t('moreValues')}: ${title}`} onPress={() => setShowsAll(true)}>
          {t('moreValues')}
        </Button>
      )}
    </section>
  );
}

export function Facets({ counts }: { counts: ReturnType<typeof useCounts> }): ReactNode {
  const [isOpen] = useState(() => matchMedia('(width >= 64rem)').matches);
  return (
    <details className="facets" open={isOpen}>
      <summary>{t('narrow')}</summary>
      <Loaded query={counts}>
        {({ search: { facets } }) => (
          <div>
            <FacetValues facet="kind" facets={facets} />
            {FACETS.map((facet) => (
              <FacetValues key={facet} facet={facet} facets={facets} />
            ))}
          </div>
        )}
      </Loaded>
    </details>
  );
}
