import type * as Transliteration from 'transliteration';
import { onDemand } from './on-demand';
import { isAscii } from './text';

const library = onDemand(() => module.require('transliteration') as typeof Transliteration);

/** Any script, roughly, in ASCII. */
export const inLatinLetters = (text: string): string =>
  isAscii(text) ? text : library().transliterate(text);
