import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { LINKED } from '../../records/shared-fields';
import { graphql } from '../../schema/graphql';
import { t } from './messages';
import { devices, folders } from '../../records/storage';
import { picker } from '../../forms/controls/pickers';
import { Section } from '../../components/page';
import { useApiQuery } from '../../api/queries';
import { Loaded } from '../../components/loading';
import { RecordLink } from '../../components/record-link';
import { required } from '../../forms/controls/text';
import { FormButton } from '../../forms/form-button';
import { fileConditions } from '../../messages/enums';
import { formatTime } from '../../messages/format';
import { OrderedLinks } from './ordered-links';

const STORAGE = graphql(
  `
    query FileStorage($id: ID!) {
      node(id: $id) {
        ... on File {
          sha256
          storageKey
          store {
            ...Linked
          }
          folder {
            ...Linked
          }
          devices {
            ...Linked
          }
          lastCheck {
            condition
            checkedAt
          }
        }
      }
    }
  `,
  [LINKED],
);

const MOVE = graphql(`
  mutation MoveFile($id: ID!, $folderId: ID!) {
    fileMove(id: $id, folderId: $folderId) {
      __typename
    }
  }
`);

const ADD = graphql(`
  mutation LinkDevice($id: ID!, $input: ID!, $at: Int) {
    deviceLinkAdd(id: $id, input: $input, at: $at) {
      __typename
    }
  }
`);

const REMOVE = graphql(`
  mutation UnlinkDevice($id: ID!, $key: ID!) {
    deviceLinkRemove(id: $id, key: $key) {
      __typename
    }
  }
`);

const REORDER = graphql(`
  mutation ReorderDevices($id: ID!, $order: [ID!]!) {
    deviceLinkReorder(id: $id, order: $order) {
      __typename
    }
  }
`);

const DESTINATION = { folderId: { control: required(picker(folders)) } };

export function FileStorage({ record: { id } }: { record: { id: string } }): ReactNode {
  return (
    <Loaded query={useApiQuery(STORAGE, { id })}>
      {({ node: file }) =>
        file &&
        'sha256' in file && (
          <>
            <Section title={t('where')}>
              <p>
                {file.store && <RecordLink record={file.store} />} ›{' '}
                {file.folder && <RecordLink record={file.folder} />}{' '}
                <code className="secret">{file.storageKey}</code>
              </p>
              <p className="quiet">
                {t('checksum')} <code className="secret">{file.sha256}</code>
              </p>
              <p>
                {file.lastCheck
                  ? t('checked', {
                      condition: fileConditions[file.lastCheck.condition],
                      time: formatTime(file.lastCheck.checkedAt),
                    })
                  : t('neverChecked')}
              </p>
              <FormButton<{ folderId: string }>
                label={t('move')}
                title={t('moveTitle')}
                help={t('moveHelp')}
                fields={DESTINATION}
                submitLabel={t('moveIt')}
                onSubmit={({ folderId }) => mutate(MOVE, { id, folderId })}
              />
            </Section>
            <Section title={t('copies')}>
              <OrderedLinks
                records={file.devices}
                reorder={(order) => mutate(REORDER, { id, order })}
                linking={{
                  label: t('device'),
                  source: devices,
                  add: (input, at) => mutate(ADD, { id, input, at }),
                  remove: (key) => mutate(REMOVE, { id, key }),
                }}
              />
            </Section>
          </>
        )
      }
    </Loaded>
  );
}
