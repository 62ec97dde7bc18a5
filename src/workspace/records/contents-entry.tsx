// The first column of a table of contents: a text of the catalogue, a new text, or only a heading.
import type { Control } from '../forms/control';
import { OpenLink, type Picked } from '../forms/controls/pickers';
import { NewBadge, type Source, Suggest } from '../forms/controls/suggest';
import type { Schema } from '../schema/graphql';
import { t } from './messages';
import { findTexts, newOne } from './sources';

export interface Entry extends Picked {
  isHeading?: boolean;
  /** For a new text of a work that the catalogue has. */
  workId?: string;
  /** Of a text that the catalogue has: who it is by. */
  detail?: string;
  /** The label is how this edition prints the title of the text. */
  isAsPrinted?: boolean;
  /** The text that the line had, while the user has typed over it and not yet said what that means. */
  former?: Entry;
}

export interface StoredEntry {
  expression: { id: string; label: string; work: { contributions: { agent: { label: string } }[] } } | null;
  heading: string | null;
}

const sourceFor = ({ former }: Entry): Source<Entry> => ({
  name: 'contents',
  find: async (text, signal) =>
    (await findTexts(text, signal)).flatMap(({ work, texts }) => [
      ...texts.map((found) => ({ ...found, value: { ...found.value, detail: work.detail } })),
      {
        ...work,
        label: t('newTextOf', { name: work.label }),
        value: { label: work.label, isNew: true, workId: work.id, detail: work.detail },
      },
    ]),
  create: (name) => [
    ...(former
      ? [
          {
            id: 'former',
            label: t('samePrintedAs', { title: former.label, name }),
            value: { ...former, label: name, isAsPrinted: true },
          },
        ]
      : []),
    newOne(t('newText', { name }), name),
    { id: 'heading', label: t('onlyHeading', { name }), value: { label: name, isHeading: true } },
  ],
});

function typedOver(before: Entry, label: string): Entry {
  if (!label.trim()) return { label };
  const former = before.id ? before : before.former;
  return label === former?.label ? former : { label, former, isHeading: before.isHeading };
}

export const entry: Control<Entry> = {
  blank: { label: '' },
  spreads: true,
  fromRecord: (stored) => {
    const { expression, heading } = stored as StoredEntry;
    if (!expression) return { label: heading ?? '', isHeading: true };
    const { id, label, work } = expression;
    return { id, label, detail: work.contributions.map(({ agent }) => agent.label).join('; ') };
  },
  fromInput: (given) => ({ label: (given as Schema<'ContentsEntryInput'>).heading ?? '', isHeading: true }),
  toInput: ({ id, label, isHeading, isAsPrinted, workId }) => {
    if (id) return { expressionId: id, ...(isAsPrinted && { heading: label }) };
    return isHeading ? { heading: label } : { newText: { title: label, workId } };
  },
  describe: ({ label }) => label.trim(),
  // Mending a typo must not replace a text with a new one that has no author.
  check: ({ former }) =>
    former ? [{ path: [], message: t('sameOrOtherText', { title: former.label }) }] : [],
  View: (props) => {
    const { value } = props;
    const { id, label, isHeading } = value.former ?? value;
    return (
      <Suggest
        {...props}
        source={sourceFor(value)}
        text={value.label}
        mark={id ? <OpenLink id={id} label={label} /> : label.trim() && !isHeading && <NewBadge />}
        onType={(typed) => props.onChange(typedOver(value, typed))}
      />
    );
  },
};
