import { type RefObject, useEffect, useRef, useState } from 'react';
import { type Control as FormControl, useForm } from 'react-hook-form';
import { messageOf, Refusal } from '../api/failures';
import { useAction } from '../components/action';
import type { Problem } from './control';
import { applicable, type Fields, initialValues, problemsOf, tidied, type Values } from './fields';

export interface FormState {
  fields: Fields;
  control: FormControl<Values>;
  element: RefObject<HTMLFormElement>;
  errors: Problem[];
  /** Errors that belong to no field. */
  generalErrors: string[];
  isPending: boolean;
  getValues: () => Values;
  setValues: (values: Values) => void;
  /** Calls `onChange` whenever a value changes, until the function that it returns is called. */
  watch: (onChange: () => void) => () => void;
  clearErrors: (name?: string) => void;
  /** Checks the values, and passes them to `send`. Errors that it throws are shown at their fields. */
  submit: (send: (values: Values) => Promise<unknown>) => void;
}

export interface FormOptions {
  initial?: Values;
  /** Gives the path in the form for a path in the input, where the two differ. */
  placeOf?: (path: string[]) => string[];
}

function problemsIn(error: unknown): Problem[] {
  if (!(error instanceof Refusal)) return [{ path: [], message: messageOf(error) }];
  return error.errors.map(({ field, message }) => ({
    path: field?.[0] === 'input' ? field.slice(1) : (field ?? []),
    message,
  }));
}

export function useFormState(
  fields: Fields,
  { initial, placeOf = (path) => path }: FormOptions = {},
): FormState {
  const form = useForm<Values>({ defaultValues: { ...initialValues(fields), ...initial } });
  const element = useRef<HTMLFormElement>(null);
  const [errors, setErrors] = useState<Problem[]>([]);
  const [failureCount, setFailureCount] = useState(0);

  useEffect(() => {
    if (failureCount === 0) return;
    const first = element.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    first?.focus();
    first?.scrollIntoView({ block: 'center' });
  }, [failureCount]);

  const fail = (problems: Problem[]): void => {
    setErrors(problems);
    setFailureCount((count) => count + 1);
  };
  const setValues = (values: Values): void => {
    for (const [name, value] of Object.entries(values)) form.setValue(name, value);
  };
  const { run, isPending } = useAction(
    async (send: (values: Values) => Promise<unknown>) => {
      const values = tidied(fields, form.getValues());
      setValues(values);
      const problems = problemsOf(fields, values);
      if (problems.length > 0) return fail(problems);
      setErrors([]);
      await send(values);
    },
    (error) => fail(problemsIn(error).map(({ path, message }) => ({ path: placeOf(path), message }))),
  );
  const shownNames = applicable(fields, form.getValues()).map(([name]) => name);
  return {
    fields,
    control: form.control,
    element,
    errors,
    generalErrors: errors
      .filter(({ path: [name = ''] }) => !shownNames.includes(name))
      .map(({ message }) => message),
    isPending,
    getValues: () => structuredClone(form.getValues()),
    setValues,
    watch: (callback) => form.subscribe({ formState: { values: true }, callback }),
    clearErrors: (name) =>
      setErrors((all) =>
        all.length > 0 ? all.filter(({ path }) => name !== undefined && path[0] !== name) : all,
      ),
    submit: run,
  };
}
