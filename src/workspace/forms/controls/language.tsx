import { historicalLanguages, languageName } from '../../messages/format';
import { language as userLanguage } from '../../messages/language';
import type { Control } from '../control';
import { type Source, Suggest, type Suggestion } from './suggest';

interface Language {
  /** Absent if `name` is as the user typed it. */
  tag?: string;
  name: string;
}

const MOST_SUGGESTED = 12;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');
const LONGER_TAGS = [...Object.keys(historicalLanguages), 'mul', 'zxx'];
const collator = new Intl.Collator(userLanguage, { sensitivity: 'base' });

let languages: Required<Language>[] | undefined;

const allLanguages = (): Required<Language>[] =>
  (languages ??= [...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)), ...LONGER_TAGS]
    .map((tag) => ({ tag, name: languageName(tag) }))
    .filter(({ tag, name }) => name !== tag && Intl.getCanonicalLocales(tag)[0] === tag)
    .sort((one, other) => collator.compare(one.name, other.name)));

const source: Source<Language> = {
  name: 'languages',
  find: (typed): Suggestion<Language>[] => {
    const byTag = allLanguages().filter(({ tag }) => tag === typed.toLowerCase());
    const byName = allLanguages().filter(
      ({ name }) => collator.compare(name.slice(0, typed.length), typed) === 0,
    );
    return [...new Set([...byTag, ...byName])]
      .slice(0, MOST_SUGGESTED)
      .map((value) => ({ id: value.tag, value, label: value.name, detail: value.tag }));
  },
};

/** A language, shown by its name. The server also understands a typed tag, or a name in English or in the language. */
export const language: Control<Language> = {
  blank: { name: '' },
  fromRecord: (tag) => ({ tag: String(tag), name: languageName(String(tag)) }),
  toInput: ({ tag, name }) =>
    tag ??
    allLanguages().find((known) => collator.compare(known.name, name.trim()) === 0)?.tag ??
    (name.trim() || null),
  describe: ({ name }) => name.trim(),
  View: (props) => (
    <Suggest {...props} source={source} text={props.value.name} onType={(name) => props.onChange({ name })} />
  ),
};
