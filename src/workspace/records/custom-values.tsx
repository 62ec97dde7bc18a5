// The part of a record's form that has its custom fields. The form knows it as one field, `customValues`.
import type { ReactNode } from 'react';
import { useApiQuery } from '../api/queries';
import { type Control, type ControlProps, problemsAt } from '../forms/control';
import { choice, whether } from '../forms/controls/choices';
import { picker, type Picked } from '../forms/controls/pickers';
import { listOf } from '../forms/controls/rows';
import { line } from '../forms/controls/text';
import type { Field, Values } from '../forms/fields';
import { FieldView } from '../forms/form-fields';
import { graphql, type ResultOf, type Schema } from '../schema/graphql';
import { groupBy, remembered } from '../../values/collections';
import { dotted } from '../messages/format';
import { t } from './messages';
import { recordsOfKind, texts } from './sources';
import { units } from './units';

export const CUSTOM_FIELDS = graphql(`
  query CustomFields {
    customFields {
      id
      name
      label
      description
      fieldType
      kinds
      choices
      linkKind
      isRepeated
      isPrivate
    }
  }
`);

export type CustomField = ResultOf<typeof CUSTOM_FIELDS>['customFields'][number];

/** The values of one field, each a text or the record that a link leads to. */
interface Entry {
  name: string;
  label: string;
  values: (string | Picked)[];
}

interface StoredValue {
  field: Pick<Entry, 'name' | 'label'>;
  value: string | null;
  target: Picked | null;
}

/** The kinds that a link can be made to on screen, each with its picker. */
export const LINK_CONTROLS = {
  WORK: picker(recordsOfKind('Work')),
  EXPRESSION: picker(texts),
  MANIFESTATION: picker(recordsOfKind('Manifestation')),
  AGENT: picker(recordsOfKind('Agent')),
  SERIES: picker(recordsOfKind('Series')),
  FONDS: picker(units('FONDS')),
  CORPUS: picker(units('CORPUS')),
  COLLECTION: picker(units('COLLECTION')),
  ITEM: picker(units('ITEM')),
};

function controlOfOne({ fieldType, choices, linkKind }: CustomField): Control {
  if (fieldType === 'CHOICE')
    return choice(Object.fromEntries(choices.map((value) => [value, value])), { isOptional: true });
  if (linkKind)
    return (
      (LINK_CONTROLS as Record<string, Control | undefined>)[linkKind] ??
      picker({ name: 'none', find: () => [] })
    );
  return fieldType === 'BOOLEAN' ? whether() : line;
}

/** A control that was made anew on each render would lose the focus. */
const controls = new Map<string, Control>();

function controlOf(field: CustomField): Control {
  const make = (): Control => (field.isRepeated ? listOf(controlOfOne(field)) : controlOfOne(field));
  return remembered(controls, JSON.stringify(field), make);
}

const textOf = (value: string | Picked): string => (typeof value === 'string' ? value : value.label).trim();

function CustomValues(props: ControlProps<Entry[]> & { kinds: Schema<'RecordKind'>[] }): ReactNode {
  const { value: entries, errors } = props;
  const fields =
    useApiQuery(CUSTOM_FIELDS, {}).data?.customFields.filter(({ kinds }) =>
      kinds.some((kind) => props.kinds.includes(kind)),
    ) ?? [];
  if (fields.length === 0) return null;
  return (
    <div className="form-grid">
      {fields.map((field) => {
        const { name, label, description, isRepeated, isPrivate } = field;
        const [index, control] = [entries.findIndex((entry) => entry.name === name), controlOf(field)];
        const values = entries[index]?.values ?? [];
        const change = (shown: unknown): void => {
          const entry = {
            name,
            label,
            values: (isRepeated ? (shown as Values[]).map((row) => row.value) : [shown]) as Entry['values'],
          };
          props.onChange(index < 0 ? [...entries, entry] : entries.with(index, entry));
        };
        return (
          <FieldView
            key={name}
            name={`custom_${name}`}
            field={{
              control,
              label,
              hint: dotted(description, isPrivate && t('privateField')) || undefined,
              width: 6,
            }}
            value={isRepeated ? values.map((value) => ({ value })) : (values[0] ?? control.blank)}
            errors={problemsAt(errors, String(index)).map(({ path, message }) => ({
              path: isRepeated ? path.slice(1) : [],
              message,
            }))}
            onChange={change}
          />
        );
      })}
    </div>
  );
}

const controlFor = (kinds: Schema<'RecordKind'>[]): Control<Entry[]> => ({
  blank: [],
  fromRecord: (stored) =>
    [...groupBy(stored as StoredValue[], ({ field }) => field.name)].map(([name, rows]) => ({
      name,
      label: rows[0]?.field.label ?? name,
      values: rows.map(({ value, target }) =>
        target ? { id: target.id, label: target.label } : (value ?? ''),
      ),
    })),
  tidy: (entries) => entries.map((entry) => ({ ...entry, values: entry.values.filter(textOf) })),
  check: (entries) =>
    entries.flatMap(({ values }, index) =>
      values.flatMap((value, place) =>
        (typeof value === 'string' ? [] : (LINK_CONTROLS.WORK.check?.(value) ?? [])).map(({ message }) => ({
          path: [String(index), 'values', String(place)],
          message,
        })),
      ),
    ),
  toInput: (entries): Schema<'CustomValuesInput'>[] =>
    entries.map(({ name, values }) => ({
      field: name,
      values: values.map((value) => (typeof value === 'string' ? value : (value.id ?? ''))),
    })),
  describe: (entries) =>
    entries
      .filter(({ values }) => values.some(textOf))
      .map(({ label, values }) => `${label}: ${values.map(textOf).filter(Boolean).join(', ')}`)
      .join('\n'),
  View: (props) => <CustomValues {...props} kinds={kinds} />,
});

/** Its section is not shown if the kinds have no custom field: see forms.css. */
export const customFields = (...kinds: Schema<'RecordKind'>[]): { customValues: Field } => ({
  customValues: { control: controlFor(kinds), section: t('customSection') },
});
