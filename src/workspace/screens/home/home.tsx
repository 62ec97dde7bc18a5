import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { useApiQuery } from '../../api/queries';
import { serverPath } from '../../browser/addresses';
import { CHANGESETS, ChangesetList } from '../../changes/changeset-list';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { Page, Section } from '../../components/page';
import { JobList, JOBS, whileAnyRuns } from '../../job/job-list';
import { kinds } from '../../messages/enums';
import { graphql } from '../../schema/graphql';
import { hasRole, useSession } from '../../session/session';
import { keyOf } from '../duplicates/queue';
import { INCOMPLETE, IncompleteList } from './incomplete';
import { t } from './messages';
import { Navigate } from '@tanstack/react-router';
import { authorship } from '../../changes/authorship';
import { RecordLink } from '../../components/record-link';

const SHOWN = 5;

const ANY_RECORD = graphql(`
  query AnyRecord {
    works(first: 1) {
      nodes {
        id
      }
    }
    allFonds(first: 1) {
      nodes {
        id
      }
    }
  }
`);

const DUPLICATES = graphql(`
  query FirstDuplicates($first: Int!) {
    duplicateCandidates(first: $first) {
      nodes {
        records {
          __typename
          id
          label
        }
      }
    }
  }
`);

const CONTRIBUTIONS = graphql(`
  query UncheckedContributions($first: Int!) {
    items(
      filter: { addedByRole: CONTRIBUTOR, quality: DRAFT }
      orderBy: ADDED
      descending: true
      first: $first
    ) {
      nodes {
        id
        label
        isPublic
        createdAt
        createdBy {
          name
        }
      }
    }
  }
`);

interface PanelProps<Result, Node> {
  title: string;
  query: UseQueryResult<Result>;
  nodesOf: (result: Result) => Node[];
  empty: string;
  all: [href: string, label: string];
  children: (nodes: Node[]) => ReactNode;
}

function Panel<Result, Node>({
  title,
  query,
  nodesOf,
  empty,
  all: [href, label],
  children,
}: PanelProps<Result, Node>): ReactNode {
  return (
    <Section title={title}>
      <Loaded query={query}>
        {(result) =>
          nodesOf(result).length === 0 ? (
            <p className="quiet">{empty}</p>
          ) : (
            <>
              {children(nodesOf(result))}
              <p>
                <Link href={href}>{label} →</Link>
              </p>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

/** Most catalogues have no contributors, so this is shown only when there is something to check. */
function Contributions(): ReactNode {
  const items = useApiQuery(CONTRIBUTIONS, { first: SHOWN }).data?.items.nodes ?? [];
  if (items.length === 0) return null;
  return (
    <Section title={t('contributions')}>
      <ul className="entries">
        {items.map((item) => (
          <li key={item.id}>
            <RecordLink record={item} />
            <p className="quiet">{authorship(item.createdAt, item.createdBy)}</p>
          </li>
        ))}
      </ul>
      <p>
        <Link href="/contributions">{t('allContributions')} →</Link>
      </p>
    </Section>
  );
}

function ForEditors({ userId }: { userId: string }): ReactNode {
  const any = useApiQuery(ANY_RECORD, {}).data;
  return (
    <>
      {any && any.works.nodes.length + any.allFonds.nodes.length === 0 && <Notice>{t('isEmpty')}</Notice>}
      <div className="halves">
        <div className="stack">
          <Panel
            title={t('recent')}
            query={useApiQuery(CHANGESETS, { first: SHOWN, filter: { userId } })}
            nodesOf={({ changesets }) => changesets.nodes}
            empty={t('noRecent')}
            all={['/changes', t('allChanges')]}
          >
            {(changesets) => <ChangesetList changesets={changesets} />}
          </Panel>
          <Panel
            title={t('jobs')}
            query={useApiQuery(JOBS, { first: SHOWN }, { poll: ({ jobs }) => whileAnyRuns(jobs.nodes) })}
            nodesOf={({ jobs }) => jobs.nodes}
            empty={t('noJobs')}
            all={['/jobs', t('allJobs')]}
          >
            {(jobs) => <JobList jobs={jobs} />}
          </Panel>
        </div>
        <div className="stack">
          <Contributions />
          <Panel
            title={t('incomplete')}
            query={useApiQuery(INCOMPLETE, { first: SHOWN })}
            nodesOf={({ incompleteManifestations }) => incompleteManifestations.nodes}
            empty={t('noIncomplete')}
            all={['/incomplete', t('allIncomplete')]}
          >
            {(editions) => <IncompleteList editions={editions} />}
          </Panel>
          <Panel
            title={t('duplicates')}
            query={useApiQuery(DUPLICATES, { first: SHOWN })}
            nodesOf={({ duplicateCandidates }) => duplicateCandidates.nodes}
            empty={t('noDuplicates')}
            all={['/duplicates', t('allDuplicates')]}
          >
            {(pairs) => (
              <ul className="entries">
                {pairs.map(({ records }) => {
                  const pair = keyOf({ records });
                  return (
                    <li key={pair} className="brief">
                      {records[0] && <span className="badge">{kinds[records[0].__typename]}</span>}{' '}
                      <Link href={`/duplicates?pair=${pair}`}>
                        {[...new Set(records.map(({ label }) => label))].join(' / ')}
                      </Link>
                    </li>
                  );
                })}
              </ul>
            )}
          </Panel>
        </div>
      </div>
    </>
  );
}

export default function Home(): ReactNode {
  const { user } = useSession();
  const title = t('welcome', { name: user.name });
  if (user.role === 'CONTRIBUTOR') return <Navigate to="/deposits" replace />;
  if (!hasRole(user, 'EDITOR'))
    return (
      <Page title={title} isNarrow>
        <p>{t('forReaders')}</p>
        <div className="actions">
          <a className="button primary" href={serverPath('/')}>
            {t('publicCatalogue')}
          </a>
          <Link className="button" href="/account">
            {t('account')}
          </Link>
        </div>
      </Page>
    );
  const actions = (
    <>
      <Link className="button primary" href="/add">
        {t('addBook')}
      </Link>
      <Link className="button" href="/import">
        {t('import')}
      </Link>
    </>
  );
  return (
    <Page title={title} actions={actions}>
      <ForEditors userId={user.id} />
    </Page>
  );
}
