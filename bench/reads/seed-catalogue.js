// The part of the benchmark catalogue that is created through the write path: the archive, and one block of books,
// which copies.js then multiplies.
const { OPERATOR } = require('../../dist/src/catalogue/access/viewer');
const { TAGS } = require('../../dist/src/catalogue/records/vocabularies');
const { ensureTerms } = require('../../dist/src/catalogue/writing/terms');
const { write } = require('../../dist/src/catalogue/write');
const { parseDate } = require('../../dist/src/values/dates');
const { seeded } = require('./random');

const BLOCK = { works: 2500, manifestations: 5000, authors: 1200, hidden: 200 };
const COLLECTION_ITEMS = 13_000;
/** This word is in one title out of twenty. */
const COMMON_WORD = 'history';

const SYLLABLES = [...'bdfgklmnprstv'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));
const LANGUAGES = ['en', 'fr', 'de', 'it', 'es', 'ru', 'pl', 'nl', 'sv', 'cs'];

/** Each block has its own id prefix, and its own marker in surnames and rare words, so that copies are distinct. */
const idPrefix = (block) => `0190${block.toString(16).padStart(4, '0')}-0000-7000-8000-`;
const wordMark = (block) =>
  `z${SYLLABLES[block % SYLLABLES.length]}${SYLLABLES[Math.floor(block / SYLLABLES.length)]}`;
const SHARED_PREFIX = '01800000-0000-7000-8000-';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const capital = (text) => text[0].toUpperCase() + text.slice(1);

function creator(unitOfWork, prefix) {
  let count = 0;
  return (kind, fields) => unitOfWork.create(kind, fields, prefix + String(count++).padStart(12, '0')).id;
}

function wording(random) {
  const word = (syllables) => times(syllables, () => random.pick(SYLLABLES)).join('');
  const vocabulary = ['the', 'of', 'and', ...times(5000, () => word(2 + random.below(3)))];
  const words = (count) => times(count, () => random.skewed(vocabulary));
  return { word, words, rare: () => word(2) + wordMark(0) };
}

function isbn(random) {
  const digits = [9, 7, 8, 0, 1, ...times(7, () => random.below(10))];
  const sum = digits.reduce((total, digit, index) => total + digit * (index % 2 ? 3 : 1), 0);
  return [...digits, (10 - (sum % 10)) % 10].join('');
}

const named = (name, familyName = null, givenName = null) => ({
  names: [{ name, familyName, givenName, nameKind: 'PREFERRED', identifies: true }],
});
const credit = (agentId, relatorCode) => ({ agentId, relatorCode, creditedAs: null });

async function plantBooks(unitOfWork, random) {
  const [shared, create] = [creator(unitOfWork, SHARED_PREFIX), creator(unitOfWork, idPrefix(0))];
  const { word, words, rare } = wording(random);
  const terms = await ensureTerms(unitOfWork.db, TAGS, times(300, () => word(3))); // prettier-ignore
  const tags = [...terms.keys()].sort().map((key) => ({ tagId: terms.get(key).id }));
  const places = times(60, () => capital(word(3)));
  const publishers = times(400, () =>
    shared('Agent', { ...named(`${capital(word(3))} Press`), agentType: 'ORGANISATION' }),
  );
  const people = times(BLOCK.authors, () => {
    const [given, family] = [capital(word(2)), capital(rare())];
    return create('Agent', named(`${given} ${family}`, family, given));
  });

  // Every work gets one edition. The remaining editions go mostly to a few works, which get hundreds.
  const works = times(BLOCK.works, () => ({ editions: 1, rank: random.below(2 ** 30) }));
  const ranked = works.toSorted((a, b) => a.rank - b.rank);
  times(BLOCK.manifestations - BLOCK.works, () => random.skewed(ranked).editions++);

  for (const { editions } of works) {
    const common = random.chance(0.05) ? [COMMON_WORD] : [];
    const title = capital([...common, ...words(1 + random.below(4)), rare()].join(' '));
    const year = 1700 + random.below(300);
    const authors = new Set([random.skewed(people), ...(random.chance(0.2) ? [random.pick(people)] : [])]);
    const originalLanguage = random.skewed(LANGUAGES);
    const workId = create('Work', {
      ...{ title, originalLanguage, date: parseDate(String(year)) },
      contributions: [...authors].map((id) => credit(id, 'aut')),
      tags: [...new Set(times(random.below(4), () => random.skewed(tags)))],
    });
    const expressionIds = times(Math.ceil(Math.log2(editions + 1) / 1.6), (index) =>
      create('Expression', {
        ...{ workId, title, language: index ? random.pick(LANGUAGES) : originalLanguage },
        contributions: index ? [credit(random.pick(people), 'trl')] : [],
      }),
    );
    times(editions, (index) => {
      const printed = Math.min(year + random.below(index * 3), 2020);
      const manifestationId = create('Manifestation', {
        title,
        expressionId: expressionIds[index] ?? random.skewed(expressionIds),
        subtitle: random.chance(0.4) ? words(2 + random.below(5)).join(' ') : null,
        date: parseDate(String(printed)),
        places: [random.skewed(places)],
        pageCount: 40 + random.below(600),
        contributions: [credit(random.skewed(publishers), 'pbl')],
        identifiers: printed > 1970 ? [{ scheme: 'isbn', value: isbn(random), misprinted: false }] : [],
      });
      times(random.chance(0.3) ? 1 + random.below(2) : 0, () =>
        create('Item', { manifestationId, holdingInstitution: 'Town Library', shelfMark: capital(rare()) }),
      );
    });
    // PostGraphile has no access policy. So hidden records are placed where the compared queries do not return them.
    if (random.chance(BLOCK.hidden / BLOCK.works))
      create('Agent', { ...named(capital(rare())), visibility: 'HIDDEN' });
  }
}

function plantArchive(unitOfWork, random) {
  const create = creator(unitOfWork, SHARED_PREFIX.replace('0180', '0181'));
  const { words } = wording(random);
  const corpus = create('Corpus', { parentId: create('Fonds', { code: 'SOUND' }) });
  const parentId = create('Collection', { parentId: corpus, title: 'Field recordings' });
  times(COLLECTION_ITEMS, (index) =>
    create('Item', { parentId, extension: String(index + 1), title: capital(words(3).join(' ')) }),
  );
}

async function seedCatalogue(database) {
  for (const plant of [plantBooks, plantArchive]) {
    await write(database, { viewer: OPERATOR }, (unitOfWork) => plant(unitOfWork, seeded(plant.name)));
    await database.analyse();
  }
}

module.exports = { BLOCK, idPrefix, seedCatalogue, wordMark };
