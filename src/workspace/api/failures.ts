import { t } from '../messages/common';
import type { Schema } from '../schema/graphql';

/** A request that got no answer, or a GraphQL error. `code` is `NETWORK`, or that of the error, such as `FORBIDDEN`. */
export class RequestFailure extends Error {
  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message);
  }
}

export const noAnswer = (): RequestFailure => new RequestFailure(t('noAnswer'), 'NETWORK');

export interface UserError {
  code: Schema<'UserErrorCode'>;
  field: string[] | null;
  message: string;
}

/** A mutation that answered with `userErrors`, and so changed nothing. */
export class Refusal extends Error {
  constructor(readonly errors: UserError[]) {
    super(errors.map(({ message }) => message).join(' '));
  }
}

export const isRefusal = (error: unknown, code: UserError['code']): boolean =>
  error instanceof Refusal && error.errors.some((other) => other.code === code);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Statuses after which the same request may well succeed. A proxy answers 502 to 504 while the server is away. */
const PASSING_STATUSES = [0, 408, 429, 502, 503, 504];

/** The failure that an upload route has answered with. A status of 0 means no answer. */
export function failureOfUpload(status: number, body: string): RequestFailure {
  if (PASSING_STATUSES.includes(status)) return noAnswer();
  try {
    const [{ message, code = '' }] = (JSON.parse(body) as { errors: [{ message: string; code?: string }] })
      .errors;
    return new RequestFailure(message, code);
  } catch {
    return new RequestFailure(t('refused', { status }), status === 401 ? 'UNAUTHENTICATED' : '');
  }
}
