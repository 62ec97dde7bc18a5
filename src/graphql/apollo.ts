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
import { boundedAnswers } from './limits/answers';
import { withinLimits } from './limits/query-shape';
import { lookAhead } from './look-ahead';
import { overHttp } from './over-http';
import { schema } from './schema';

/** Anyone may add to them. The sizes are in characters. */
export const PERSISTED_QUERIES = { max: 10_000, maxSize: 8_000_000, maxEntrySize: 100_000 };

const ignore = (): void => undefined;

/** `log` is for Apollo's own faults. Those of a request go to its trace. */
export function createApollo(log: (error: unknown) => void): ApolloServer<Context> {
  return new ApolloServer<Context>({
    schema: schema(),
    // The playground needs it in production too.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // It would refuse a plain GET. No credential that a browser sends by itself counts here, a GET cannot
    // mutate, and a POST is only read as application/json, which no form can send.
    csrfPrevention: false,
    persistedQueries: { cache: new InMemoryLRUCache(PERSISTED_QUERIES) },
    // Apollo's own adds a line break, for which V8 copies the whole answer.
    stringifyResult: (result) => JSON.stringify(result),
    formatError,
    parseOptions: { maxLexicalTokens: LIMITS.tokens },
    validationRules: [withinLimits],
    logger: { debug: ignore, info: ignore, warn: log, error: log },
    plugins: [
      overHttp,
      boundedAnswers,
      tracing,
      lookAhead,
      // These call outside services or wrap every field.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}
