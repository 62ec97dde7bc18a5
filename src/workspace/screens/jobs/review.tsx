// What a dry run would do with each record of its files.
import { type ReactNode, useState } from 'react';
import { useApiList } from '../../api/queries';
import { ChangeTable, FIELD_CHANGE } from '../../changes/change-table';
import { useChosen } from '../../components/address-filters';
import { PagedList } from '../../components/loading';
import { RecordLink } from '../../components/record-link';
import { Tabs } from '../../components/tabs';
import { jobPath } from '../../job/job';
import { kinds, relators } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { matchStatuses, outcomes, t } from './messages';
import { FindingEntry } from './report';

const ENTRIES = graphql(
  `
    query ReviewEntries($id: ID!, $filter: ReviewEntryFilter, $after: String) {
      job(id: $id) {
        review(filter: $filter, first: 25, after: $after) {
          nodes {
            position
            label
            file
            place
            outcome
            reason
            record {
              id
              label
            }
            problems {
              severity
              message
            }
            changes {
              kind
              label
              isNew
              fields {
                ...Change
              }
              keptFields {
                ...Change
              }
            }
            work {
              label
              status
              reason
              record {
                id
                label
              }
            }
            contributors {
              label
              relatorCode
              status
              reason
              record {
                id
                label
              }
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [FIELD_CHANGE],
);

type Entry = NonNullable<ResultOf<typeof ENTRIES>['job']>['review']['nodes'][number];

const TONES: Partial<Record<Schema<'ReviewOutcome'>, string>> = {
  CREATED: 'success',
  UPDATED: 'warning',
  FAILED: 'failure',
};

const Match = ({
  role,
  label,
  record,
  status,
  reason,
}: NonNullable<Entry['work']> & { role: string }): ReactNode => (
  <li>
    <span className="quiet">{role}</span>{' '}
    {record ? <RecordLink record={{ ...record, label }} /> : <bdi>{label}</bdi>}
    <span className="badge">{matchStatuses[status]}</span>{' '}
    <span className="quiet" lang="en">
      {reason}
    </span>
  </li>
);

function Details({ entry: { record, reason, work, contributors, changes } }: { entry: Entry }): ReactNode {
  return (
    <div className="stack">
      <ul>
        {(record ?? reason) && (
          <li>
            {record && <span className="quiet">{t('matchedTo')}</span>}{' '}
            {record && <RecordLink record={record} />}{' '}
            <span className="quiet" lang="en">
              {reason}
            </span>
          </li>
        )}
        {work && <Match role={kinds.Work} {...work} />}
        {contributors.map((one, index) => (
          <Match key={index} role={relators[one.relatorCode] ?? one.relatorCode} {...one} />
        ))}
      </ul>
      {changes.map(({ kind, isNew, fields, keptFields }, index) => (
        <div key={index}>
          <h3 className="eyebrow">{(kinds as Record<string, string>)[kind]}</h3>
          <ChangeTable changes={fields} isNew={isNew} />
          {keptFields.length > 0 && <p className="quiet">{t('kept')}</p>}
          <ChangeTable changes={keptFields} />
        </div>
      ))}
    </div>
  );
}

function ReviewEntry({ entry }: { entry: Entry }): ReactNode {
  const { label, file, place, outcome, problems } = entry;
  // A change to a record that the catalogue has is what most needs a look.
  const [isOpen, setIsOpen] = useState(outcome === 'UPDATED');
  return (
    <li>
      <span className={`badge ${TONES[outcome] ?? ''}`}>{outcomes[outcome]}</span>{' '}
      <bdi className="serif">{label}</bdi>{' '}
      {!label.startsWith(file) && <bdi className="quiet">{dotted(file, place)}</bdi>}
      <ul className="review-problems">
        {problems.map(({ severity, message }, index) => (
          <FindingEntry key={index} text={message} isError={severity === 'ERROR' && outcome !== 'FAILED'} />
        ))}
      </ul>
      {outcome !== 'FAILED' && (
        <details
          className="folded"
          open={isOpen}
          onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
        >
          <summary>{t('details')}</summary>
          {isOpen && <Details entry={entry} />}
        </details>
      )}
    </li>
  );
}

const GROUPS = { '': t('all'), ...outcomes, problems: t('withProblems') };

export function Review({ id }: { id: string }): ReactNode {
  const group = useChosen('show', GROUPS) ?? '';
  const filter = group === 'problems' ? { hasProblems: true } : { outcome: group || undefined };
  const list = useApiList(ENTRIES, { id, filter }, ({ job }) => job?.review);
  return (
    <section className="stack">
      <h2>{t('review')}</h2>
      <Tabs
        label={t('review')}
        tabs={Object.entries(GROUPS).map(([name, label]) => ({
          label,
          href: jobPath(id) + (name && `?show=${name}`),
          isCurrent: name === group,
        }))}
      />
      <PagedList list={list} empty={t('noEntries')}>
        {(entries) => (
          <ol className="entries">
            {entries.map((entry) => (
              <ReviewEntry key={entry.position} entry={entry} />
            ))}
          </ol>
        )}
      </PagedList>
    </section>
  );
}
