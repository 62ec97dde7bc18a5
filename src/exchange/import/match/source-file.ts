import { Readable } from 'node:stream';
import type { InputFile } from '../../../formats/interchange';

/** Stands in for the file that a source was read from, so that messages name the source. */
export const fileOf = ({ source }: { source: string }): InputFile => ({
  path: source,
  givenPath: source,
  size: 0,
  sha256: '',
  open: () => Readable.from([]),
});
