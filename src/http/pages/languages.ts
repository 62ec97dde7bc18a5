// The languages that the pages can be shown in. English is in the code, and each other language is one file in
// `locales/`, which maps the English messages to its own.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { onDemand } from '../../values/on-demand';
import { packagePath } from '../../values/package-root';

export const SOURCE_LANGUAGE = 'en';

export type Translations = Map<string, string>;

/** By language tag, English first. */
export const translations = onDemand((): Map<string, Translations> => {
  const folder = packagePath('locales');
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort();
  const read = (name: string): Translations =>
    new Map(
      Object.entries(JSON.parse(readFileSync(path.join(folder, name), 'utf8')) as Record<string, string>),
    );
  return new Map([
    [SOURCE_LANGUAGE, new Map<string, string>()],
    ...files.map((name) => [path.basename(name, '.json'), read(name)] as const),
  ]);
});

export const pageLanguages = (): string[] => [...translations().keys()];

export const findLanguage = (tag: string | null | undefined): string | undefined =>
  pageLanguages().find((language) => language.toLowerCase() === tag?.toLowerCase());
