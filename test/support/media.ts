import { deflateSync } from 'node:zlib';
import { makeDerivatives } from '../../src/jobs/derivatives';

/** Silence as a WAV or RF64 file: one channel of 8 bits, at 8,000 samples a second. */
export function recording(seconds, { rf64 = false } = {}) {
  const chunk = (name, body) =>
    Buffer.concat([Buffer.from(name), Buffer.from(Uint32Array.of(body.length).buffer), body]);
  const sound = Buffer.alloc(8000 * seconds, 128);
  const sizes = chunk(
    'ds64',
    Buffer.concat([Buffer.from(BigUint64Array.of(0n, BigInt(sound.length), 0n).buffer), Buffer.alloc(4)]),
  );
  const format = chunk('fmt ', Buffer.from(Uint32Array.of(0x10001, 8000, 8000, 0x80001).buffer));
  return chunk(
    rf64 ? 'RF64' : 'RIFF',
    Buffer.concat([Buffer.from('WAVE'), ...(rf64 ? [sizes] : []), format, chunk('data', sound)]),
  );
}

export const pdf = (text = 'A page') => Buffer.from(`%PDF-1.4\n% ${text}\n%%EOF\n`);

/** A QuickTime film with no pictures. `padding` is the size of an unused box in its header. */
export function movie(seconds, { packed = false, padding = 0 } = {}) {
  const numbers = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
  const box = (name, ...parts) => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return Buffer.concat([numbers(body.length + 8), Buffer.from(name), body]);
  };
  const header = box(
    'moov',
    box('mvhd', numbers(0, 0, 0, 600, 600 * seconds)),
    box('trak', box('mdia', box('hdlr', numbers(0, 0), 'vide'))),
    box('free', Buffer.alloc(padding)),
  );
  const compressed = () => box('moov', box('cmov', box('cmvd', numbers(header.length), deflateSync(header))));
  return Buffer.concat([box('ftyp', 'qt  ', numbers(0), 'qt  '), packed ? compressed() : header]);
}

/** A PDF with a line of ASCII text on each page. Readers rebuild its missing table of offsets. */
export function pdfWithPages(...lines) {
  const pages = lines.flatMap((line, index) => {
    const content = `BT /F 12 Tf 20 200 Td (${line}) Tj ET`;
    return [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 300 400]/Resources<</Font<</F 3 0 R>>>>/Contents ${5 + 2 * index} 0 R>>`,
      `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
    ];
  });
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${lines.length}/Kids[${lines.map((_, index) => `${4 + 2 * index} 0 R`).join(' ')}]>>`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    ...pages,
  ];
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join('');
  return Buffer.from(`%PDF-1.4\n${body}trailer\n<</Root 1 0 R>>\n%%EOF\n`);
}

export const sharp = (...args) => globalThis.requireOutside('sharp')(...args);

/** A picture that is red on the left and blue on the right. It resolves to a `sharp` object. */
export const twoColours = (width, height) =>
  sharp({ create: { width: width / 2, height, channels: 3, background: 'red' } }).extend({
    right: width / 2,
    background: 'blue',
  });

export const SUBTITLES = [
  '1\r\n00:00:01,000 --> 00:00:02,000\r\nI saw the <i>wolf</i>, the fox',
  '2\r\n00:00:02,000 --> 00:00:04,000\r\nand the weasel dancing.',
  '3\r\n00:01:05,500 --> 00:01:09,000\r\nIn ten years I shall go.\r\n',
].join('\r\n\r\n');

/**
 * Deposits { name: content } in new items under a parent, open to all, and converts them. Resolves to each file, with
 * its `itemId`, by its name.
 */
export async function depositConverted(catalogue, item, files) {
  const [editor, deposited] = [await catalogue.editor(), {}];
  for (const [name, content] of Object.entries(files)) {
    const itemId = await editor.create('item', item);
    deposited[name] = { itemId, ...(await editor.upload(itemId, name, await content, '&public=true')) };
    expect([name, deposited[name].status]).toEqual([name, 201]);
  }
  await makeDerivatives(catalogue.database);
  return deposited;
}

export const secondaryItem = async (client, parentId, typeName, language) => ({
  parentId,
  language,
  typeId: (await client.query('{ itemTypes { id name } }')).itemTypes.find(({ name }) => name === typeName)
    .id,
});

export const bytesOf = async (response) => Buffer.from(await (await response).arrayBuffer());
