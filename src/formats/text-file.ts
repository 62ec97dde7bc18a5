// Reads a text file as a stream, so that a reader holds only a small part of it at a time.
import { isUtf8 } from 'node:buffer';
import { INPUT_LIMITS, tooLarge } from '../values/input-limits';
import { isUtf8Name, markedEncoding, normalised, withoutUtf8Mark } from './decoding';
import type { InputFile, ReadContext } from './interchange';
import { type Encoding, EncodingGuesser, encodingNamed } from './legacy-encodings';

/** Enough for a byte-order mark and for the declaration of an encoding. */
const HEAD_BYTES = 2000;

/** The text of a file from its start. Each call reads the file anew. */
export type TextChunks = () => AsyncIterable<string>;

/** The start of a file: at least `bytes` of it, unless the file is shorter. */
export async function headOf(file: Pick<InputFile, 'open'>, bytes: number): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of file.open()) if ((head = Buffer.concat([head, chunk])).length >= bytes) break;
  return head;
}

/** The bytes of a file in chunks that end after a space, a digit or punctuation, and so never inside a word. */
async function* wholeWords(file: InputFile): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  let isFirst = true;
  const take = (): Buffer => {
    const bytes = Buffer.concat(pending);
    return isFirst ? withoutUtf8Mark(bytes) : bytes;
  };
  for await (const chunk of file.open()) {
    const end = chunk.findLastIndex((byte) => byte < 'A'.charCodeAt(0)) + 1;
    if (end > 0) {
      pending.push(chunk.subarray(0, end));
      yield take();
      [pending, isFirst] = [[], false];
    }
    pending.push(chunk.subarray(end));
  }
  yield take();
}

async function isAllUtf8(file: InputFile): Promise<boolean> {
  for await (const bytes of wholeWords(file)) if (!isUtf8(bytes)) return false;
  return true;
}

async function guessEncoding(file: InputFile, declared: string | undefined): Promise<Encoding> {
  const guesser = new EncodingGuesser();
  for await (const bytes of wholeWords(file)) guesser.add(bytes);
  return guesser.result(declared);
}

/** A cut before a printable ASCII character parts neither `\r` from `\n` nor a letter from its accent. */
function lastPrintableAscii(text: string): number {
  let index = text.length - 1;
  while (index >= 0 && !/[ -~]/.test(text.charAt(index))) index--;
  return index;
}

async function* decode(
  file: InputFile,
  { newDecoder }: Encoding,
  keepsSpaces?: boolean,
): AsyncGenerator<string> {
  const decoder = newDecoder();
  let pending = '';
  for await (const bytes of wholeWords(file)) {
    const text = decoder.write(bytes);
    const cut = lastPrintableAscii(text);
    if (cut === -1) pending += text;
    else {
      yield normalised(pending + text.slice(0, cut), keepsSpaces);
      pending = text.slice(cut);
    }
  }
  yield normalised(pending + (decoder.end() ?? ''), keepsSpaces);
}

interface TextOptions {
  /** Finds the encoding that the file names in its first bytes. */
  declaredIn?: (head: Buffer) => string | undefined;
  keepsSpaces?: boolean;
}

/** Finds the encoding by the rules in decoding.ts, and warns if it is a guess. Undefined if the file is refused. */
export async function openText(
  file: InputFile,
  context: ReadContext,
  { declaredIn, keepsSpaces }: TextOptions = {},
): Promise<TextChunks | undefined> {
  if (file.size > INPUT_LIMITS.textFileBytes) {
    context.fail(file, null, `Cannot be read: ${tooLarge('it', INPUT_LIMITS.textFileBytes).message}.`);
    return undefined;
  }
  const head = await headOf(file, HEAD_BYTES);
  const name = markedEncoding(head) ?? context.encoding ?? 'utf-8';
  const isSound = !isUtf8Name(name) || (await isAllUtf8(file));
  const encoding = isSound ? encodingNamed(name) : await guessEncoding(file, declaredIn?.(head));
  if (encoding.warning) context.warn(file, null, encoding.warning);
  return () => decode(file, encoding, keepsSpaces);
}

/**
 * Feeds a stream of text to a parser of strings. `parse` yields what it can, and returns how many characters it has used.
 * It gets the rest again with more text after it, until `isLast` says that there is no more.
 */
export async function* parseInSegments<T>(
  chunks: AsyncIterable<string>,
  parse: (text: string, isLast: boolean) => Generator<T, number>,
): AsyncGenerator<T> {
  let [text, leftOver] = ['', 0];
  for await (const chunk of chunks) {
    text += chunk;
    // Waiting for twice as much keeps the time linear when the parser is looking for the end of something long.
    if (text.length <= 2 * leftOver) continue;
    text = text.slice(yield* parse(text, false));
    leftOver = text.length;
  }
  yield* parse(text, true);
}
