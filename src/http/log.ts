// The server's log: a line of JSON for each request and each fault. Only what is named here goes into it, so no
// header, query string, body or value of a statement does.
import { pino } from 'pino';
import { setting } from '../database/settings';
import { causeOf, errorCode, PlainError } from '../values/errors';
import { MEGABYTE } from '../values/request-limits';

export interface Answered {
  requestId: string;
  method: string;
  path: string;
  /** Absent if the connection ended before an answer began. */
  status?: number;
  ms: number;
  address?: string;
  userId?: string;
  operation?: string;
  /** The one that it was refused for. */
  limit?: string;
}

export interface Log {
  failure(error: unknown, requestId?: string): void;
  answered?(request: Answered): void;
}

const LEVELS = ['info', 'warn', 'error', 'silent'];

function levelSetting(): string {
  // On a terminal, requests would push the addresses out of sight.
  const level = setting('PRESSMARK_LOG')?.toLowerCase() ?? (process.stderr.isTTY ? 'warn' : 'info');
  if (LEVELS.includes(level)) return level;
  throw new PlainError(`PRESSMARK_LOG must be one of ${LEVELS.join(', ')}.`);
}

/** A pipe that nobody reads must neither stop the server nor fill its memory. */
function write(line: string): void {
  if (process.stderr.writableLength < 4 * MEGABYTE) process.stderr.write(line);
}

export function serverLog(): Required<Log> & Record<'info' | 'warn', (message: string) => void> {
  const logger = pino(
    {
      level: levelSetting(),
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    { write },
  );
  return {
    failure(error, requestId) {
      const stack = error instanceof Error && !(error instanceof PlainError) ? error.stack : undefined;
      logger.error({ requestId, code: errorCode(error), stack }, causeOf(error));
    },
    answered: (request) => logger[request.limit ? 'warn' : 'info'](request, 'request'),
    info: (message) => logger.info(message),
    warn: (message) => logger.warn(message),
  };
}
