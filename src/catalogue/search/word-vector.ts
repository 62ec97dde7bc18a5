import { unique } from '../../values/collections';
import { formsOf, keyWord, Mark, wordsIn } from '../../values/search-words';
import { stemmerOf } from './stemmers';
import type { WordsSeen } from './word-list';

/** The kind of field that a word comes from, as one of the four weights of a `tsvector`. */
export enum WordWeight {
  TITLE = 'A',
  CREATOR = 'B',
  DESCRIPTOR = 'C',
  NOTE = 'D',
}

/** An agent's names weigh as a title does, and yet `title:` must not find them. */
export const IS_AGENT = `${Mark.property}agent`;

// A tsvector holds 1 MB and 16,383 positions.
const MOST_CHARACTERS = 100_000;

interface TextOptions {
  /** Null if it is unknown. Without it, as for names and codes, the words are not stemmed. */
  language?: string | null;
  /** The index entries for a word, given its forms. */
  entries?: (forms: string[]) => string[];
}

/** Builds a `tsvector` from folded texts. Add the most important first, since what exceeds the size limit is dropped. */
export class WordVector {
  private readonly positions = new Map<string, string>();
  private readonly added = new Set<string>();
  private readonly stemmers = new Set<string>();
  private position = 1;
  private room = MOST_CHARACTERS;

  constructor(private readonly wordsSeen: WordsSeen) {}

  addTexts(weight: WordWeight, texts: string[], { language, entries }: TextOptions = {}): void {
    for (const text of texts) {
      if (!entries && this.added.size === this.added.add(weight + text).size) continue;
      for (const word of wordsIn(text)) {
        if (this.room < 0) return;
        const forms = formsOf(word);
        this.put(weight, entries?.(forms) ?? forms);
        const stemmer = language === undefined ? undefined : stemmerOf(word, language);
        if (stemmer) this.stemmers.add(stemmer);
        for (const form of forms)
          this.wordsSeen.add(form, form.startsWith(Mark.transliterated) ? undefined : stemmer);
      }
      // The gap keeps a phrase from matching across two texts.
      this.position++;
    }
  }

  /** Any word of a name is also found by its initial. */
  addNames(weight: WordWeight, names: string[]): void {
    const initialOf = (form: string): string => Mark.initial + String.fromCodePoint(form.codePointAt(0) ?? 0);
    this.addTexts(weight, unique(names), {
      entries: (forms) => [...forms, ...forms.slice(0, 1).map(initialOf)],
    });
  }

  addCodes(weight: WordWeight, codes: string[]): void {
    this.addTexts(weight, codes);
    this.put(weight, unique(codes.map(keyWord)));
  }

  /** Adds index entries as they are, all at one position. */
  put(weight: WordWeight, entries: string[]): void {
    const place = `${this.position}${weight}`;
    for (const entry of entries) {
      if ((this.room -= entry.length) < 0) return;
      const earlier = this.positions.get(entry);
      this.positions.set(entry, earlier ? `${earlier},${place}` : place);
    }
    this.position++;
  }

  toString(): string {
    let text = '';
    this.positions.forEach((positions, word) => (text += `'${word}':${positions} `));
    for (const stemmer of this.stemmers) text += `'${Mark.property}${stemmer}' `;
    return text;
  }
}
