import './tray.css';
import { type ReactNode, useState } from 'react';
import { Button } from '../components/button';
import { type ChosenFile, FileDrop } from '../components/file-drop';
import { t as common } from '../messages/common';
import { statuses, t } from './messages';
import { isDone, isUnderWay, removeTransfers, sendToItems, type Transfer } from './queue';
import { Entry } from '../components/entry';
import { notify } from '../components/notifications';
import { RecordLink } from '../components/record-link';
import { formatSize } from '../messages/format';

const MOST_LISTED = 200;
const TONES: Partial<Record<Transfer['status'], string>> = {
  stored: 'success',
  failed: 'failure',
  reconnecting: 'warning',
  interrupted: 'warning',
};

function TransferLine({ transfer }: { transfer: Transfer }): ReactNode {
  const { itemId, name, status, size, sentBytes, error, file } = transfer;
  const hasArrived = status === 'sending' && sentBytes >= size;
  return (
    <Entry
      actions={
        status === 'failed' &&
        file && <Button onPress={() => sendToItems([{ ...transfer, file }])}>{common('tryAgain')}</Button>
      }
    >
      <RecordLink record={{ id: itemId, label: name }} />
      <span className={`badge ${TONES[status] ?? ''}`}>
        {hasArrived ? t('checking') : statuses[status]}
      </span>{' '}
      <span className="quiet">
        {status === 'failed'
          ? error
          : isDone(transfer)
            ? formatSize(size)
            : t('part', { sent: formatSize(sentBytes), size: formatSize(size) })}
      </span>
    </Entry>
  );
}

const TransferList = ({ transfers }: { transfers: Transfer[] }): ReactNode => (
  <ul className="entries">
    {transfers.slice(0, MOST_LISTED).map((transfer) => (
      <li key={transfer.itemId}>
        <TransferLine transfer={transfer} />
      </li>
    ))}
  </ul>
);

function resume(interrupted: Transfer[], chosen: ChosenFile[]): void {
  const unused = chosen.map(({ file }) => file);
  const matched = interrupted.flatMap((transfer) => {
    const index = unused.findIndex(({ name, size }) => name === transfer.name && size === transfer.size);
    return index < 0 ? [] : unused.splice(index, 1).map((file) => ({ ...transfer, file }));
  });
  if (matched.length > 0) sendToItems(matched);
  else notify(t('noneMatches'), { tone: 'warning' });
}

/** Stands under the top bar on every screen, for as long as there are transfers. */
export default function Tray({ transfers }: { transfers: Transfer[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const [done, isSending] = [transfers.filter(isDone), transfers.some(isUnderWay)];
  const interrupted = transfers.filter(({ status }) => status === 'interrupted');
  const size = transfers.reduce((sum, one) => sum + one.size, 0);
  const sent = transfers.reduce((sum, one) => sum + (isDone(one) ? one.size : one.sentBytes), 0);
  const [count, left] = [transfers.length, transfers.length - done.length];
  const actions = (
    <>
      <Button look="quiet" aria-expanded={showsAll} onPress={() => setShowsAll(!showsAll)}>
        {t('all')}
      </Button>
      <Button onPress={() => removeTransfers(isSending ? isUnderWay : () => true)}>
        {isSending ? t('stop') : left > 0 ? t('giveUp') : common('close')}
      </Button>
    </>
  );
  return (
    <section className="transfers" aria-label={t('title')}>
      <Entry actions={actions}>
        {isSending &&
          t('progress', { done: done.length, count, sent: formatSize(sent), size: formatSize(size) })}
        <span role="status">
          {!isSending && (left > 0 ? t('notStored', { count: left }) : t('allStored', { count }))}
        </span>
      </Entry>
      {isSending && <progress aria-label={t('title')} max={size} value={sent} />}
      <TransferList
        transfers={transfers.filter((one) => showsAll || !(isDone(one) || one.status === 'waiting'))}
      />
      {interrupted.length > 0 && (
        <FileDrop
          label={t('chooseAgain')}
          takes="folders"
          onFiles={(chosen) => resume(interrupted, chosen)}
        />
      )}
    </section>
  );
}
