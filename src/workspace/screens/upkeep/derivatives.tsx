import type { ReactNode } from 'react';
import { PAGE, useApiList, useApiQuery } from '../../api/queries';
import { ActionButton } from '../../components/button';
import { PagedList } from '../../components/loading';
import { Notice } from '../../components/notice';
import { Section } from '../../components/page';
import { FileList, LISTED_FILE, rebuildDerivatives } from '../../records/file-list';
import { graphql } from '../../schema/graphql';
import { t } from './messages';

const SUMMARY = graphql(`
  query ConversionSummary {
    conversionSummary {
      waitingCount
      needingFfmpegCount
    }
  }
`);

const FAILED = graphql(
  `
    query FailedConversions($after: String) {
      failedConversions(first: 30, after: $after) {
        nodes {
          ...ListedFile
        }
        pageInfo {
          ...Page
        }
      }
    }
  `,
  [LISTED_FILE, PAGE],
);

export function Derivatives(): ReactNode {
  const { waitingCount = 0, needingFfmpegCount = 0 } = useApiQuery(SUMMARY, {}).data?.conversionSummary ?? {};
  return (
    <Section title={t('derivatives')}>
      {needingFfmpegCount > 0 && (
        <Notice tone="warning">{t('needsFfmpeg', { count: needingFfmpegCount })}</Notice>
      )}
      {waitingCount > 0 && <Notice>{t('waiting', { count: waitingCount })}</Notice>}
      <p>{t('derivativesHelp')}</p>
      <ActionButton action={() => rebuildDerivatives()}>{t('rebuildDerivatives')}</ActionButton>
      <PagedList list={useApiList(FAILED, {}, ({ failedConversions }) => failedConversions)} empty={null}>
        {(files) => <FileList files={files} />}
      </PagedList>
    </Section>
  );
}
