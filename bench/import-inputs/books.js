// Invented books, the same for a seed. A few authors, publishers and words are common, and most are rare.
const { createHash } = require('node:crypto');

const SYLLABLES =
  'ba ber ca dan del e fon gar hel i jo ka lin ma mor né o pra qui ros sa ter u vel wi yö zan'.split(' ');
const SMALL_WORDS = 'the of and in a on for'.split(' ');
const LANGUAGES = [
  ...Array(3).fill({ name: 'english', tag: 'en', marc: 'eng' }),
  { name: 'french', tag: 'fr', marc: 'fre' },
  { name: 'german', tag: 'de', marc: 'ger' },
];
const REISSUED = 0.15;

/** Numbers from 0 up to 1. */
function randomFrom(seed) {
  let [bytes, place] = [Buffer.alloc(0), 0];
  return () => {
    if (place === bytes.length)
      [bytes, place] = [createHash('sha512').update(`${seed}`).update(bytes).digest(), 0];
    return bytes.readUInt32LE((place += 4) - 4) / 2 ** 32;
  };
}

function wordNumbered(number) {
  const rest = Math.floor(number / SYLLABLES.length);
  return SYLLABLES[number % SYLLABLES.length] + (rest > 0 ? wordNumbered(rest) : '');
}

const capital = (text) => text[0].toUpperCase() + text.slice(1);
const nameNumbered = (number) => capital(wordNumbered(number + SYLLABLES.length));

function isbnNumbered(number) {
  const digits = `9781${String(number).padStart(8, '0')}`;
  const sum = [...digits].reduce((total, digit, place) => total + digit * (place % 2 ? 3 : 1), 0);
  return digits + ((10 - (sum % 10)) % 10);
}

/** An endless run of books. Some are later editions of earlier ones, and the circle of authors widens as it goes. */
function* books(seed) {
  const random = randomFrom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const skewed = (limit) => Math.floor(random() ** 3 * limit);
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  const word = () => (random() < 0.3 ? SMALL_WORDS[below(SMALL_WORDS.length)] : wordNumbered(skewed(80_000)));
  const phrase = (least, most) => capital(some(least, most, word).join(' '));
  const person = (number) => ({ family: nameNumbered(number), given: nameNumbered(number % 499) });
  const works = [];
  for (let number = 0; ; number++) {
    if (works.length === 0 || random() > REISSUED) {
      works.push({
        title: phrase(3, 10),
        authors: [...new Set(some(1, 3, () => skewed(1000 + number)))].map(person),
        language: LANGUAGES[below(LANGUAGES.length)],
        keywords: [...new Set(some(1, 3, () => wordNumbered(skewed(2000))))],
        isArticle: random() < 0.3,
      });
    } else works.push(works[skewed(works.length)]);
    yield {
      ...works.at(-1),
      number,
      year: 1800 + below(225),
      publisher: `${nameNumbered(skewed(1500))} Press`,
      journal: `Journal of ${nameNumbered(skewed(400))}`,
      place: nameNumbered(skewed(200)),
      pages: 20 + below(600),
      isbn: isbnNumbered(number),
      series: random() < 0.15 ? `${nameNumbered(skewed(600))} Studies` : undefined,
      note: random() < 0.3 ? `${phrase(8, 40)}.` : undefined,
      prose: (words) => `${phrase(words, words)}.`,
    };
  }
}

const take = (count, from) => Array.from({ length: count }, () => from.next().value);

module.exports = { books, take };
