import { print } from 'graphql';
import { serverPath } from '../browser/addresses';
import { refreshQueries } from './cache';
import { withSession } from './expired-session';
import { noAnswer, Refusal, RequestFailure, type UserError } from './failures';
import type { Operation } from '../schema/graphql';

/** The server honours the session's cookie only with this header, which another site cannot send. */
export const SESSION_HEADER = 'Pressmark-Session';

export interface RequestOptions {
  signal?: AbortSignal;
  /** `optional` is for signing in. By default, a request without a session waits until the user has signed in. */
  session?: 'required' | 'optional';
}

interface Answer {
  data?: unknown;
  errors?: { message: string; extensions?: { code?: string } }[];
}

async function post(query: string, variables: unknown, options: RequestOptions): Promise<unknown> {
  const { data, errors: [error] = [] } = await fetch(serverPath('/graphql'), {
    method: 'POST',
    headers: {
      'Content-Type': 'application/json',
      Accept: 'application/json',
      [SESSION_HEADER]: options.session ?? 'required',
    },
    body: JSON.stringify({ query, variables }),
    signal: options.signal,
  })
    .then((response) => response.json() as Promise<Answer>)
    .catch(() => Promise.reject(noAnswer()));
  if (error) throw new RequestFailure(error.message, error.extensions?.code ?? '');
  if (!data) throw noAnswer();
  return data;
}

const send = (query: string, variables: unknown, options: RequestOptions): Promise<unknown> =>
  options.session === 'optional'
    ? post(query, variables, options)
    : withSession(() => post(query, variables, options));

/** Runs a query once. A component uses `useApiQuery` instead. */
export const request = <Result, Variables>(
  query: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  options: RequestOptions = {},
): Promise<Result> => send(print(query), variables, options) as Promise<Result>;

export interface UserWarning {
  field: string[] | null;
  message: string;
  record: { id: string; label: string } | null;
}

const OUTCOME = 'userErrors { code field message } warnings { field message record { id label } }';

/**
 * Runs an operation of one mutation, and resolves to its payload. It selects `warnings` and `userErrors` itself,
 * since every payload has them, and throws a `Refusal` if there are errors.
 *
 *     const { record } = await mutate(RESTORE, { id });
 */
export async function mutate<Result, Variables>(
  mutation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  options: RequestOptions = {},
): Promise<Result[keyof Result] & { warnings: UserWarning[] }> {
  // In printed GraphQL, the first line that is a brace indented by two spaces closes the payload's selection.
  const text = print(mutation).replace(/^ {2}\}$/m, `${OUTCOME} }`);
  type Payload = Result[keyof Result] & { userErrors: UserError[]; warnings: UserWarning[] };
  const data = await send(text, variables, options).catch((error: unknown) => {
    // The write may have gone through although its answer was lost, and the screen should then show it.
    if (error instanceof RequestFailure && error.code === 'NETWORK') refreshQueries();
    throw error;
  });
  const [payload] = Object.values(data as object) as [Payload];
  if (payload.userErrors.length > 0) throw new Refusal(payload.userErrors);
  refreshQueries();
  return payload;
}
