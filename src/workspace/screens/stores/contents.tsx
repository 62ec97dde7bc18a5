import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { LINKED } from '../../records/shared-fields';
import { graphql } from '../../schema/graphql';
import { t } from './messages';
import { PAGE, useApiList, useApiQuery } from '../../api/queries';
import { FileList, LISTED_FILE } from '../../records/file-list';
import { Section } from '../../components/page';
import { PagedList } from '../../components/loading';
import { RecordLink } from '../../components/record-link';
import { OrderedLinks } from './ordered-links';

const FOLDER_PAGE = graphql(
  `
    fragment FolderPage on FolderConnection {
      nodes {
        ...Linked
      }
      pageInfo {
        ...Page
      }
    }
  `,
  [LINKED, PAGE],
);

const FILE_PAGE = graphql(
  `
    fragment FilePage on FileConnection {
      nodes {
        ...ListedFile
      }
      pageInfo {
        ...Page
      }
    }
  `,
  [LISTED_FILE, PAGE],
);

const SUBFOLDERS = graphql(
  `
    query Subfolders($id: ID!, $after: String) {
      node(id: $id) {
        ... on Store {
          subfolders(first: 50, after: $after) {
            ...FolderPage
          }
        }
        ... on Folder {
          subfolders(first: 50, after: $after) {
            ...FolderPage
          }
        }
      }
    }
  `,
  [FOLDER_PAGE],
);

const FILES = graphql(
  `
    query StoredFiles($id: ID!, $after: String) {
      node(id: $id) {
        ... on Folder {
          files(first: 50, after: $after) {
            ...FilePage
          }
        }
        ... on Device {
          files(first: 50, after: $after) {
            ...FilePage
          }
        }
      }
    }
  `,
  [FILE_PAGE],
);

const OWNERS = graphql(
  `
    query FolderOwners($id: ID!) {
      node(id: $id) {
        ... on Folder {
          owners(first: 1000) {
            nodes {
              ...Linked
            }
          }
        }
      }
    }
  `,
  [LINKED],
);

const REORDER_OWNERS = graphql(`
  mutation ReorderFolderOwners($id: ID!, $order: [ID!]!) {
    folderOwnersReorder(id: $id, order: $order) {
      __typename
    }
  }
`);

function Subfolders({ id }: { id: string }): ReactNode {
  const list = useApiList(SUBFOLDERS, { id }, ({ node }) =>
    node && 'subfolders' in node ? node.subfolders : null,
  );
  return (
    <Section title={t('folders')}>
      <PagedList list={list} empty={t('noFolders')}>
        {(folders) => (
          <ul className="entries">
            {folders.map((folder) => (
              <li key={folder.id}>
                <RecordLink record={folder} />
              </li>
            ))}
          </ul>
        )}
      </PagedList>
    </Section>
  );
}

function Owners({ id }: { id: string }): ReactNode {
  const node = useApiQuery(OWNERS, { id }).data?.node;
  const owners = node && 'owners' in node ? node.owners.nodes : [];
  return (
    owners.length > 0 && (
      <Section title={t('owners')}>
        <OrderedLinks records={owners} reorder={(order) => mutate(REORDER_OWNERS, { id, order })} />
      </Section>
    )
  );
}

function Files({ id }: { id: string }): ReactNode {
  const list = useApiList(FILES, { id }, ({ node }) => (node && 'files' in node ? node.files : null));
  return (
    <Section title={t('files')}>
      <PagedList list={list} empty={t('noFiles')}>
        {(files) => <FileList files={files} />}
      </PagedList>
    </Section>
  );
}

/** What a store, a folder or a device holds. */
export const StorageContents = ({
  record: { __typename: kind, id },
}: {
  record: { __typename: string; id: string };
}): ReactNode => (
  <>
    {kind !== 'Device' && <Subfolders id={id} />}
    {kind === 'Folder' && <Owners id={id} />}
    {kind !== 'Store' && <Files id={id} />}
  </>
);
