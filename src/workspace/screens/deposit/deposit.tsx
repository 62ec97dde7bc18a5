import './deposit.css';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { Link } from 'react-aria-components';
import { Button, ActionButton } from '../../components/button';
import { type ChosenFile, FileDrop } from '../../components/file-drop';
import { Page, Section } from '../../components/page';
import { READ_UNIT, type Unit, unitLabel } from '../../records/units';
import { droppedFiles } from './dropped-files';
import { MendAll } from './mending';
import { t } from './messages';
import { deposit, fits, keyOf, type Mend, MOST_FILES, PLAN, type Planned, toDeposit, useMends } from './plan';
import { PlanTable } from './plan-table';
import { useApiQuery } from '../../api/queries';
import { useGoTo, unitPath, useSearchParameters } from '../../browser/navigation';
import { Loaded, Failed } from '../../components/loading';
import { Notice } from '../../components/notice';
import { useSession, useIsEditor } from '../../session/session';
import { Checkbox } from '../../forms/controls/choices';

function leaveOut(files: ChosenFile[]): void {
  const keys = new Set(files.map(keyOf));
  droppedFiles.set(droppedFiles.get().filter((one) => !keys.has(keyOf(one))));
}

function Plan({ files, target }: { files: ChosenFile[]; target?: Unit }): ReactNode {
  const [{ user }, isEditor, goTo] = [useSession(), useIsEditor(), useGoTo()];
  const [mends, mend] = useMends(user.id);
  const [openAccess, setOpenAccess] = useState(false);
  // One file that is dropped on an item is for that item, whatever its name.
  const onItem = target?.__typename === 'Item' && files.length === 1 ? { code: target.code } : undefined;
  const inputs = files.map((one) => ({
    name: one.file.name.normalize('NFC'),
    size: one.file.size,
    ...(mends[keyOf(one)] ?? onItem),
  }));
  const query = useApiQuery(PLAN, { files: inputs });
  const tableActions = {
    onMend: (one: Planned, to: Mend) => mend([one], to),
    onLeaveOut: (one: Planned) => leaveOut([one]),
  };
  const send = async (fitting: Planned[]): Promise<void> => {
    const sent = await deposit(fitting, openAccess, isEditor);
    leaveOut(sent);
    if (droppedFiles.get().length > 0) return;
    const shownId = target?.id ?? sent[0]?.placement.parent?.id;
    goTo(isEditor ? unitPath(shownId ?? '') : '/deposits');
  };
  return (
    <Loaded query={query}>
      {({ plan: { placements, userErrors } }) => {
        if (!placements)
          return <Failed error={userErrors.map(({ message }) => message).join(' ')} retry={query.refetch} />;
        const planned = files.map(
          (one, index) => ({ ...one, input: inputs[index], placement: placements[index] }) as Planned,
        );
        const [fitting, misfits] = [planned.filter(fits), planned.filter((one) => !fits(one))];
        return (
          <>
            {misfits.length > 0 && (
              <Section title={t('misfits', { count: misfits.length })}>
                <MendAll
                  misfits={misfits}
                  target={target?.__typename === 'Item' ? undefined : target}
                  onMend={mend}
                  onLeaveOut={() => leaveOut(misfits)}
                />
                <PlanTable files={misfits} heading={t('why')} {...tableActions} />
              </Section>
            )}
            {fitting.length > 0 && (
              <Section title={t('fitting', { count: fitting.length })}>
                <PlanTable files={fitting} heading={t('goesTo')} {...tableActions} />
              </Section>
            )}
            <footer className="save-bar">
              <div className="actions">
                <ActionButton look="primary" isDisabled={fitting.length === 0} action={() => send(fitting)}>
                  {t('deposit', { count: fitting.length })}
                </ActionButton>
                {isEditor && (
                  <Checkbox label={t('openAccess')} isChecked={openAccess} onChange={setOpenAccess} />
                )}
                <Button
                  look="quiet"
                  onPress={() => {
                    mend(files);
                    leaveOut(files);
                  }}
                >
                  {t('startOver')}
                </Button>
              </div>
            </footer>
          </>
        );
      }}
    </Loaded>
  );
}

export default function Deposit(): ReactNode {
  const files = toDeposit(useSyncExternalStore(droppedFiles.subscribe, droppedFiles.get));
  const query = useApiQuery(READ_UNIT, { id: useSearchParameters().get('into') ?? '' });
  const node = query.data?.node;
  const target = node && 'code' in node ? node : undefined;
  return (
    <Page
      title={t('title')}
      above={
        target && (
          <Link href={unitPath(target.id)}>
            <bdi>{unitLabel(target)}</bdi>
          </Link>
        )
      }
      below={t('help')}
    >
      <FileDrop
        label={t('drop')}
        takes="folders"
        onFiles={(added) => droppedFiles.set([...files, ...added])}
      />
      {files.length > MOST_FILES ? (
        <Notice tone="failure" action={<Button onPress={() => leaveOut(files)}>{t('startOver')}</Button>}>
          {t('tooMany', { count: MOST_FILES })}
        </Notice>
      ) : (
        files.length > 0 && <Loaded query={query}>{() => <Plan files={files} target={target} />}</Loaded>
      )}
    </Page>
  );
}
