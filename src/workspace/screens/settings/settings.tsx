import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { mutate } from '../../api/client';
import { useGoTo } from '../../browser/navigation';
import { ActionButton } from '../../components/button';
import { notify } from '../../components/notifications';
import { Page, Section } from '../../components/page';
import { line, required } from '../../forms/controls/text';
import { ShortForm } from '../../forms/short-form';
import { jobPath, startJob } from '../../job/job';
import { t as common } from '../../messages/common';
import { graphql, type Schema } from '../../schema/graphql';
import { useSession } from '../../session/session';
import { LookupSources } from './lookup-sources';
import { t } from './messages';

const UPDATE = graphql(`
  mutation UpdateCatalogue($input: CatalogueUpdateInput!) {
    catalogueUpdate(input: $input) {
      __typename
    }
  }
`);

const BACK_UP = graphql(`
  mutation StartBackup {
    started: backupStart {
      job {
        id
      }
    }
  }
`);

const VERIFY = graphql(`
  mutation StartVerifying {
    started: verifyStart {
      job {
        id
      }
    }
  }
`);

const REINDEX = graphql(`
  mutation StartReindexing {
    started: reindexStart {
      job {
        id
      }
    }
  }
`);

export default function Settings(): ReactNode {
  const [goTo, { catalogue }] = [useGoTo(), useSession()];
  const starting = (mutation: typeof BACK_UP) => async (): Promise<void> =>
    goTo(jobPath(await startJob(mutation, {})));
  return (
    <Page title={t('title')}>
      <div className="halves">
        <div className="stack">
          <Section title={t('catalogue')}>
            <ShortForm<Schema<'CatalogueUpdateInput'>>
              fields={{
                name: {
                  control: required(line),
                  label: t('catalogueName'),
                  hint: t('catalogueNameHint'),
                  initial: catalogue.name,
                },
              }}
              focused={null}
              submitLabel={common('save')}
              onSubmit={(input) => mutate(UPDATE, { input }).then(() => notify(t('saved')))}
            />
          </Section>
          <Section title={t('backup')}>
            <p>{t('backupHelp')}</p>
            <div className="actions">
              <ActionButton action={starting(BACK_UP)}>{t('makeBackup')}</ActionButton>
              <Link href="/jobs?type=BACKUP">{t('earlierBackups')}</Link>
            </div>
          </Section>
          <Section title={t('upkeep')}>
            <p>{t('upkeepHelp')}</p>
            <div className="actions">
              <ActionButton action={starting(VERIFY)}>{t('verify')}</ActionButton>
              <ActionButton action={starting(REINDEX)}>{t('reindex')}</ActionButton>
            </div>
          </Section>
        </div>
        <Section title={t('sources')}>
          <LookupSources />
        </Section>
      </div>
    </Page>
  );
}
