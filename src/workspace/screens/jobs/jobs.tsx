import type { ReactNode } from 'react';
import { useApiList } from '../../api/queries';
import { ChoiceFilter, useChosen } from '../../components/address-filters';
import { PagedList } from '../../components/loading';
import { Page } from '../../components/page';
import { EnrichButton } from '../../job/enrich';
import { ExportButton } from '../../job/export';
import { JobList, JOBS, whileAnyRuns } from '../../job/job-list';
import { jobTypes, statuses } from '../../job/messages';
import { t } from './messages';

export default function Jobs(): ReactNode {
  const filter = { jobType: useChosen('type', jobTypes), jobStatus: useChosen('status', statuses) };
  const list = useApiList(JOBS, { filter, first: 30 }, ({ jobs }) => jobs, {
    keepPrevious: true,
    poll: (jobs) => whileAnyRuns(jobs),
  });
  const actions = (
    <>
      <ExportButton label={t('exportAll')} />
      <EnrichButton label={t('enrichAll')} />
    </>
  );
  return (
    <Page title={t('title')} below={t('help')} actions={actions}>
      <div className="actions">
        <ChoiceFilter name="type" label={t('type')} all={t('anyType')} options={jobTypes} />
        <ChoiceFilter name="status" label={t('status')} all={t('anyStatus')} options={statuses} />
      </div>
      <div className="form-column">
        <PagedList list={list} empty={t('none')}>
          {(jobs) => <JobList jobs={jobs} />}
        </PagedList>
      </div>
    </Page>
  );
}
