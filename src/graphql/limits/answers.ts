// The limits that only the answer to a query decides.
import type { ApolloServerPlugin, GraphQLRequestContextWillSendResponse } from '@apollo/server';
import { type FormattedExecutionResult, OperationTypeNode } from 'graphql';
import { LIMITS, MEGABYTE, OverLimit } from '../../values/request-limits';
import type { Context } from '../context';
import { formatLimit } from '../errors';
import { widthOf } from './query-shape';

const PUNCTUATION = 6;

/** About the length of its JSON. A text that many rows share takes little memory until it is written out. */
function lengthOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 0;
  let length = 0;
  if (Array.isArray(value)) for (const entry of value) length += PUNCTUATION + lengthOf(entry);
  else for (const key in value) length += key.length + PUNCTUATION + lengthOf(value[key as keyof object]);
  return length;
}

function tooLarge(isMutation: boolean): OverLimit {
  const advice = isMutation
    ? 'The mutations were run all the same: look what they changed before you send them again.'
    : 'Ask for smaller pages, or fewer fields.';
  return new OverLimit(
    'ANSWER_SIZE',
    `The answer would be larger than ${LIMITS.answerMegabytes} MB, which is the limit. ${advice}`,
  );
}

function bounded(
  result: FormattedExecutionResult,
  excess: OverLimit | undefined,
  isMutation: boolean,
): FormattedExecutionResult {
  // A part of a tree could pass for the whole. But a mutation must tell what it has done.
  if (excess && !isMutation) return { data: null, errors: [formatLimit(excess)] };
  const others = result.errors?.filter(({ extensions }) => extensions?.code !== excess?.code) ?? [];
  const told = excess ? { ...result, errors: [...others, formatLimit(excess)] } : result;
  if (lengthOf(told) <= LIMITS.answerMegabytes * MEGABYTE) return told;
  return { data: null, errors: [formatLimit(tooLarge(isMutation))] };
}

function bound({
  response: { body },
  operation,
  contextValue,
}: GraphQLRequestContextWillSendResponse<Context>): void {
  if (body.kind !== 'single') return;
  const isMutation = operation?.operation === OperationTypeNode.MUTATION;
  body.singleResult = bounded(body.singleResult, contextValue.allowance.excess, isMutation);
}

export const boundedAnswers: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation: ({ document, contextValue }) =>
        Promise.resolve(contextValue.allowance.fitToWidth(widthOf(document))),
      willSendResponse: (request) => Promise.resolve(bound(request)),
    }),
};
