// Scans and e-books. A file belongs to a copy, so one that is dropped on an edition becomes a copy of its own.
import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { graphql, type ResultOf } from '../../schema/graphql';
import { useApiList, useApiQuery } from '../../api/queries';
import { upload } from '../../api/upload';
import { serverPath } from '../../browser/addresses';
import { Loaded, PagedList } from '../../components/loading';
import { notify } from '../../components/notifications';
import { RecordLink } from '../../components/record-link';
import { UploadDrop } from '../../components/upload-drop';
import { dotted, formatSize, formatTime } from '../../messages/format';
import { t } from './messages';
import type { Overview } from './overview';

const FILE = graphql(`
  fragment ListedFile on File {
    id
    label
    isPublic
    size
    openAccess
    createdAt
  }
`);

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
  [FILE],
);

const ITEM_FILES = graphql(
  `
    query ItemFiles($id: ID!) {
      item(id: $id) {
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
  [FILE],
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

const FileList = ({ files }: { files: ResultOf<typeof FILE>[] }): ReactNode => (
  <ul className="entries">
    {files.map((file) => (
      <li key={file.id}>
        <RecordLink record={file} />
        <p className="quiet">
          {dotted(
            formatSize(file.size),
            formatTime(file.createdAt),
            t(file.openAccess ? 'forAnyone' : 'forMembers'),
          )}{' '}
          · <a href={serverPath(`/files/${file.id}?download`)}>{t('download')}</a>
        </p>
      </li>
    ))}
  </ul>
);

async function sendToCopy(id: string, file: File, onProgress: (sentBytes: number) => void): Promise<void> {
  await upload(`/items/${id}/file`, file, { onProgress });
  notify(t('stored', { name: file.name }));
}

export function EditionFiles({ record: { id } }: { record: Overview }): ReactNode {
  const list = useApiList(EDITION_FILES, { id }, ({ manifestation }) => manifestation?.files);
  const send = async (file: File, onProgress: (sentBytes: number) => void): Promise<void> => {
    const copyId = (await mutate(ADD_COPY, { id })).item?.id ?? '';
    await sendToCopy(copyId, file, onProgress).catch(async (error: unknown) => {
      await mutate(DELETE_COPY, { id: copyId });
      throw error;
    });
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
  return (
    <Loaded query={useApiQuery(ITEM_FILES, { id })}>
      {({ item }) => (
        <>
          {item?.file && <FileList files={[item.file]} />}
          <UploadDrop
            label={t(item?.file ? 'dropReplacement' : 'dropFile')}
            send={(file, onProgress) => sendToCopy(id, file, onProgress)}
          />
          {item && item.earlierFiles.nodes.length > 0 && (
            <section>
              <h2>{t('earlierFiles')}</h2>
              <FileList files={item.earlierFiles.nodes} />
            </section>
          )}
        </>
      )}
    </Loaded>
  );
}
