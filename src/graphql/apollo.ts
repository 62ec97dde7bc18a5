import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import { LIMITS } from '../values/request-limits';
import type { Context } from './context';
import { formatError, tracing } from './errors';
import { releaseLargeAnswerSlot } from './limits/large-answers';
import { measureDeepTrees, measureLargePages } from './limits/oversized-answers';
import { responseLimits } from './limits/response-limits';
import { withinLimits } from './limits/query-shape';
import { lookAheadPlugin } from './look-ahead';
import { overHttp } from './over-http';
import { schema } from './schema';

/** Limits on the cache of persisted queries, which any client can add to. The sizes are in characters. */
export const PERSISTED_QUERIES = { max: 10_000, maxSize: 8_000_000, maxEntrySize: 100_000 };

const ignore = (): void => undefined;

/** `log` receives Apollo's own errors. Those of a request go to that request's trace. */
export function createApollo(
  log: (error: unknown) => void,
  { lookAhead }: { lookAhead: boolean },
): ApolloServer<Context> {
  return new ApolloServer<Context>({
    schema: schema(),
    // The playground needs introspection in production too.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // Apollo's CSRF prevention would refuse a plain GET, and is not needed: the session cookie counts only with a
    // header of our own, a GET cannot mutate, and a POST must be application/json, which a form cannot send.
    csrfPrevention: false,
    persistedQueries: { cache: new InMemoryLRUCache(PERSISTED_QUERIES) },
    // Apollo's default appends a line break, which makes V8 copy the whole response.
    stringifyResult: (result) => JSON.stringify(result),
    formatError,
    parseOptions: { maxLexicalTokens: LIMITS.tokens },
    validationRules: [withinLimits],
    logger: { debug: ignore, info: ignore, warn: log, error: log },
    plugins: [
      overHttp,
      responseLimits,
      tracing,
      measureLargePages,
      releaseLargeAnswerSlot,
      ...(lookAhead ? [lookAheadPlugin] : []),
      measureDeepTrees,
      // These plugins would call outside services, or slow down every field by wrapping it.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}
