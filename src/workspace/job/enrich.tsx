import type { ReactNode } from 'react';
import { useGoTo } from '../browser/navigation';
import { flag } from '../forms/controls/choices';
import { count } from '../forms/controls/text';
import { FormButton } from '../forms/form-button';
import { graphql, type Schema } from '../schema/graphql';
import { jobPath, startJob } from './job';
import { t } from './messages';

const START = graphql(`
  mutation StartEnriching($input: EnrichStartInput!) {
    enrichStart(input: $input) {
      job {
        id
      }
    }
  }
`);

type Input = Schema<'EnrichStartInput'>;

/** Without `ids`, it looks up every book that has a gap. */
export function EnrichButton({
  label,
  ids,
  after,
}: { label: string } & Pick<Input, 'ids' | 'after'>): ReactNode {
  const goTo = useGoTo();
  return (
    <FormButton<Pick<Input, 'limit' | 'dryRun'>>
      label={label}
      title={t('enrichTitle')}
      help={t('enrichHelp')}
      fields={{
        limit: { control: count, label: t('limit'), appliesTo: () => !ids },
        dryRun: { control: flag, label: t('dryRun') },
      }}
      submitLabel={t('enrich')}
      onSubmit={async (input) => goTo(jobPath(await startJob(START, { input: { ...input, ids, after } })))}
    />
  );
}
