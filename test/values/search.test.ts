import { distance } from 'fastest-levenshtein';
import fc from 'fast-check';
import { transliterate } from 'transliteration';
import { parseQuery, QUERY_FIELDS } from '../../src/values/search-query';
import { differsByOneTypo, foldForSearch, formsOf, wordsIn } from '../../src/values/search-words';
import { fold } from '../../src/values/text';
import { cyrillicKey, cyrillicReadings } from '../../src/values/transliteration';
import { markedPassage, occurrenceFinder } from '../../src/catalogue/search/marking';
import { unrelaxed } from '../../src/catalogue/search/word-query';

const seeded = { seed: 6, numRuns: 500 };

test('one typo is an edit distance of one, or a swap of neighbours', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 4 });
  fc.assert(
    fc.property(word, word, (a, b) => {
      const swaps = [...a].slice(1).map((letter, at) => a.slice(0, at) + letter + a[at] + a.slice(at + 2));
      expect(differsByOneTypo(a, b)).toBe(a !== b && (distance(a, b) === 1 || swaps.includes(b)));
    }),
    seeded,
  );
});

test("another library's transliteration of a Russian word reads back to its key", () => {
  const syllable = fc
    .tuple(fc.constantFrom(...'бвгджзклмнпрстфхцчшщ'), fc.constantFrom(...'аеиоуыюя'))
    .map((letters) => letters.join(''));
  fc.assert(
    fc.property(fc.array(syllable, { minLength: 1, maxLength: 4 }), (syllables) => {
      const word = syllables.join('');
      expect(cyrillicReadings(fold(transliterate(word)))).toContain(cyrillicKey(word));
    }),
    seeded,
  );
});

const anyText = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string());
const termsOf = (query) => {
  const { clauses, excluded } = parseQuery(query);
  return [...clauses.flat(), ...excluded];
};
const letters = (words) => words.join('').replace(/[^\p{L}\p{N}]|ʼ/gu, '');

test('the terms of any query hold its words, and nothing that SQL or a tsquery would read', () => {
  fc.assert(
    fc.property(anyText, (query) => {
      const words = termsOf(query).flatMap((term) => term.words);
      expect([...letters(words)].sort()).toEqual([...letters(wordsIn(foldForSearch(query)))].sort());
      expect(words.flatMap(formsOf).join('')).not.toMatch(/['\\\s%_]/);
    }),
    seeded,
  );
});

test('a query that is written from clauses and exclusions is read back as those', () => {
  const word = fc.stringMatching(/^[a-zа-и]{2,5}$/);
  const term = fc.record({
    words: fc.array(word, { minLength: 1, maxLength: 2 }),
    field: fc.constantFrom(undefined, ...QUERY_FIELDS),
  });
  const written = ({ words, field }) =>
    `${field ? `${field}:` : ''}${words.length > 1 ? `"${words.join(' ')}"` : words[0]}`;
  const few = (of, minLength = 0) => fc.array(of, { minLength, maxLength: 3 });
  fc.assert(
    fc.property(few(few(term, 1)), few(term), fc.constantFrom('-', '!'), (clauses, excluded, sign) => {
      const query = [
        ...excluded.map((one) => sign + written(one)),
        ...clauses.map((terms) => terms.map(written).join(' OR ')),
      ].join(' ');
      expect(parseQuery(query)).toMatchObject({ clauses, excluded, unknownFields: [] });
    }),
    seeded,
  );
});

test('a passage is a piece of its text, with the occurrences in it marked', () => {
  const word = fc.constantFrom('Tide', 'tides', 'salt', 'l’été', '海', '𠮷', 'x'.repeat(40), '&', ',');
  const find = occurrenceFinder(unrelaxed('tide. ete.'));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 80 }), fc.nat(), (words, pick) => {
      const text = words.join(' ');
      const occurrences = find(text);
      expect(occurrences).toHaveLength(words.filter((one) => one === 'Tide' || one === 'l’été').length);
      fc.pre(occurrences.length > 0);
      const parts = markedPassage(text, occurrences, occurrences[pick % occurrences.length].start);
      const marked = parts.filter(({ isMatch }) => isMatch).map((part) => part.text);
      expect(text).toContain(
        parts
          .map((part) => part.text)
          .join('')
          .replace(/^… | …$/g, ''),
      );
      expect([marked.length > 0, marked.filter((one) => one !== 'Tide' && one !== 'l’été')]).toEqual([
        true,
        [],
      ]);
    }),
    { ...seeded, numRuns: 200 },
  );
});
