import { unique } from '../../values/collections';
import { formsOf, keyWord, Mark, wordsIn } from '../../values/search-words';

/** Where in a record a word stands, as the four weights of a `tsvector`. */
export enum Zone {
  TITLE = 'A',
  CREATOR = 'B',
  DESCRIPTOR = 'C',
  NOTE = 'D',
}

// A tsvector holds 1 MB and 16,383 positions.
const MOST_CHARACTERS = 100_000;

/** Builds a `tsvector` from folded texts, the weightiest first. */
export class WordVector {
  private readonly positions = new Map<string, string>();
  private readonly added = new Set<string>();
  private position = 1;
  private room = MOST_CHARACTERS;

  addTexts(zone: Zone, texts: string[], formsFor = formsOf): void {
    for (const text of texts) {
      if (this.added.size === this.added.add(zone + text).size) continue;
      for (const word of wordsIn(text)) this.put(zone, formsFor(word));
      // No phrase runs from one text into the next.
      this.position++;
    }
  }

  /** Any word of a name is also found by its initial. */
  addNames(zone: Zone, names: string[]): void {
    this.addTexts(zone, names, (word) => [
      ...formsOf(word),
      Mark.initial + String.fromCodePoint(word.codePointAt(0) ?? 0),
    ]);
  }

  addCodes(zone: Zone, codes: string[]): void {
    this.addTexts(zone, codes);
    this.addKeys(zone, codes);
  }

  /** Each is matched only by a query that is the whole of it. */
  addKeys(zone: Zone, keys: string[]): void {
    this.put(zone, unique(keys.map(keyWord)));
  }

  get words(): Iterable<string> {
    return this.positions.keys();
  }

  toString(): string {
    let text = '';
    this.positions.forEach((positions, word) => (text += `'${word}':${positions} `));
    return text;
  }

  private put(zone: Zone, forms: string[]): void {
    const place = `${this.position}${zone}`;
    for (const form of forms) {
      if ((this.room -= form.length) < 0) return;
      const earlier = this.positions.get(form);
      this.positions.set(form, earlier ? `${earlier},${place}` : place);
    }
    this.position++;
  }
}
