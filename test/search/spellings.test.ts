// Each row is a title, and ways of typing it that must find it, in the search and in the filter `title`.
import { sharedCatalogue } from '../support/catalogue';
import { labelsFound, search } from '../support/search';

const SPELLINGS = [
  ['Rasāʾil al-maʻrifah', "rasa'il", 'rasail', 'ma’rifah', 'marifah'],
  ["Ta'lim al-milaha", 'talim', 'taʿlim'],
  ['Oʻahu reefs', "o'ahu reefs", 'oahu'],
  ['Pylʹ i tenʹ', 'pyl i ten', "pyl' i ten'"],
  ['Volna i︠a︡ntarnai︠a︡', 'iantarnaia'],
  ["Подвір'я", 'подвірʼя', 'подвіря'],
  ["L' isola lontana", "l'isola", 'isola'],
  ["O'Malley's lantern", 'omalleys', "o'malley's"],
  ['廣東燈塔', '广东', '広東', '灯塔'],
  ['渔业与气象', '漁業', '氣象', '気象'],
  ['神戶の驛', '神戸', '駅'],
  ['ｶﾞﾗｽの船', 'ガラス', 'がらす'],
  ['إلى المكتبة', 'الي المكتبه'],
  ['کتاب دریا', 'كتاب دريا', 'كتـــاب'],
  ['ספר המים', 'המימ'],
  ['ज़मीन', 'जमीन'],
  ['こゝろ', 'こころ', 'ココロ'],
  ['人々の港', '人人'],
  ['الأيام والليالي', 'ليالي', 'الليالي'],
  ['Ports of the U.S.A.', 'usa ports', 'U.S.A.'],
  ['Almanac ١٩٢٠', 'almanac 1920'],
  ['Leucht\u00adturm', 'leuchtturm'],
  ['Ropes & Rigging', 'ropes and rigging', 'ropes & rigging', 'ropes rigging'],
  ['Vent & marée', 'vent et marée'],
  ['Nets and Creels', 'nets & creels'],
  ['Руководство къ плаванію', 'плаванию', 'rukovodstvo', 'rukov'],
];

const INFLECTIONS = [
  ['english', 'Dances of the Harbour', 'dance', 'dancing'],
  ['french', 'Les chevaux', 'cheval'],
  ['german', 'Alte Bücher', 'buch'],
  ['spanish', 'Canciones', 'canción'],
  ['russian', 'Теория танцевъ', 'танцы', 'танцами'],
  ['greek', 'Οι θάλασσες', 'θαλασσών'],
  ['hindi', 'कहानियाँ', 'कहानी'],
  ['finnish', 'Talossa', 'talot'],
  ['turkish', 'Kitaplar', 'kitapta'],
  ['', 'Lighthouses', 'lighthouse.'],
];

const catalogue = sharedCatalogue(async (made) => {
  const editor = await made.editor();
  for (const [title] of SPELLINGS) await editor.create('work', { title });
  await made.import(String.raw`
    ${INFLECTIONS.map(([language, title], key) => `@book{i${key}, title={${title}}, langid={${language}}}`).join('\n')}
    @book{exact, title={A Long Treatise on the Dance and Other Matters}, langid={english}}
    @book{tagged, title={Recueil}, langid={french}, keywords={polkas, écossaise}}
    @book{care, title={With Care}, langid={english}}
    @book{cara, title={Cara mia, care memorie}, langid={italian}}
    @book{name, author={Banks, Ida}, title={Estuary}, note={Along the banks.}, langid={english}}
    @book{name2, author={Banks, Ida}, title={Inlet}, langid={english}}
    @book{ru, author={Чехов, Антон}, title={Чайка}, publisher={Суворинъ}}
    @book{plus, title={Teach Yourself F++ Gently}}
    @book{sharp, title={Teach Yourself F\# Gently}}
    @book{bare, title={Teach Yourself F Gently}}
    @book{v7, title={Far Shores}, series={Quay Classics}, number={no. 7}}
    @book{v70, title={Quay Classics at 7}, series={Quay Classics}, number=70}`);
});

test.each(SPELLINGS.flatMap(([title, ...queries]) => queries.map((query) => [query, title])))(
  '%s finds %s',
  async (query, title) => {
    expect(await labelsFound(catalogue, query)).toEqual([title]);
    expect(await labelsFound(catalogue, '', { filter: { title: query } })).toEqual([title]);
  },
);

test('an ampersand and a conjunction are alike inside a phrase', async () => {
  expect(await labelsFound(catalogue, '"nets & creels"')).toEqual(['Nets and Creels']);
  expect(await labelsFound(catalogue, '"ropes and rigging"')).toEqual(['Ropes & Rigging']);
});

test.each(['F#', 'F++'])('the book on %s comes before those on the other languages', async (name) => {
  const found = await labelsFound(catalogue, `teach ${name}`);
  expect([found[0], found.length]).toEqual([`Teach Yourself ${name} Gently`, 3]);
});

test('a series and a number give that volume first', async () =>
  expect(await labelsFound(catalogue, 'Quay Classics 7')).toEqual([
    'Far Shores',
    'Quay Classics at 7, no. 70',
  ]));

test.each(INFLECTIONS.flatMap(([, title, ...queries]) => queries.map((query) => [query, title])))(
  '%s finds the inflection in %s',
  async (query, title) =>
    expect(await search(catalogue, `${query} `, {}, 'isApproximate nodes { label }')).toEqual({
      isApproximate: false,
      nodes: expect.arrayContaining([{ label: title }]),
    }),
);

test('the exact form ranks first, and in quotation marks is the only one', async () => {
  const both = ['A Long Treatise on the Dance and Other Matters', 'Dances of the Harbour'];
  expect(await labelsFound(catalogue, 'dance ')).toEqual(both);
  expect(await labelsFound(catalogue, 'dances ')).toEqual(both.toReversed());
  expect(await labelsFound(catalogue, '"dance"')).toEqual([both[0]]);
});

test("a word is inflected by its record's language, a keyword as English, and a name not at all", async () => {
  expect(await labelsFound(catalogue, 'caro ')).toEqual(['Cara mia, care memorie']);
  expect(await labelsFound(catalogue, 'polka ')).toEqual(['Recueil']);
  expect(await labelsFound(catalogue, 'bank ')).toEqual(['Estuary']);
});

test.each([
  [{ author: 'Chekhov' }, ['ru']],
  [{ author: 'anton tschech' }, ['ru']],
  [{ contributor: 'чех' }, ['ru']],
  [{ publisher: 'suvorin' }, ['ru']],
  [{ keywords: ['Ecossaise'] }, ['tagged']],
])('the filter %j finds %j', async (filter, keys) => expect(await catalogue.keysFound(filter)).toEqual(keys));
