import { type ReactNode, useState } from 'react';
import { Button } from '../../components/button';
import { RecordLink } from '../../components/record-link';
import type { Job } from '../../job/job';
import { t as common } from '../../messages/common';
import { formatNumber } from '../../messages/format';
import { type Finding, findingsOf } from './findings';
import { counts, t } from './messages';

const PAGE = 50;
const MOST_UNFOLDED = 8;

const RecordList = ({ records = [] }: Pick<Finding, 'records'>): ReactNode => (
  <ul className="quiet">
    {records.map(({ id, label }) => (
      <li key={id}>{label && <RecordLink record={{ id, label }} />}</li>
    ))}
  </ul>
);

export const FindingEntry = ({ text, place, isError, records = [] }: Finding): ReactNode => (
  <li>
    {isError && <span className="badge failure">{t('error')}</span>}{' '}
    {place && <bdi className="quiet">{place}</bdi>} <bdi>{text}</bdi>
    {records.length > 1 ? (
      <details className="folded">
        <summary>{t('whichRecords', { count: records.length })}</summary>
        <RecordList records={records} />
      </details>
    ) : (
      <RecordList records={records} />
    )}
  </li>
);

function Findings({ findings }: { findings: Finding[] }): ReactNode {
  const [shown, setShown] = useState(PAGE);
  return (
    <details className="folded" open={findings.length <= MOST_UNFOLDED}>
      <summary>{t('problems', { count: findings.length })}</summary>
      <ul className="entries">
        {findings.slice(0, shown).map((finding, index) => (
          <FindingEntry key={index} {...finding} />
        ))}
      </ul>
      {shown < findings.length && <Button onPress={() => setShown(shown * 4)}>{common('showMore')}</Button>}
    </details>
  );
}

export function Report({
  jobType,
  report,
}: {
  jobType: Job['jobType'];
  report: Record<string, unknown>;
}): ReactNode {
  const findings = findingsOf(jobType, report);
  return (
    <>
      <dl className="counts">
        {Object.entries(counts).map(([name, label]) => {
          const count = report[name];
          return (
            typeof count === 'number' && (
              <div key={name} className="panel" data-failure={(name === 'failed' && count > 0) || undefined}>
                <dt className="quiet">{label}</dt>
                <dd>{formatNumber(count)}</dd>
              </div>
            )
          );
        })}
      </dl>
      {findings.length > 0 ? (
        <Findings findings={findings} />
      ) : (
        jobType === 'VERIFY' && <p>{t('noFaults')}</p>
      )}
    </>
  );
}
