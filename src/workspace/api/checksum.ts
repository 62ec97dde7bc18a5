import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

const SLICE_BYTES = 2 ** 20;
const checksums = new WeakMap<File, Promise<string>>();

async function compute(file: File, signal?: AbortSignal): Promise<string> {
  const hash = sha256.create();
  for (let start = 0; start < file.size; start += SLICE_BYTES) {
    signal?.throwIfAborted();
    hash.update(new Uint8Array(await file.slice(start, start + SLICE_BYTES).arrayBuffer()));
  }
  return bytesToHex(hash.digest());
}

/** The SHA-256 of a file. The browser's own function needs HTTPS, and the whole file in memory. */
export function checksumOf(file: File, signal?: AbortSignal): Promise<string> {
  const checksum = checksums.get(file) ?? compute(file, signal);
  checksums.set(file, checksum);
  checksum.catch(() => checksums.delete(file));
  return checksum;
}
