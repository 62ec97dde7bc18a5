// The header of an ordinary file in a POSIX tar archive (ustar).

export const BLOCK = 512;
/** Two empty blocks close an archive. */
export const ENDING = 2 * BLOCK;

export const padded = (size: number): number => Math.ceil(size / BLOCK) * BLOCK;

const [NAME, MODE, OWNER, GROUP, SIZE, TIME, SUM, TYPE, MAGIC, FOLDER] = [
  0, 100, 108, 116, 124, 136, 148, 156, 257, 345,
];
const [NAME_BYTES, FOLDER_BYTES] = [100, 155];
const USTAR = 'ustar\x0000';
/** From 8 GiB on, a size is binary after this mark, as GNU tar writes it. */
const BINARY = 0x80;

const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');

function sumOf(block: Buffer): string {
  const sum = block.reduce((total, byte, at) => total + (at >= SUM && at < TYPE ? 0x20 : byte), 0);
  return `${octal(sum, 6)}\0 `;
}

export function headerOf(path: string, size: number, time: Date): Buffer {
  const slash = path.lastIndexOf('/');
  const [folder, name] = [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
  if (Buffer.byteLength(name) > NAME_BYTES || Buffer.byteLength(folder) > FOLDER_BYTES)
    throw new Error(`${path} is too long for a tar archive`);
  const block = Buffer.alloc(BLOCK);
  block.write(name, NAME);
  block.write(folder, FOLDER);
  block.write(octal(0o600, 7), MODE);
  for (const field of [OWNER, GROUP]) block.write(octal(0, 7), field);
  if (size < 8 ** 11) block.write(octal(size, 11), SIZE);
  else block.fill(BINARY, SIZE, SIZE + 1).writeBigUInt64BE(BigInt(size), SIZE + 4);
  block.write(octal(Math.floor(time.getTime() / 1000), 11), TIME);
  block.write('0', TYPE);
  block.write(USTAR, MAGIC);
  block.write(sumOf(block), SUM);
  return block;
}

/** Undefined unless the block is a sound header. */
export function readHeader(block: Buffer): { path: string; size: number } | undefined {
  if (block.toString('latin1', SUM, TYPE) !== sumOf(block)) return undefined;
  const text = (start: number, length: number): string =>
    block.toString('utf8', start, start + length).replace(/\0.*/s, '');
  const size =
    block[SIZE] === BINARY ? Number(block.readBigUInt64BE(SIZE + 4)) : Number(`0o${text(SIZE, 12)}`);
  const path = [text(FOLDER, FOLDER_BYTES), text(NAME, NAME_BYTES)].filter(Boolean).join('/');
  return Number.isSafeInteger(size) ? { path, size } : undefined;
}
