// The table of contents of an edition.
import type { Schema } from '../schema/graphql';
import type { Control } from '../forms/control';
import { choice } from '../forms/controls/choices';
import { language } from '../forms/controls/language';
import type { Picked } from '../forms/controls/pickers';
import { rows } from '../forms/controls/rows';
import { count, line, required } from '../forms/controls/text';
import type { Values } from '../forms/fields';
import { workForms } from '../messages/enums';
import { type Entry, entry, type StoredEntry } from './contents-entry';
import { agent } from './lists';
import { t } from './messages';

type EntryInput = Schema<'ContentsEntryInput'>;

const entryOf = (row: Values): Entry => row.entry as Entry;
const isNewText = (row: Values): boolean =>
  !entryOf(row).id && !entryOf(row).former && !entryOf(row).isHeading;
const isNewWork = (row: Values): boolean => isNewText(row) && !entryOf(row).workId;

/** One agent, or several with semicolons between their names. */
const oneOrMoreAgents = (list: string): Control<Picked> => ({
  ...agent('PERSON'),
  check: undefined,
  fromInput: () => ({ label: '' }),
  toInput: (picked) => {
    const names = picked.id ? [picked.label] : picked.label.split(';').filter((name) => name.trim());
    return { [list]: names.map((label) => agent('PERSON').toInput({ ...picked, label })) };
  },
});

export const contents = rows(
  {
    entry: { control: required(entry), read: (row: StoredEntry) => row, width: 8, clears: ['heading'] },
    authors: {
      control: oneOrMoreAgents('authors'),
      appliesTo: isNewWork,
      otherwise: (row) => (entryOf(row).former ?? entryOf(row)).detail,
      width: 5,
    },
    firstPage: { control: line, width: 2 },
    lastPage: { control: line, width: 2 },
    translators: { control: oneOrMoreAgents('translators'), appliesTo: isNewText, isRare: true },
    language: { control: language, appliesTo: isNewText, isRare: true, repeats: true, width: 3 },
    form: {
      control: choice(workForms, { isOptional: true }),
      appliesTo: isNewWork,
      isRare: true,
      repeats: true,
      width: 3,
    },
    heading: {
      control: line,
      label: t('printedHeading'),
      read: ({ expression, heading }: StoredEntry) => expression && heading,
      appliesTo: (row) => !entryOf(row).isHeading,
      isRare: true,
    },
    depth: { control: count, initial: '0', isRare: true, repeats: true, width: 1.5 },
  },
  {
    depthColumn: 'depth',
    toInput: ({ authors, translators, language: tag, form, newText, ...input }) => ({
      ...input,
      newText: newText && { ...newText, authors, translators, language: tag, form },
    }),
  },
);

/** New texts for which no language was given are in the language of the book that contains them. */
export const withTextLanguage = (entries: EntryInput[], tag: string | null | undefined): EntryInput[] =>
  entries.map((input) =>
    input.newText
      ? { ...input, newText: { ...input.newText, language: input.newText.language ?? tag } }
      : input,
  );
