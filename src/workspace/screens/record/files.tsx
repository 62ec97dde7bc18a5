// Scans and e-books. A file belongs to a copy, so one that is dropped on an edition becomes a copy of its own.
import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { graphql } from '../../schema/graphql';
import { useApiList, useApiQuery } from '../../api/queries';
import { upload } from '../../api/upload';
import { Loaded, PagedList } from '../../components/loading';
import { notify } from '../../components/notifications';
import { UploadDrop } from '../../components/upload-drop';
import { t } from './messages';
import type { Overview } from './overview';
import { FileDrop } from '../../components/file-drop';
import { ITEM_TYPE, extensionFault } from '../../records/item-types';
import { sendToItems } from '../../transfers/queue';
import { FileList, LISTED_FILE } from '../../records/file-list';
import { useIsEditor } from '../../session/session';

const EDITION_FILES = graphql(
  `
    query EditionFiles($id: ID!, $after: String) {
      manifestation(id: $id) {
        files(first: 50, after: $after) {
          nodes {
            ...ListedFile
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [LISTED_FILE],
);

const ITEM_FILES = graphql(
  `
    query ItemFiles($id: ID!) {
      item(id: $id) {
        type {
          ...ItemTypeFields
        }
        file {
          ...ListedFile
        }
        earlierFiles(first: 100) {
          nodes {
            ...ListedFile
          }
        }
      }
    }
  `,
  [LISTED_FILE, ITEM_TYPE],
);

const ADD_COPY = graphql(`
  mutation AddCopyForFile($id: ID!) {
    itemCreate(input: { manifestationId: $id }) {
      item {
        id
      }
    }
  }
`);

const DELETE_COPY = graphql(`
  mutation DeleteCopyWithoutFile($id: ID!) {
    recordDelete(id: $id) {
      __typename
    }
  }
`);

export function EditionFiles({ record: { id } }: { record: Overview }): ReactNode {
  const list = useApiList(EDITION_FILES, { id }, ({ manifestation }) => manifestation?.files);
  const send = async (file: File, onProgress: (sentBytes: number) => void): Promise<void> => {
    const copyId = (await mutate(ADD_COPY, { id })).item?.id ?? '';
    await upload(`/items/${copyId}/file`, file, { onProgress }).catch(async (error: unknown) => {
      await mutate(DELETE_COPY, { id: copyId });
      throw error;
    });
    notify(t('stored', { name: file.name }));
  };
  return (
    <>
      <UploadDrop label={t('dropNewCopy')} takes="files" send={send} />
      <PagedList list={list} empty={null}>
        {(files) => <FileList files={files} />}
      </PagedList>
    </>
  );
}

export function ItemFile({ record: { id } }: { record: Overview }): ReactNode {
  const isEditor = useIsEditor();
  return (
    <Loaded query={useApiQuery(ITEM_FILES, { id })}>
      {({ item }) => (
        <>
          {item?.file && <FileList files={[item.file]} />}
          <FileDrop
            label={t(item?.file ? 'dropReplacement' : 'dropFile')}
            onFiles={([first]) => {
              const fault = first && extensionFault(item?.type, first.file);
              if (fault) notify(fault, { tone: 'failure' });
              else if (first)
                sendToItems([
                  { itemId: id, file: first.file, openAccess: isEditor && item?.file?.openAccess },
                ]);
            }}
          />
          {item && item.earlierFiles.nodes.length > 0 && (
            <section>
              <h2>{t('earlierFiles')}</h2>
              <p className="quiet">{t('earlierFilesHelp')}</p>
              <FileList files={item.earlierFiles.nodes} />
            </section>
          )}
        </>
      )}
    </Loaded>
  );
}
