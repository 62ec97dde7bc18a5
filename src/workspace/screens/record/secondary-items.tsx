// The translations, transcriptions, booklets and the like that accompany a unit.
import { type ReactNode, useState } from 'react';
import { mutate } from '../../api/client';
import { PAGE, useApiList } from '../../api/queries';
import { language } from '../../forms/controls/language';
import { line, required } from '../../forms/controls/text';
import { t as common } from '../../messages/common';
import { extensionFault, type ItemType, itemType, needsLanguage } from '../../records/item-types';
import { graphql, type Schema } from '../../schema/graphql';
import { t } from './messages';
import { Section } from '../../components/page';
import { isRefusal } from '../../api/failures';
import { FileDrop } from '../../components/file-drop';
import { PagedList } from '../../components/loading';
import { notify } from '../../components/notifications';
import { RecordLink } from '../../components/record-link';
import type { Values } from '../../forms/fields';
import { ShortForm } from '../../forms/short-form';
import { dotted, languageName } from '../../messages/format';
import { sendToItems } from '../../transfers/queue';
import type { Overview } from './overview';

const SECONDARY_ITEMS = graphql(
  `
    query SecondaryItems($id: ID!, $after: String) {
      items(filter: { parentId: $id, isSecondary: true }, orderBy: CODE, first: 50, after: $after) {
        nodes {
          id
          label
          isPublic
          language
          type {
            name
          }
          file {
            name
          }
        }
        pageInfo {
          ...Page
        }
      }
    }
  `,
  [PAGE],
);

const ADD = graphql(`
  mutation AddSecondaryItem($input: ItemCreateInput!) {
    itemCreate(input: $input) {
      item {
        id
        label
      }
    }
  }
`);

const FIELDS = {
  typeId: { control: required(itemType()), width: 4 },
  language: { control: required(language), width: 4, appliesTo: needsLanguage },
  title: { control: line, isRare: true },
};

/** A second item of the same type and language needs an extension, so it gets the first number that is free. */
async function addItem(input: Schema<'ItemCreateInput'>): Promise<{ id: string; label: string } | null> {
  for (let number = 1; ; number++) {
    try {
      return (await mutate(ADD, { input: { ...input, extension: number > 1 ? String(number) : null } })).item;
    } catch (error) {
      if (!isRefusal(error, 'CONFLICT')) throw error;
    }
  }
}

function AddSecondary({ parentId }: { parentId: string }): ReactNode {
  const [file, setFile] = useState<File>();
  const add = async (input: Schema<'ItemCreateInput'>, { typeId: type }: Values): Promise<void> => {
    const fault = file && extensionFault(type as ItemType, file);
    if (fault) throw new Error(fault);
    const item = await addItem({ ...input, parentId });
    if (item && file) sendToItems([{ itemId: item.id, file }]);
    notify(t('secondaryAdded', { label: item?.label ?? '' }));
    setFile(undefined);
  };
  return (
    <Section title={t('newSecondary')}>
      <ShortForm<Pick<Schema<'ItemCreateInput'>, keyof typeof FIELDS>>
        fields={FIELDS}
        focused={null}
        submitLabel={common('add')}
        onSubmit={add}
      >
        <FileDrop label={file?.name ?? t('dropSecondary')} onFiles={([first]) => setFile(first?.file)} />
      </ShortForm>
    </Section>
  );
}

export function SecondaryItems({ record: { id } }: { record: Overview }): ReactNode {
  return (
    <>
      <PagedList list={useApiList(SECONDARY_ITEMS, { id }, ({ items }) => items)} empty={null}>
        {(items) => (
          <ul className="entries">
            {items.map((item) => (
              <li key={item.id}>
                <RecordLink record={item} />
                <p className="quiet">
                  {dotted(
                    item.type?.name,
                    item.language && languageName(item.language),
                    item.file?.name ?? t('noFile'),
                  )}
                </p>
              </li>
            ))}
          </ul>
        )}
      </PagedList>
      <AddSecondary parentId={id} />
    </>
  );
}
