// Filters of a list, each kept in a parameter of the address.
import './address-filters.css';
import { useLocation } from '@tanstack/react-router';
import { type ReactNode, useEffect, useState } from 'react';
import { queryString } from '../browser/addresses';
import { useDebounced } from '../browser/debounce';
import { useGoTo, useSearchParameters } from '../browser/navigation';

interface FilterProps {
  /** The name of the parameter. */
  name: string;
  label: string;
}

function useParameter(name: string): [string, (value: string) => void] {
  const [parameters, goTo, { pathname }] = [useSearchParameters(), useGoTo(), useLocation()];
  const set = (value: string): void =>
    goTo(pathname + queryString({ ...Object.fromEntries(parameters), [name]: value }), { replace: true });
  return [parameters.get(name) ?? '', set];
}

/** The parameter, if it is one of the keys of `options`. */
export function useChosen<Key extends string>(name: string, options: Record<Key, string>): Key | undefined {
  const value = useSearchParameters().get(name);
  return (Object.keys(options) as Key[]).find((key) => key === value);
}

export function SearchFilter({ name, label }: FilterProps): ReactNode {
  const [value, setValue] = useParameter(name);
  // Null while the input shows what the address has.
  const [typed, setTyped] = useState<string | null>(null);
  const settled = useDebounced(typed, 250);
  useEffect(() => {
    if (settled !== null) setValue(settled);
  }, [settled]);
  useEffect(() => setTyped((text) => (text === value ? null : text)), [value, settled]);
  return (
    <input
      className="address-filter"
      type="search"
      dir="auto"
      aria-label={label}
      placeholder={label}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
    />
  );
}

/** `all` is the label of the choice that filters nothing. */
export function ChoiceFilter({
  name,
  label,
  all,
  options,
}: FilterProps & { all: string; options: Record<string, string> }): ReactNode {
  const [value, setValue] = useParameter(name);
  return (
    <select
      className="address-filter"
      aria-label={label}
      value={value}
      onChange={({ target }) => setValue(target.value)}
    >
      {Object.entries({ '': all, ...options }).map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </select>
  );
}
