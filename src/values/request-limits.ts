// What one request may ask of a server. docs/limits.md states the same.
import { PlainError } from './errors';

export const MEGABYTE = 2 ** 20;

export const LIMITS = {
  requestMegabytes: 4,
  headKilobytes: 64,
  tokens: 20_000,
  depth: 40,
  aliases: 500,
  fields: 20_000,
  repeats: 500,
  rows: 100_000,
  values: 2_500_000,
  answerMegabytes: 32,
};

/** The defaults of those that are settings. */
export const USUAL = { seconds: 15, requestsPerMinute: 6000, uploadMegabytes: 256 * 1024 };

export type Limit =
  | 'REQUEST_SIZE' | 'QUERY_SIZE' | 'DEPTH' | 'ALIASES' | 'ROWS' | 'ANSWER_SIZE' | 'TIME' | 'RATE' | 'UPLOAD_SIZE'; // prettier-ignore

export class OverLimit extends PlainError {
  readonly code = 'LIMIT_EXCEEDED';

  constructor(
    readonly limit: Limit,
    message: string,
  ) {
    super(message);
  }
}

export const grouped = (count: number): string => count.toLocaleString('en');

export const outOfTime = (): OverLimit =>
  new OverLimit(
    'TIME',
    'This takes longer than the server allows. Ask for less at once, or try again later.',
  );
