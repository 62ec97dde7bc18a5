import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { LINKED } from '../../records/shared-fields';
import { graphql } from '../../schema/graphql';
import { t } from './messages';
import { folders } from '../../records/storage';
import { useApiQuery } from '../../api/queries';
import { Loaded } from '../../components/loading';
import { OrderedLinks } from './ordered-links';

const FOLDERS = graphql(
  `
    query LinkedFolders($id: ID!) {
      node(id: $id) {
        ... on Manifestation {
          folders {
            ...Linked
          }
        }
        ... on Series {
          folders {
            ...Linked
          }
        }
        ... on Agent {
          folders {
            ...Linked
          }
        }
      }
    }
  `,
  [LINKED],
);

const ADD = graphql(`
  mutation LinkFolder($id: ID!, $input: ID!, $at: Int) {
    folderLinkAdd(id: $id, input: $input, at: $at) {
      __typename
    }
  }
`);

const REMOVE = graphql(`
  mutation UnlinkFolder($id: ID!, $key: ID!) {
    folderLinkRemove(id: $id, key: $key) {
      __typename
    }
  }
`);

const REORDER = graphql(`
  mutation ReorderFolders($id: ID!, $order: [ID!]!) {
    folderLinkReorder(id: $id, order: $order) {
      __typename
    }
  }
`);

/** The folders that the new files of an edition, a series or an agent go to. */
export function LinkedFolders({ record: { id } }: { record: { id: string } }): ReactNode {
  return (
    <Loaded query={useApiQuery(FOLDERS, { id })}>
      {({ node }) => (
        <>
          <p className="quiet">{t('foldersHelp')}</p>
          <OrderedLinks
            records={node && 'folders' in node ? node.folders : []}
            reorder={(order) => mutate(REORDER, { id, order })}
            linking={{
              label: t('folder'),
              source: folders,
              add: (input, at) => mutate(ADD, { id, input, at }),
              remove: (key) => mutate(REMOVE, { id, key }),
            }}
          />
        </>
      )}
    </Loaded>
  );
}
