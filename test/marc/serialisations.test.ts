import fc from 'fast-check';
import { iso2709Records } from '../../src/formats/marc/iso2709';
import { marcXmlRecords } from '../../src/formats/marc/marcxml';
import { mrkRecords } from '../../src/formats/marc/mrk';
import { asLines } from '../../src/formats/marc/record';
import { collection, iso2709, mrc, read, recordMrk, recordXml } from './records';

const SEEDED = { seed: 2709, numRuns: 150 };
const book = (title) => ['001 1', `245 00$a${title}`];
const [ONE, TWO, THREE] = ['One', 'Two', 'Three'].map(book);
const legacy = (bytes, leader = 'nam  ') => iso2709([`LDR ${leader}`, ...book(bytes)], 'latin1');

describe('MARC-8', () => {
  test.each([
    ['a diacritic before its letter', 'Caf\xe2e', 'Caf\u00e9'],
    ['two diacritics, and one that starts the subfield', '\xe2Etude Vi\xe3\xf2et', 'Étude Việt'],
    ['letters of their own', '\xa1\xe2od\xe2z \xc7 \xc8', 'Łódź ß €'],
    ['a ligature', '\xebt\xecsar', 't\u0361sar'],
    ['Cyrillic in the lower half', '\x1b(NmIR I\x1b(B 2', 'Мир и 2'],
    ['Cyrillic in the upper half', '\x1b)N\xed\xc9\xd2\x1b)!E \xe2e', 'Мир é'],
    ['extended Cyrillic in the lower half', '\x1b(QD\x1b(B', 'ё'],
    ['East Asian characters', '\x1b¤1!0d !0d\x1b(B!', '人 人!'],
    ['subscripts and superscripts', 'H\x1bb2\x1bsO x\x1bp2\x1bs', 'H₂O x²'],
    ['a reference to what it lacks', 'Snow &#x2603;', 'Snow ☃'],
  ])('%s', async (_, bytes, title) => {
    expect(await read(legacy(bytes))).toMatchObject({ titles: [title], warnings: [] });
  });

  test('a byte that means nothing is reported', async () => {
    expect(await read(legacy('Caf\xe2e cr\xe1eme \xaf'))).toMatchObject({
      titles: ['Café crème \ufffd'],
      warnings: [expect.stringMatching(/^record 1, byte 0: Some bytes mean nothing in MARC-8/)],
    });
  });
});

test.each([
  ['UTF-8', 'nam  ', 'Caf\xc3\xa9', 'Café'],
  ['MARC-8', 'nam a', 'Caf\xe2e', 'Café'],
  ['windows-1252', 'nam a', 'Link\xf6ping caf\xe9', 'Linköping café'],
  ['windows-1252', 'nam  ', 'Caf\xe9 d\xe9j\xe0 vu', 'Café déjà vu'],
  ['ISO 5426', 'nam a', 'H\xc2el\xc1ene', 'Hélène'],
  ['UTF-8 with stray bytes', 'nam a', 'Caf\xc3\xa9 cr\xc3\xa8me \xa3', 'Café crème £'],
])('%s is read rightly under the leader "%s", with a warning', async (name, leader, bytes, title) => {
  expect(await read(legacy(bytes, leader))).toMatchObject({
    titles: [title],
    warnings: [expect.stringContaining(name)],
  });
});

test('--encoding decides for the records that are not UTF-8', async () => {
  const file = Buffer.concat([legacy('\xcc\xe8\xf0'), iso2709(book('Café'))]);
  expect(await read(file, 'windows-1251')).toMatchObject({ titles: ['Мир', 'Café'], warnings: [] });
});

describe('ISO 2709', () => {
  const between = (middle) => read(Buffer.concat([iso2709(ONE), middle, iso2709(THREE)]));
  const changed = (change) => Buffer.from(change(iso2709(TWO).toString('latin1')), 'latin1');

  test.each([
    ['lengths that count characters', (text) => text.replace('Two', 'Tw\xc3\xb6'), 'Twö'],
    ['a leader that has lost a byte', (text) => text.replace('4500', '450'), 'Two'],
    ['no length in the leader', (text) => `     ${text.slice(5)}`, 'Two'],
    ['no terminator', (text) => text.slice(0, -1), 'Two'],
    ['line ends around it', (text) => `\r\n${text}\r\n`, 'Two'],
  ])('a record with %s is read', async (_, change, title) => {
    expect(await between(changed(change))).toMatchObject({ titles: ['One', title, 'Three'], errors: [] });
  });

  describe('past the limits of the format', () => {
    const copies = Array.from({ length: 1500 }, (_, n) => `952   $aMAIN$yPER$p${n}$z${'Bound. '.repeat(9)}`);
    const serial = iso2709([...TWO, ...copies]).toString('latin1');

    test.each([
      ['all their digits', serial],
      ['99999 in the leader', serial.replace(/^\d{6}/, '99999')],
    ])('a record whose lengths have %s is read', async (_, text) => {
      const { titles, publications, warnings, errors } = await between(Buffer.from(text, 'latin1'));
      expect({ titles, warnings, errors }).toEqual({
        titles: ['One', 'Two', 'Three'],
        warnings: [],
        errors: [],
      });
      expect(publications[1].description.entryType).toBe('BOOK');
      expect(publications[1].copies.map(({ identifiers }) => identifiers[0].value)).toEqual(
        copies.map((_, n) => `${n}`),
      );
    });

    test('such a record may be the first of its file', async () => {
      expect(await read(Buffer.from(serial, 'latin1'))).toMatchObject({ titles: ['Two'], errors: [] });
    });

    test('a field of more than 9,999 bytes is read, and so are those after it', async () => {
      const note = 'é'.repeat(6000);
      const { publications, warnings } = await between(iso2709([...TWO, `500   $a${note}`, '650  0$aTides']));
      expect(publications[1]).toMatchObject({
        description: { information: note },
        work: { subjects: ['Tides'] },
      });
      expect(warnings).toEqual([]);
    });
  });

  test('a record that is cut short is reported with its place', async () => {
    expect(await between(iso2709(TWO).subarray(0, -4))).toMatchObject({
      titles: ['One', 'Three'],
      errors: ['record 2, byte 60: It was not imported: its directory lists 2 fields, but it has 1.'],
    });
  });
});

