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
