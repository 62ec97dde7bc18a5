import './bin.css';
import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { ActionButton, Button } from '../../components/button';
import { Dialog } from '../../components/dialog';
import { Loaded } from '../../components/loading';
import { notify } from '../../components/notifications';
import { t as common } from '../../messages/common';
import { graphql, type ResultOf } from '../../schema/graphql';
import { t } from './messages';

const LOSSES = graphql(`
  query PurgeLosses($id: ID!) {
    deletedRecord(id: $id) {
      __typename
      ... on Work {
        texts: expressions {
          totalCount
        }
        editions: manifestations {
          totalCount
        }
      }
      ... on Expression {
        editions: manifestations {
          totalCount
        }
      }
      ... on Manifestation {
        copies: items {
          totalCount
        }
      }
      ... on ArchivalUnit {
        units: children {
          totalCount
        }
      }
    }
    mergedRecords: deletedRecords(filter: { mergedIntoId: $id }) {
      totalCount
    }
  }
`);

const PURGE = graphql(`
  mutation PurgeRecord($id: ID!, $expectedVersion: Int) {
    recordPurge(id: $id, expectedVersion: $expectedVersion) {
      purgedCount
    }
  }
`);

const COUNTED = ['texts', 'editions', 'copies', 'units', 'mergedRecords'] as const;

function lossesOf({ deletedRecord, mergedRecords }: ResultOf<typeof LOSSES>): string[] {
  const lists: Partial<Record<(typeof COUNTED)[number], { totalCount: number }>> = {
    ...deletedRecord,
    mergedRecords,
  };
  const counted = COUNTED.flatMap((name) => {
    const count = lists[name]?.totalCount;
    return count ? t(name, { count }) : [];
  });
  return [t('itself'), ...counted, t('files'), t('links')];
}

interface PurgeProps {
  record: { id: string; label: string; version: number; mergedInto: object | null };
  onClose: () => void;
}

export function PurgeDialog({ record: { id, label, version, mergedInto }, onClose }: PurgeProps): ReactNode {
  const purge = async (): Promise<void> => {
    const { purgedCount } = await mutate(PURGE, { id, expectedVersion: version });
    onClose();
    notify(t('purged', { count: purgedCount ?? 0 }));
  };
  return (
    <Dialog title={t('purgeTitle', { label })} onClose={onClose}>
      <Loaded query={useApiQuery(LOSSES, { id }, { isAskedOnce: true })}>
        {(losses) => (
          <>
            <p>{t('whatGoes')}</p>
            <ul className="purge-losses">
              {lossesOf(losses).map((loss) => (
                <li key={loss}>{loss}</li>
              ))}
            </ul>
            {mergedInto && <p>{t('endsMerge')}</p>}
            <div className="actions">
              <ActionButton look="danger" action={purge}>
                {t('erase')}
              </ActionButton>
              <Button onPress={onClose}>{common('cancel')}</Button>
            </div>
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
