import './import.css';
import { type ReactNode, useState } from 'react';
import { useGoTo } from '../../browser/navigation';
import { Button } from '../../components/button';
import { Entry } from '../../components/entry';
import { FileDrop } from '../../components/file-drop';
import { Notice } from '../../components/notice';
import { Page } from '../../components/page';
import { choice, flag } from '../../forms/controls/choices';
import { fixedSuggestions, suggestedLine } from '../../forms/controls/pickers';
import { line } from '../../forms/controls/text';
import type { Values } from '../../forms/fields';
import { ShortForm } from '../../forms/short-form';
import { jobPath, startJob } from '../../job/job';
import { t as common } from '../../messages/common';
import { formatSize } from '../../messages/format';
import { graphql, type Schema } from '../../schema/graphql';
import { useSession } from '../../session/session';
import { EarlierImports } from './earlier-imports';
import { formats, t } from './messages';
import { Sheets } from './sheets';
import { forgetUploads, type Staging, useStaging } from './uploads';

const START = graphql(`
  mutation StartImport($input: ImportStartInput!) {
    importStart(input: $input) {
      job {
        id
      }
    }
  }
`);

const MOST_LISTED = 10;
const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'koi8-r',
  'shift_jis',
  'gb18030',
];

function Files({ staging: { uploads, progress, failures, stop, remove } }: { staging: Staging }): ReactNode {
  const size = formatSize(uploads.reduce((sum, upload) => sum + upload.size, 0));
  return (
    <>
      {progress && (
        <Entry actions={<Button onPress={stop}>{t('stop')}</Button>}>
          <label className="quiet">
            {t('sending', progress)}
            <progress max={progress.bytes} value={progress.sentBytes} />
          </label>
        </Entry>
      )}
      {failures.slice(0, 3).map((failure) => (
        <Notice key={failure.name} tone="failure">
          {t('notSent', failure)}
        </Notice>
      ))}
      {failures.length > 3 && (
        <Notice tone="failure">{t('othersNotSent', { count: failures.length - 3 })}</Notice>
      )}
      {uploads.length > 0 && (
        <section className="panel">
          <Entry
            actions={
              uploads.length > 1 && (
                <Button look="quiet" onPress={() => remove(uploads.map(({ id }) => id))}>
                  {t('removeAll')}
                </Button>
              )
            }
          >
            <h2 className="eyebrow">{t('files', { count: uploads.length, size })}</h2>
          </Entry>
          <ul>
            {uploads.slice(0, MOST_LISTED).map(({ id, name }) => (
              <li key={id}>
                <Entry
                  actions={
                    <Button look="quiet" aria-label={t('removeFile', { name })} onPress={() => remove([id])}>
                      {common('remove')}
                    </Button>
                  }
                >
                  <bdi>{name}</bdi>
                </Entry>
              </li>
            ))}
          </ul>
          {uploads.length > MOST_LISTED && (
            <p className="quiet">{t('moreFiles', { count: uploads.length - MOST_LISTED })}</p>
          )}
        </section>
      )}
    </>
  );
}

type Options = Omit<Schema<'ImportStartInput'>, 'uploadIds' | 'columns' | 'dryRun'> & {
  skipsReview?: boolean;
};

export default function Import(): ReactNode {
  const [goTo, { user }] = [useGoTo(), useSession()];
  const staging = useStaging(user.id);
  const { uploads, columns, progress } = staging;
  const [exportIds, setExportIds] = useState<string[]>([]);
  const areExports = uploads.every(({ id }) => exportIds.includes(id));
  const forNewRecords = (values: Values): boolean => !(areExports && values.edit);
  const start = async ({ skipsReview, ...options }: Options): Promise<void> => {
    const input = {
      ...options,
      uploadIds: uploads.map(({ id }) => id),
      dryRun: !skipsReview,
      ...(columns.length > 0 && !options.edit && { columns }),
    };
    const id = await startJob(START, { input });
    if (skipsReview) forgetUploads(user.id);
    goTo(jobPath(id));
  };
  return (
    <Page title={t('title')} below={t('help')}>
      <div className="with-aside">
        <div className="stack">
          <FileDrop label={t('drop')} takes="folders" onFiles={staging.send} />
          <Files staging={staging} />
          {uploads
            .filter(({ name }) => /\.(csv|tsv|tab|xlsx)$|^[^/]+\.txt$/i.test(name))
            .slice(0, MOST_LISTED)
            .map((upload) => (
              <Sheets
                key={upload.id}
                upload={upload}
                columns={columns}
                onMap={staging.map}
                onExport={() => setExportIds((ids) => [...ids, upload.id])}
              />
            ))}
          <div hidden={uploads.length === 0 || progress !== undefined}>
            <ShortForm<Options>
              fields={{
                edit: {
                  control: flag,
                  label: t('edit'),
                  hint: t('editHint'),
                  initial: true,
                  appliesTo: () => areExports,
                },
                hidden: { control: flag, label: t('hidden'), appliesTo: forNewRecords },
                publicFiles: { control: flag, label: t('publicFiles'), appliesTo: forNewRecords },
                source: {
                  control: line,
                  label: t('source'),
                  hint: t('sourceHint'),
                  isRare: true,
                  appliesTo: forNewRecords,
                },
                format: {
                  control: choice(formats, { isOptional: true }),
                  label: t('format'),
                  hint: t('recognised'),
                  width: 6,
                  isRare: true,
                  appliesTo: forNewRecords,
                },
                encoding: {
                  control: suggestedLine(fixedSuggestions('encodings', ENCODINGS)),
                  label: t('encoding'),
                  hint: t('recognised'),
                  width: 6,
                  isRare: true,
                },
                skipsReview: { control: flag, label: t('skipsReview'), isRare: true },
              }}
              focused={null}
              submitLabel={t('start')}
              onSubmit={start}
            />
          </div>
        </div>
        <EarlierImports />
      </div>
    </Page>
  );
}
