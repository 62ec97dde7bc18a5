// The queries of a reader who half remembers a book. They depend only on the seed and on the imported files.
const { createHash } = require('node:crypto');
const { groupBy } = require('../../dist/src/values/collections');

const PICKS = 500;
const SHORTEST_WORD = 3;
const SHORTEST_MISTYPED_WORD = 5;
const MANY_EDITIONS = 10;

/** Endings that make inflections of one word. They are not the stemmers' rules, which the benchmark is to test. */
const ENDINGS = {
  en: ['/s', 'y/ies', 'e/ing', 'e/ed', '/ing'],
  fr: ['/s', 'al/aux', 'é/ée'],
  de: ['/en', 'e/en', 'e/er', 'e/es'],
  es: ['/s', '/es'],
  it: ['o/i', 'a/e', 'e/i'],
  ru: ['а/ы/е/у/ой/ов/ев/ам/ами/ах/и', 'ый/ые/ых/ого/ая/ое', 'ий/ие/их/ия/ию/ого'],
};

const hashOf = (seed, text) => createHash('sha256').update(`${seed} ${text}`).digest('hex');

function shuffled(seed, items, textOf) {
  return items
    .map((item) => [hashOf(seed, textOf(item)), item])
    .sort(([a], [b]) => (a < b ? -1 : Number(a > b)))
    .map(([, item]) => item);
}

const wordsOf = (title) =>
  [...new Set(title?.toLowerCase().match(/[\p{L}\p{M}]+/gu))].filter(({ length }) => length >= SHORTEST_WORD);

/** Drops, doubles or changes a letter, or swaps it with the next. Any letter may be hit, even the first. */
function mistyped(seed, word) {
  const number = parseInt(hashOf(seed, word).slice(0, 8), 16);
  const at = (number >>> 2) % (word.length - 1);
  const [before, letter, next, after] = [word.slice(0, at), word[at], word[at + 1], word.slice(at + 2)];
  const middle = [
    next,
    letter + letter + next,
    [...word].find((other) => other !== letter) + next,
    next + letter,
  ][number % 4];
  return word.length >= SHORTEST_MISTYPED_WORD && middle !== letter + next
    ? before + middle + after
    : undefined;
}

/** Another form of the word that some title in the same language really has. */
function inflected(word, language, vocabulary) {
  return (ENDINGS[language] ?? [])
    .map((endings) => endings.split('/'))
    .flatMap((endings) =>
      endings
        .filter((ending) => word.endsWith(ending) && word.length - ending.length >= 4)
        .flatMap((ending) => endings.map((other) => word.slice(0, word.length - ending.length) + other)),
    )
    .find((form) => form !== word && vocabulary.has(`${language} ${form}`));
}

/** For each way of remembering a book, the queries with the work that each should find. */
function knownItemQuestions(seed, books) {
  const known = books
    .map((book) => ({ ...book, words: wordsOf(book.title), name: `${book.citationKey} ${book.title}` }))
    .filter(({ surname, words }) => surname && words.length >= 2);
  const vocabulary = new Set(
    known.flatMap(({ language, words }) => words.map((word) => `${language} ${word}`)),
  );
  const bySurname = groupBy(known, ({ surname }) => surname);
  const worksThatFit = (surname, chosen) =>
    bySurname
      .get(surname)
      .filter(({ words }) => chosen.every((word) => words.includes(word)))
      .map(({ workId }) => workId);
  const questions = (alter) =>
    shuffled(seed, known, ({ name }) => name)
      .flatMap(({ name, surname, words, workId, language }) => {
        const picked = shuffled(seed, words, (word) => `${name} ${word}`).slice(0, 2);
        const chosen = words.filter((word) => picked.includes(word));
        const altered = picked.find((word) => alter(word, language));
        if (!altered) return [];
        const typed = chosen.map((word) => (word === altered ? alter(word, language) : word));
        const fitting = new Set([...worksThatFit(surname, chosen), ...worksThatFit(surname, typed)]);
        return { query: [surname, ...typed].join(' '), workId, isAmbiguous: fitting.size > 3 };
      })
      .slice(0, PICKS);
  return {
    exact: questions((word) => word),
    typo: questions((word) => mistyped(seed, word)),
    inflection: questions((word, language) => inflected(word, language, vocabulary)),
  };
}

/** The title of each work that has many editions. */
const titleQuestions = (books) =>
  [...groupBy(books, ({ workId }) => workId)]
    .filter(([, editions]) => editions.length >= MANY_EDITIONS && editions[0].workTitle)
    .map(([workId, [{ workTitle }]]) => ({ query: workTitle.toLowerCase(), workId }));

module.exports = { knownItemQuestions, titleQuestions };
