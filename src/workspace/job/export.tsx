import type { ReactNode } from 'react';
import { useGoTo } from '../browser/navigation';
import { choice, flag } from '../forms/controls/choices';
import { FormButton } from '../forms/form-button';
import { graphql, type Schema } from '../schema/graphql';
import { jobPath, startJob } from './job';
import { exportFormats, t } from './messages';

const START = graphql(`
  mutation StartExport($input: ExportStartInput!) {
    exportStart(input: $input) {
      job {
        id
      }
    }
  }
`);

type Input = Schema<'ExportStartInput'>;

/** Without a selection, it exports the whole catalogue. */
export function ExportButton({ label, selection }: { label: string } & Pick<Input, 'selection'>): ReactNode {
  const goTo = useGoTo();
  return (
    <FormButton<Omit<Input, 'selection'>>
      label={label}
      title={t('exportTitle')}
      fields={{
        format: {
          control: choice(exportFormats),
          label: t('format'),
          hint: t('formatHint'),
          initial: 'xlsx',
        },
        includeHidden: { control: flag, label: t('includeHidden'), initial: true },
      }}
      submitLabel={t('export')}
      onSubmit={async (input) => goTo(jobPath(await startJob(START, { input: { ...input, selection } })))}
    />
  );
}
