import { type ReactNode, useState } from 'react';
import { Link } from 'react-aria-components';
import { request } from '../../api/client';
import { messageOf } from '../../api/failures';
import { useApiQuery } from '../../api/queries';
import { useDebounced } from '../../browser/debounce';
import { undoChangeset } from '../../job/undoing';
import { useAction } from '../../components/action';
import { Button } from '../../components/button';
import { Dialog } from '../../components/dialog';
import { Notice } from '../../components/notice';
import { notify, notifyFailure } from '../../components/notifications';
import type { Problem } from '../../forms/control';
import { Suggest } from '../../forms/controls/suggest';
import { jobPath, POLL_MS, READ_JOB, untilDone } from '../../job/job';
import { JobProgress } from '../../job/job-list';
import { t as common } from '../../messages/common';
import { including, terms, type Vocabulary } from '../../records/sources';
import type { ResultOf } from '../../schema/graphql';
import { t } from './messages';
import { startRenaming, TERM } from './vocabulary';

function Progress({ id }: { id: string }): ReactNode {
  const job = useApiQuery(READ_JOB, { id }, { poll: () => POLL_MS }).data?.job;
  return (
    <>
      {job && <JobProgress job={job} />}
      <p role="status">
        {t('working')} <Link href={jobPath(id)}>{t('seeJob')}</Link>
      </p>
    </>
  );
}

async function announceWhenDone(jobId: string, path: string, newPath: string): Promise<void> {
  const { changeset, report } = await untilDone(jobId);
  notify(t('renamed', { path, newPath, count: (report as { selected: number }).selected }), {
    undo: changeset ? () => undoChangeset(changeset.id) : undefined,
  });
}

interface RenameProps {
  vocabulary: Vocabulary;
  path: string;
  onClose: () => void;
}

export function RenameDialog({ vocabulary, path, onClose }: RenameProps): ReactNode {
  const [newPath, setNewPath] = useState(path);
  const [errors, setErrors] = useState<Problem[]>([]);
  const [jobId, setJobId] = useState<string>();
  const otherIn = (found?: ResultOf<typeof TERM>): string | undefined =>
    found?.[vocabulary]?.path === path ? undefined : found?.[vocabulary]?.path;
  const lookUp = useApiQuery(TERM, { path: useDebounced(newPath), ...including(vocabulary) });
  const other = otherIn(lookUp.data);
  const { run, isPending } = useAction(
    async () => {
      // Enter can come before the look-up has answered, and a merge must never start unannounced.
      const found = otherIn(await request(TERM, { path: newPath, ...including(vocabulary) }));
      if (found && found !== other) return lookUp.refetch();
      const id = await startRenaming(vocabulary, path, newPath);
      setJobId(id);
      await announceWhenDone(id, path, found ?? newPath.trim()).catch(notifyFailure);
      onClose();
    },
    (error) => setErrors([{ path: [], message: messageOf(error) }]),
  );
  const change = (text: string): void => {
    setNewPath(text);
    setErrors([]);
  };
  return (
    <Dialog title={t('renameTitle', { path })} onClose={onClose}>
      {jobId ? (
        <Progress id={jobId} />
      ) : (
        <form
          className="short-form"
          onSubmit={(event) => {
            event.preventDefault();
            run();
          }}
        >
          <Suggest
            label={t('newName')}
            hint={t('newNameHint')}
            autoFocus
            source={terms(vocabulary)}
            value={newPath}
            text={newPath}
            errors={errors}
            onType={change}
            onChange={change}
          />
          {other && <Notice tone="warning">{t('willMerge', { path, other })}</Notice>}
          <div className="actions">
            <Button look="primary" type="submit" isPending={isPending}>
              {t(other ? 'merge' : 'rename')}
            </Button>
            <Button onPress={onClose}>{common('cancel')}</Button>
          </div>
        </form>
      )}
    </Dialog>
  );
}
