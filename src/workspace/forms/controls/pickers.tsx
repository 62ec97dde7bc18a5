import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { recordPath } from '../../browser/navigation';
import type { Control } from '../control';
import { t } from '../messages';
import { NewBadge, type Source, Suggest } from './suggest';
import { text } from './text';

/** A record that was chosen, or else the text that was typed. */
export interface Picked {
  id?: string;
  label: string;
  /** The user has asked for a new record of this name. */
  isNew?: boolean;
  /** What sort of new record. */
  type?: string;
}

/** It is left out of the tab order, which would otherwise double in length. */
export const OpenLink = ({ id, label }: { id: string; label: string }): ReactNode => (
  <Link className="mark" to={recordPath(id)} aria-label={t('openRecord', { label })} tabIndex={-1}>
    →
  </Link>
);

/** A link to a record of the catalogue. A query reads the record's `id` and `label`. */
export const picker = (source: Source<Picked>): Control<Picked> => ({
  blank: { label: '' },
  fromRecord: (stored) => ({ id: (stored as Picked).id, label: (stored as Picked).label }),
  toInput: ({ id }) => id ?? null,
  describe: ({ label }) => label.trim(),
  check: ({ id, label }) => (!id && label.trim() ? [{ path: [], message: t('pickFromList') }] : []),
  View: (props) => {
    const { id, label, isNew } = props.value;
    return (
      <Suggest
        {...props}
        source={source}
        text={label}
        mark={id ? <OpenLink id={id} label={label} /> : isNew && <NewBadge />}
        marksUnknown={source.create && !id && !isNew && !label.includes(';')}
        onType={(typed) => props.onChange({ label: typed })}
      />
    );
  },
});

/** Like `picker`, for an input that also takes a name, and then finds or makes the record itself. */
export const pickerOrName = (
  source: Source<Picked>,
  toInput: (picked: Picked) => object,
  fromInput: (input: never) => Picked,
): Control<Picked> => ({
  ...picker(source),
  spreads: true,
  toInput,
  fromInput: (given) => fromInput(given as never),
  check: undefined,
});

/** A line of text, with suggestions. */
export const suggestedLine = (source: Source<string>): Control<string> => ({
  ...text,
  View: (props) => (
    <Suggest {...props} source={source} text={props.value} onType={(typed) => props.onChange(typed)} />
  ),
});

/** Suggests those of a fixed list that start with the text. */
export const fixedSuggestions = (name: string, all: string[]): Source<string> => ({
  name,
  find: (typed) =>
    all
      .filter((value) => value.startsWith(typed.toLowerCase()))
      .map((value) => ({ id: value, value, label: value })),
});
