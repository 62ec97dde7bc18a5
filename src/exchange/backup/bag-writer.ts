import type { FileHandle } from 'node:fs/promises';
import { bytesIn } from '../../formats/tar/reader';
import { TarWriter } from '../../formats/tar/writer';
import { checksumOf } from '../../storage/checksums';
import { BAG, checksumLine, CHECKSUMS, DECLARATION } from './layout';

export class BagWriter {
  private constructor(
    private readonly tar: TarWriter,
    /** Holds the checksums until the end, since there may be millions. */
    private readonly scratch: FileHandle,
  ) {}

  static async begin(file: FileHandle, scratch: FileHandle, time: Date): Promise<BagWriter> {
    const tar = new TarWriter(file, time);
    await tar.append(Buffer.from(DECLARATION.text));
    await tar.keep(BAG + DECLARATION.name);
    return new BagWriter(tar, scratch);
  }

  /** Resolves to the checksum, which the name may depend on. If the bytes fail, the bag is as it was. */
  async add(
    name: string | ((sha256: string) => string),
    bytes: AsyncIterable<Buffer> | Iterable<Buffer>,
  ): Promise<string> {
    this.tar.discard();
    const { sha256 } = await checksumOf(bytes, (chunk) => this.tar.append(chunk));
    const chosen = typeof name === 'string' ? name : name(sha256);
    await this.tar.keep(BAG + chosen);
    await this.scratch.writeFile(checksumLine(sha256, chosen));
    return sha256;
  }

  async end(): Promise<void> {
    this.tar.discard();
    const { size } = await this.scratch.stat();
    for await (const chunk of bytesIn(this.scratch, 0, size)) await this.tar.append(chunk);
    await this.tar.keep(BAG + CHECKSUMS);
    await this.tar.end();
  }
}
