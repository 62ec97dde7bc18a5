import { type ReactNode } from 'react';
import { useApiQuery } from '../api/queries';
import type { Control, ControlProps } from '../forms/control';
import { graphql, type ResultOf } from '../schema/graphql';
import { t } from './messages';
import { hasAllowedExtension } from '../../values/file-names';
import { Labelled } from '../forms/controls/labelled';
import type { Values } from '../forms/fields';

export const ITEM_TYPE = graphql(`
  fragment ItemTypeFields on ItemType {
    id
    name
    suffix
    requiresLanguage
    fileExtensions
    active
  }
`);

const ITEM_TYPES = graphql(
  `
    query ItemTypes {
      itemTypes {
        ...ItemTypeFields
      }
    }
  `,
  [ITEM_TYPE],
);

export type ItemType = ResultOf<typeof ITEM_TYPE>;

const NONE: ItemType[] = [];

/** Empty until they have been read. */
export const useItemTypes = (): ItemType[] => useApiQuery(ITEM_TYPES, {}).data?.itemTypes ?? NONE;

function TypeChoice(props: ControlProps<Partial<ItemType>> & { none: string }): ReactNode {
  const [types, { id = '' }] = [useItemTypes(), props.value];
  return (
    <Labelled {...props}>
      {(common) => (
        <select
          {...common}
          value={id}
          onChange={({ target }) => props.onChange(types.find((type) => type.id === target.value) ?? {})}
        >
          <option value="">{props.none}</option>
          {types
            .filter((type) => type.active || type.id === id)
            .map((type) => (
              <option key={type.id} value={type.id}>
                {type.name}
              </option>
            ))}
        </select>
      )}
    </Labelled>
  );
}

/** `none` is the label of the choice of no type. */
export const itemType = (none = ''): Control<Partial<ItemType>> => ({
  blank: {},
  fromRecord: (stored) => stored as ItemType,
  toInput: ({ id }) => id ?? null,
  describe: ({ name }) => name ?? '',
  View: (props) => <TypeChoice {...props} none={none} />,
});

/** For a form with the field `typeId`. */
export const needsLanguage = ({ typeId }: Values): boolean =>
  (typeId as Partial<ItemType>).requiresLanguage === true;

/** Says what the server would, before an item is made for the file or gigabytes are sent. */
export const extensionFault = (type: ItemType | null | undefined, file: File): string | undefined =>
  type && !hasAllowedExtension(file.name, type.fileExtensions)
    ? t('wrongExtension', { type: type.name, extensions: type.fileExtensions.join(', '), name: file.name })
    : undefined;
