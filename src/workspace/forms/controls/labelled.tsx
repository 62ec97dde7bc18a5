import { type ReactNode, useId } from 'react';
import type { ControlProps, Problem } from '../control';

export const Errors = ({ id, errors }: { id?: string; errors: Problem[] }): ReactNode =>
  errors.length > 0 && (
    <p id={id} className="field-error">
      {errors.map(({ message }) => message).join(' ')}
    </p>
  );

export interface InputAttributes {
  id: string;
  autoFocus?: boolean;
  'aria-invalid'?: true;
  'aria-describedby': string;
}

interface LabelledProps extends Omit<ControlProps<unknown>, 'onChange'> {
  /** What the server has understood of the value. */
  reading?: ReactNode;
  children: (attributes: InputAttributes) => ReactNode;
}

/** Puts a label above an input, and its hint and errors under it. */
export function Labelled({
  label,
  hint,
  errors,
  isLabelHidden,
  autoFocus,
  reading,
  children,
}: LabelledProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={isLabelHidden ? 'unseen' : undefined}>
        {label}
      </label>
      {children({
        id,
        autoFocus,
        'aria-invalid': errors.length > 0 || undefined,
        'aria-describedby': `${id}-help`,
      })}
      <div id={`${id}-help`}>
        <Errors errors={errors} />
        {(reading ?? hint) && <p className="field-hint">{reading ?? hint}</p>}
      </div>
    </div>
  );
}
