// Imports files as an upload gives them, and writes ZIPs as careless or old programs do.
import { Readable } from 'node:stream';
import { crc32, deflateRawSync } from 'node:zlib';
import { runImport } from '../../src/exchange/import/run';

export const streamOf = (name, content) => ({ name, bytes: Readable.from([Buffer.from(content)]) });

/** `files` is { name: content }. */
export function send({ database }, files, options = {}) {
  const streams = Object.entries(files).map(([name, content]) => streamOf(name, content));
  return runImport(database, { streams }, options);
}

/** Each problem of a report as one line. */
export const linesOf = ({ problems }) =>
  problems.map(({ file, where, message }) => [file, where, message].filter(Boolean).join(': '));

const numbers = (...fields) =>
  Buffer.concat(
    fields.map(([length, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, length);
    }),
  );

/**
 * A ZIP of `[name, content, claims]`. A name may be bytes, and is never flagged as UTF-8. `claims` overrides the `flags`,
 * `method`, `checksum`, `size` or Unix `mode` of the entry. Sizes are written as ZIP64 has them.
 */
export function rawZip(...entries) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [name, content, claims = {}] of entries) {
    const [path, bytes] = [Buffer.from(name), Buffer.from(content)];
    const packed = deflateRawSync(bytes);
    const { flags = 0, method = 8, checksum = crc32(bytes), size = bytes.length, mode = 0o100644 } = claims;
    const extra = numbers([2, 1], [2, 16], [8, size], [8, packed.length]);
    const common = numbers([2, 45], [2, flags], [2, method], [4, 0x210000], [4, checksum], [4, 0xffffffff], [4, 0xffffffff], [2, path.length], [2, extra.length]); // prettier-ignore
    const body = Buffer.concat([numbers([4, 0x04034b50]), common, path, extra, packed]);
    directory.push(numbers([4, 0x02014b50], [2, 0x32d]), common, numbers([8, 0], [2, mode], [4, offset]), path, extra); // prettier-ignore
    bodies.push(body);
    offset += body.length;
  }
  const [list, count] = [Buffer.concat(directory), entries.length];
  const end = numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, list.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, list, end]);
}

/** The same ZIP, with a ZIP64 record that claims this many entries. */
export function declaringEntries(bytes, count) {
  const end = bytes.length - 22;
  const [listSize, listOffset] = [bytes.readUInt32LE(end + 12), bytes.readUInt32LE(end + 16)];
  const record = numbers([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, listSize], [8, listOffset]); // prettier-ignore
  const locator = numbers([4, 0x07064b50], [4, 0], [8, end], [4, 1]);
  return Buffer.concat([bytes.subarray(0, end), record, locator, bytes.subarray(end)]);
}