describe('MARCXML', () => {
  const [one, two, three] = [ONE, TWO, THREE].map(recordXml);
  const accented = collection(recordXml(book('Café')));

  test.each([
    ['a single record', recordXml(book('Café'))],
    ['a prefix', accented.replace(/<(\/?)/g, '<$1marc:')],
    ['UTF-16', Buffer.from(`\ufeff${accented}`, 'utf16le')],
    ['a declared code page', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${accented}`, 'latin1')],
    ['a record in a comment', accented.replace('\n', `<!-- ${two} -->`)],
    [
      'an OAI-PMH response',
      `<OAI-PMH><record><header status="deleted"/></record><record><header/><metadata>${recordXml(book('Café'))}</metadata></record></OAI-PMH>`,
    ],
  ])('%s', async (_, file) => {
    expect(await read(file)).toMatchObject({ titles: ['Café'], errors: [], warnings: [] });
  });

  test.each([
    [two.replace('</subfield>', '\n'), /^record 2, line 3: .* faulty XML at line 4/],
    [two.replace('</record>', ''), /^record 2, line 3: .*unclosed tag/],
    [two.replace('<record>', '<recrod>'), /^record 2, .*outside any record/],
    ['<record/>', /^record 2, line 3: .*no data fields/],
  ])('a faulty record costs only itself: %#', async (middle, message) => {
    expect(await read(collection(one, middle, three))).toMatchObject({
      titles: ['One', 'Three'],
      errors: [expect.stringMatching(message)],
    });
  });

  test('a file that stops between two records says so', async () => {
    expect(await read(collection(one, two).replace('</collection>', ''))).toMatchObject({
      titles: ['One', 'Two'],
      errors: [expect.stringContaining('records may be missing')],
    });
  });
});

test.each([
  ['nw  a', 'a classification record'],
  ['ny  a', 'a holdings record'],
])('a record with the leader "%s" is no book', async (leader, reason) => {
  expect(await read(mrc([`LDR ${leader}`, '001 7', '100 1 $aMarsh, Edith'], ONE))).toMatchObject({
    titles: ['One'],
    errors: [expect.stringContaining(reason)],
  });
});

async function* decoded(chunks) {
  const decoder = new TextDecoder();
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
}

describe.each([
  [
    '.mrk',
    (chunks) => mrkRecords(decoded(chunks)),
    (records) => records.map((lines) => Buffer.from(recordMrk(lines))),
  ],
  ['ISO 2709', iso2709Records, (records) => records.map((lines) => iso2709(lines))],
  ['MARCXML', marcXmlRecords, (records) => records.map((lines) => Buffer.from(recordXml(lines)))],
])('any %s', (name, reader, serialise) => {
  const text = fc.string({ unit: fc.constantFrom(...'ab 1.:/<>&"éЖ歴𝄞'), maxLength: 12 });
  const subfields = fc.array(fc.tuple(fc.constantFrom(...'abc6'), text), { minLength: 1, maxLength: 3 });
  const field = fc
    .tuple(fc.constantFrom('020', '100', '245', '260', '505', '650', '700', '852', '880'), subfields)
    .map(([tag, pairs]) => `${tag} 14${pairs.map(([code, value]) => `$${code}${value}`).join('')}`);
  const record = fc.array(field, { minLength: 1, maxLength: 5 });

  async function linesIn(bytes, size) {
    async function* chunks() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    const found = [];
    for await (const { read } of reader(chunks())) found.push(asLines(read(() => undefined)).slice(1));
    return found;
  }

  test('is read as it was written, wherever the stream is divided', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(record, { maxLength: 4 }),
        fc.integer({ min: 5, max: 300 }),
        async (records, size) => {
          expect(await linesIn(Buffer.concat(serialise(records)), size)).toEqual(records);
        },
      ),
      SEEDED,
    ));

  test('keeps the neighbours of a damaged record, and accounts for that one', () =>
    fc.assert(
      fc.asyncProperty(
        record,
        fc.nat(),
        fc.nat(400),
        fc.uint8Array({ maxLength: 8 }),
        async (lines, from, lost, junk) => {
          const [first, middle, last] = serialise([ONE, lines, THREE]);
          const at = 17 + (from % (middle.length - 17));
          // In a text file, the next record starts on a line of its own.
          const end = Buffer.from(name === '.mrk' ? '\n' : '');
          const { titles, errors } = await read(
            Buffer.concat([first, middle.subarray(0, at), junk, middle.subarray(at + lost), end, last]),
          );
          expect([titles[0], titles.at(-1)]).toEqual(['One', 'Three']);
          expect(titles.length + errors.length).toBeGreaterThanOrEqual(3);
          expect(errors.join()).not.toMatch(/undefined|not a function/);
        },
      ),
      SEEDED,
    ));
});
