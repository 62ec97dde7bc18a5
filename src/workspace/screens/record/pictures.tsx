import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { useApiQuery } from '../../api/queries';
import { upload } from '../../api/upload';
import { serverPath } from '../../browser/addresses';
import { ActionButton } from '../../components/button';
import { Loaded } from '../../components/loading';
import { notify } from '../../components/notifications';
import { RecordLink } from '../../components/record-link';
import { UploadDrop } from '../../components/upload-drop';
import { line, required } from '../../forms/controls/text';
import { ShortForm } from '../../forms/short-form';
import { t as common } from '../../messages/common';
import { t } from './messages';
import type { Overview } from './overview';

const PICTURE = graphql(`
  fragment Picture on Cover {
    sourceUrl
    file {
      id
      label
      isPublic
    }
  }
`);

const PICTURES = graphql(
  `
    query Pictures($id: ID!) {
      node(id: $id) {
        ... on CatalogueRecord {
          version
        }
        ... on Work {
          covers {
            ...Picture
          }
        }
        ... on Manifestation {
          covers {
            ...Picture
          }
        }
        ... on Agent {
          covers {
            ...Picture
          }
        }
        ... on Series {
          covers {
            ...Picture
          }
        }
      }
    }
  `,
  [PICTURE],
);

const ADD = graphql(`
  mutation AddPicture($id: ID!, $input: CoverInput!, $at: Int) {
    coverAdd(id: $id, input: $input, at: $at) {
      __typename
    }
  }
`);

const REMOVE = graphql(`
  mutation RemovePicture($id: ID!, $expectedVersion: Int!, $key: Int!) {
    coverRemove(id: $id, expectedVersion: $expectedVersion, key: $key) {
      __typename
    }
  }
`);

const REORDER = graphql(`
  mutation ReorderPictures($id: ID!, $expectedVersion: Int!, $order: [Int!]!) {
    coverReorder(id: $id, expectedVersion: $expectedVersion, order: $order) {
      __typename
    }
  }
`);

interface GalleryProps {
  id: string;
  version: number;
  covers: ResultOf<typeof PICTURE>[];
}

function Gallery({ id, version: expectedVersion, covers }: GalleryProps): ReactNode {
  const remove = async (key: number, input: Schema<'CoverInput'>): Promise<void> => {
    await mutate(REMOVE, { id, expectedVersion, key });
    notify(t('pictureRemoved'), { undo: () => mutate(ADD, { id, input, at: key }) });
  };
  const makeMain = (key: number): Promise<unknown> =>
    mutate(REORDER, {
      id,
      expectedVersion,
      order: [key, ...[...covers.keys()].filter((other) => other !== key)],
    });
  return (
    <ul className="gallery">
      {covers.map(({ file, sourceUrl }, index) => (
        <li key={file?.id ?? sourceUrl} className="panel stack">
          {/* A picture on the web is not shown, because the workspace makes no request to another site. */}
          {file && <img src={serverPath(`/files/${file.id}`)} alt="" />}
          <p>{file ? <RecordLink record={file} /> : sourceUrl}</p>
          <div className="actions">
            {index === 0 ? (
              <span className="badge">{t('mainPicture')}</span>
            ) : (
              <ActionButton action={() => makeMain(index)}>{t('makeMain')}</ActionButton>
            )}
            <ActionButton action={() => remove(index, { fileId: file?.id, sourceUrl })}>
              {common('remove')}
            </ActionButton>
          </div>
        </li>
      ))}
    </ul>
  );
}

export function Pictures({ record: { id, version } }: { record: Overview }): ReactNode {
  const query = useApiQuery(PICTURES, { id });
  return (
    <>
      <UploadDrop
        label={t('dropPictures')}
        takes="files"
        accept={['image/*']}
        send={(file, onProgress) => upload(`/records/${id}/cover`, file, { onProgress })}
      />
      <Loaded query={query}>{({ node }) => node && 'covers' in node && <Gallery id={id} {...node} />}</Loaded>
      <ShortForm<{ sourceUrl: string }>
        key={version}
        fields={{ sourceUrl: { control: required(line), label: t('pictureAddress') } }}
        focused={null}
        submitLabel={t('addAddress')}
        onSubmit={(input) => mutate(ADD, { id, input })}
      />
    </>
  );
}
