import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from 'node:http';
import { type AddressInfo, isIPv6, type Socket } from 'node:net';
import { sweepLooseBytes } from '../catalogue/files/sweeping';
import type { Database } from '../database/database';
import { createApollo } from '../graphql/apollo';
import { causeOf, errorCode, PlainError } from '../values/errors';
import { LIMITS } from '../values/request-limits';
import { createApp } from './app';
import type { Log } from './log';
import { MessageClasses } from './messages';
import { httpSettings } from './settings';
import { answerUnreadable } from './unreadable';

/** How long those under way get to end, when the server stops. A player may hold a download open for ever. */
const LAST_READS_MS = 5000;
const LAST_WRITES_MS = 25_000;

/** The port is taken first, so that a busy one is reported before a database is started. Early requests wait. */
export class HttpServer {
  private answerWith: (app: RequestListener) => void = () => undefined;
  private readonly app = new Promise<RequestListener>((resolve) => (this.answerWith = resolve));
  private readonly messages = new MessageClasses();
  // An upload of hours of sound takes longer than Node's five minutes.
  private readonly server: Server = createServer(
    {
      requestTimeout: 0,
      headersTimeout: 60_000,
      // Longer than a proxy keeps an idle connection, so that it never sends on one that is closing.
      keepAliveTimeout: 65_000,
      maxHeaderSize: LIMITS.headKilobytes * 1024,
      IncomingMessage: this.messages.IncomingMessage,
      ServerResponse: this.messages.ServerResponse,
    },
    (request, response) => this.take(request, response),
  )
    .on('connection', (socket) => this.sockets.add(socket.on('close', () => this.sockets.delete(socket))))
    .on('clientError', (error, socket) => {
      const isAnswering = [...this.underWay].some((response) => response.socket === socket);
      if (isAnswering) socket.destroy();
      else answerUnreadable(error, socket);
    });
  private readonly underWay = new Set<ServerResponse>();
  private readonly sockets = new Set<Socket>();
  private isClosing = false;
  private stopApi?: () => Promise<void>;

  private take(request: IncomingMessage, response: ServerResponse): void {
    this.underWay.add(response);
    response.on('close', () => {
      this.underWay.delete(response);
      if (this.isClosing) this.server.closeIdleConnections();
    });
    if (this.isClosing) response.setHeader('Connection', 'close');
    void this.app.then((app) => app(request, response));
  }

  /** Resolves to the address, such as `http://127.0.0.1:4000`. Port 0 takes any free one. */
  async listen(host: string, port: number): Promise<string> {
    try {
      await once(this.server.listen(port, host), 'listening');
    } catch (error) {
      const remedy = ['EADDRINUSE', 'EACCES'].includes(errorCode(error) ?? '') ? '--port' : '--host';
      throw new PlainError(
        `Cannot listen on ${host}:${port}, because ${causeOf(error)}: choose another with ${remedy}.`,
      );
    }
    const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
    return `http://${isIPv6(name) ? `[${name}]` : name}:${(this.server.address() as AddressInfo).port}`;
  }

  async serve(database: Database, baseUrl: string, log: Log, settings = httpSettings()): Promise<void> {
    await sweepLooseBytes(database);
    const apollo = createApollo((error) => log.failure(error));
    await apollo.start();
    this.stopApi = () => apollo.stop();
    this.answerWith(this.messages.adopt(createApp(database, apollo, baseUrl, log, settings)));
  }

  /** Takes no new connection, and lets the requests that are under way end. */
  async close(): Promise<void> {
    this.isClosing = true;
    for (const response of this.underWay)
      if (!response.headersSent) response.setHeader('Connection', 'close');
    const timers = [
      setTimeout(() => this.endAllButWrites(), this.stopApi ? LAST_READS_MS : 0),
      setTimeout(() => this.server.closeAllConnections(), this.stopApi ? LAST_WRITES_MS : 0),
    ];
    await new Promise((resolve) => this.server.close(resolve));
    timers.forEach(clearTimeout);
    await this.stopApi?.();
  }

  private endAllButWrites(): void {
    const writing = [...this.underWay].filter(({ req }) => req.method !== 'GET').map(({ socket }) => socket);
    for (const socket of this.sockets) if (!writing.includes(socket)) socket.destroy();
  }
}
