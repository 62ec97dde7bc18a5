import { type CSSProperties, memo, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useController, useWatch } from 'react-hook-form';
import { Button } from '../components/button';
import { type ControlProps, problemsAt } from './control';
import { applicable, type Field, isBlank, labelOf, type Values } from './fields';
import type { FormState } from './form-state';
import { INPUTS } from './keyboard';
import { t } from './messages';

const LABELS_IN_BUTTON = 4;
/** On a phone, fields up to this width stand two to a line, and the others alone. */
const NARROW = 4;

interface FieldProps {
  form: FormState;
  name: string;
  field: Field;
  autoFocus?: boolean;
}

type FieldViewProps = Omit<FieldProps, 'form'> & Pick<ControlProps<unknown>, 'value' | 'errors' | 'onChange'>;

/** A field, as a cell of a form's grid. */
export function FieldView({ name, field, ...props }: FieldViewProps): ReactNode {
  const { width = 12 } = field;
  return (
    <div
      data-field={name}
      data-narrow={width <= NARROW || undefined}
      style={{ '--width': width } as CSSProperties}
    >
      <field.control.View label={labelOf(name, field)} hint={field.hint} {...props} />
    </div>
  );
}

// Memoised, so that a key that is typed renders one field and not the whole form.
const FormField = memo(function FormField({ form, ...props }: FieldProps): ReactNode {
  const { name } = props;
  const { field: state } = useController({ control: form.control, name });
  const change = (value: unknown): void => {
    state.onChange(value);
    form.clearErrors(name);
  };
  return (
    <FieldView {...props} value={state.value} errors={problemsAt(form.errors, name)} onChange={change} />
  );
});

function moreLabel(labels: string[]): string {
  const fields = labels.slice(0, LABELS_IN_BUTTON).join(', ');
  const count = labels.length - LABELS_IN_BUTTON;
  return t('more', { fields: count > 0 ? t('andOthers', { fields, count }) : fields });
}

interface SectionProps {
  form: FormState;
  title?: string;
  fields: [string, Field][];
  values: Values;
  focused?: string;
}

function Section({ form, title, fields, values, focused }: SectionProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  // A rare field stays once it has had a value, or it would vanish under the hands of someone who retypes it.
  const used = useRef(new Set<string>()).current;
  for (const [name, field] of fields)
    if (!isBlank(field, values[name]) || problemsAt(form.errors, name).length > 0) used.add(name);
  const folded = fields.filter(
    ([name, { isRare }]) =>
      !showsAll && !used.has(name) && (typeof isRare === 'function' ? isRare(values) : isRare),
  );
  const unfold = (): void => {
    flushSync(() => setShowsAll(true));
    form.element.current
      ?.querySelector(`[data-field="${folded[0]?.[0] ?? ''}"]`)
      ?.querySelector<HTMLElement>(INPUTS)
      ?.focus();
  };
  return (
    <section className={title ? 'form-section titled' : 'form-section'}>
      {title && <h2>{title}</h2>}
      <div className="form-grid">
        {fields
          .filter((entry) => !folded.includes(entry))
          .map(([name, field]) => (
            <FormField key={name} form={form} name={name} field={field} autoFocus={name === focused} />
          ))}
        {folded.length > 0 && (
          <div className="more-fields">
            <Button look="quiet" onPress={unfold}>
              {moreLabel(folded.map(([name, field]) => labelOf(name, field)))}
            </Button>
          </div>
        )}
      </div>
    </section>
  );
}

/** All the fields of a form, by section. `focused` names the one that has the focus when it first appears. */
export function FormFields({ form, focused }: { form: FormState; focused?: string }): ReactNode {
  const values = useWatch({ control: form.control });
  const fields = applicable(form.fields, values);
  return [...new Set(fields.map(([, { section }]) => section))].map((title) => (
    <Section
      key={title ?? ''}
      form={form}
      title={title}
      fields={fields.filter(([, { section }]) => section === title)}
      values={values}
      focused={focused}
    />
  ));
}
