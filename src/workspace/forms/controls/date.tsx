import type { ReactNode } from 'react';
import { graphql } from '../../schema/graphql';
import { useApiQuery } from '../../api/queries';
import { useDebounced } from '../../browser/debounce';
import type { Control, ControlProps } from '../control';
import { t } from '../messages';
import { line, text } from './text';

const DATE_READING = graphql(`
  query DateReading($text: String!) {
    dateReading(text: $text) {
      date {
        edtf
        earliestYear
        latestYear
      }
    }
  }
`);

function DateField(props: ControlProps<string>): ReactNode {
  const typed = useDebounced(props.value.trim(), 400);
  // A plain year of the last centuries needs no explaining.
  const needsReading = typed !== '' && !/^(1\d|20)\d\d$/.test(typed);
  const { data } = useApiQuery(DATE_READING, { text: typed }, { enabled: needsReading });
  const { edtf, earliestYear, latestYear } = data?.dateReading.date ?? {};
  const isRange = earliestYear !== latestYear;
  const date = isRange ? `${earliestYear ?? '…'}–${latestYear ?? '…'}` : edtf;
  const reading = data && (edtf && date ? t('readAsYear', { date }) : t('keptAsText'));
  return <line.View {...props} hint={reading ?? props.hint} />;
}

/** A date as a cataloguer gives it, such as `ca. 1410`, with how the server reads it. */
export const date: Control<string> = {
  ...text,
  fromRecord: (stored) => (stored as { text: string }).text,
  fromInput: String,
  View: DateField,
};
