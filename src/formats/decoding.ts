// Turns bytes into text. A byte-order mark decides the encoding first, then the one that the user named, then valid
// UTF-8, then the one that the file itself declares, and last a guess. text-file.ts does the same for a stream.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { storable } from '../values/text';
import { type Encoding, EncodingGuesser, encodingNamed } from './legacy-encodings';

export interface DecodingOptions {
  named?: string;
  declared?: string;
  /** Keeps no-break spaces and soft hyphens. */
  keepsSpaces?: boolean;
}

export function isKnownEncoding(name: string): boolean {
  return iconv.encodingExists(name);
}

const BYTE_ORDER_MARKS = {
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};

export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  if (marked) return marked;
  // Without a mark, UTF-16 shows as a zero beside every ASCII character.
  const head = bytes.subarray(0, 2000);
  if (!head.includes(0)) return undefined;
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > head.length / 8 && even < odd / 10) return 'utf-16le';
  return even > head.length / 8 && odd < even / 10 ? 'utf-16be' : undefined;
}

/** A stray control byte or two does not make a text binary. */
export function looksBinary(head: Buffer): boolean {
  const controls = head.reduce((count, byte) => count + Number(byte < 9), 0);
  return controls > Math.max(2, head.length / 100) && markedEncoding(head) === undefined;
}

export const isUtf8Name = (encoding: string): boolean => /^utf-?8$/i.test(encoding);

export const withoutUtf8Mark = (bytes: Buffer): Buffer =>
  bytes.subarray(bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);

/** Makes decoded text fit to store. Line ends become `\n`. */
export function normalised(text: string, keepsSpaces = false): string {
  const lines = text.replace(/\r\n?|[\v\f]/g, '\n');
  // Pasting from the web brings no-break spaces and soft hyphens, which would make one name two.
  return storable(keepsSpaces ? lines : lines.replaceAll('\u00a0', ' ').replaceAll('\u00ad', ''));
}

function encodingOf(bytes: Buffer, { named, declared }: DecodingOptions): Encoding {
  const name = markedEncoding(bytes) ?? named ?? 'utf-8';
  if (!isUtf8Name(name) || isUtf8(bytes)) return encodingNamed(name);
  const guesser = new EncodingGuesser();
  guesser.add(withoutUtf8Mark(bytes));
  return guesser.result(declared);
}

/** `warning` is set if the encoding is a guess. */
export function decodeText(bytes: Buffer, options: DecodingOptions = {}): { text: string; warning?: string } {
  const { newDecoder, warning } = encodingOf(bytes, options);
  const decoder = newDecoder();
  const text = decoder.write(withoutUtf8Mark(bytes)) + (decoder.end() ?? '');
  return { text: normalised(text, options.keepsSpaces), warning };
}
