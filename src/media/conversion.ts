// What a converter is given, and what it makes.
import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { DERIVATIVE_FORMATS, type ConverterName, type DerivativeKind } from '../values/derivatives';
import { PlainError } from '../values/errors';
import type { Size } from '../values/iiif-image';

export interface ConversionRequest {
  converter: ConverterName;
  /** The path of the original. */
  input: string;
  /** An empty folder, for what is made. */
  folder: string;
  /** A cover is never zoomed into, and gets no tiles. */
  isCover: boolean;
  /** The length that the header of a recording gives. */
  statedSeconds?: number | null;
}

/** A piece of a file's text, with where it stands. */
export interface TextPassage {
  text: string;
  page?: number;
  section?: string;
  startSeconds?: number;
}

export interface ConversionResult extends Partial<Size> {
  durationSeconds?: number;
  /** Every browser plays the original, so it gets no copy. */
  playsAsItIs?: boolean;
  derivatives: ({ kind: DerivativeKind } & Partial<Size>)[];
  /** Why the rest was not made, as a clause. */
  problem?: string;
}

export const derivativePath = (folder: string, kind: DerivativeKind): string =>
  path.join(folder, DERIVATIVE_FORMATS[kind].name);

/** It has a line of JSON for each passage. */
export const passagesPath = (folder: string): string => path.join(folder, 'passages.jsonl');

const MOST_CHARACTERS = 20_000_000;

/** Collects what a converter has made, so that a failure costs only what was still to come. */
export class Conversion {
  readonly result: ConversionResult = { derivatives: [] };
  private characterCount = 0;

  constructor(readonly request: ConversionRequest) {}

  /** `write` gets the path to write to. */
  async addDerivative(
    kind: DerivativeKind,
    write: (file: string) => Promise<Partial<Size> | undefined>,
  ): Promise<void> {
    const { width, height } = (await write(derivativePath(this.request.folder, kind))) ?? {};
    this.result.derivatives.push({ kind, width, height });
  }

  addPassages(passages: TextPassage[]): void {
    for (const { text } of passages) this.characterCount += text.length;
    if (this.characterCount > MOST_CHARACTERS)
      throw new PlainError(`it has more than ${MOST_CHARACTERS / 1e6} million characters`);
    appendFileSync(
      passagesPath(this.request.folder),
      passages.map((passage) => `${JSON.stringify(passage)}\n`).join(''),
    );
  }
}
