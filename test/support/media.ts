import { deflateSync } from 'node:zlib';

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
