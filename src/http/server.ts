import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from 'node:http';
import { type AddressInfo, type Socket } from 'node:net';
import { CachedProfile } from '../catalogue/accounts/profile';
import { cleanUpPendingBlobs } from '../catalogue/files/blob-cleanup';
import type { Database } from '../database/database';
import { createApollo } from '../graphql/apollo';
import { causeOf, errorCode, PlainError } from '../values/errors';
import { LIMITS } from '../values/request-limits';
import { serverAddress } from '../values/server-address';
import { createApp } from './app';
import type { Log } from './log';
import { MessageClasses } from './message-classes';
import { httpSettings } from './settings';
import { answerUnreadable } from './malformed-requests';

/** How long running requests get to finish when the server stops. A media player may hold a download open for ever. */
const READ_GRACE_MS = 5000;
const WRITE_GRACE_MS = 25_000;

/**
 * Starts in two steps. `listen` takes the port, so that a busy port is reported before a database is started, and
 * `serve` begins to answer. Requests that arrive in between wait.
 */
export class HttpServer {
  private setApp: (app: RequestListener) => void = () => undefined;
  private readonly app = new Promise<RequestListener>((resolve) => (this.setApp = resolve));
  private readonly messages = new MessageClasses();
  // There is no request timeout, because uploading hours of audio takes longer than Node's default of five minutes.
  private readonly server: Server = createServer(
    {
      requestTimeout: 0,
      headersTimeout: 60_000,
      // Longer than a proxy keeps an idle connection, so that the proxy never sends on one that we are closing.
      keepAliveTimeout: 65_000,
      maxHeaderSize: LIMITS.headKilobytes * 1024,
      IncomingMessage: this.messages.IncomingMessage,
      ServerResponse: this.messages.ServerResponse,
    },
    (request, response) => this.handle(request, response),
  )
    .on('connection', (socket) => this.sockets.add(socket.on('close', () => this.sockets.delete(socket))))
    .on('clientError', (error, socket) => {
      const isAnswering = [...this.running].some((response) => response.socket === socket);
      if (isAnswering) socket.destroy();
      else answerUnreadable(error, socket);
    });
  private readonly running = new Set<ServerResponse>();
  private readonly sockets = new Set<Socket>();
  private isClosing = false;
  private profile?: CachedProfile;
  private stopApi?: () => Promise<void>;

  private handle(request: IncomingMessage, response: ServerResponse): void {
    this.running.add(response);
    response.on('close', () => {
      this.running.delete(response);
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
    return serverAddress(host, (this.server.address() as AddressInfo).port);
  }

  async serve(database: Database, baseUrl: string, log: Log, settings = httpSettings()): Promise<void> {
    await cleanUpPendingBlobs(database);
    const profile = (this.profile = await CachedProfile.start(database, settings.name));
    const apollo = createApollo((error) => log.failure(error), settings);
    await apollo.start();
    this.stopApi = () => apollo.stop();
    this.setApp(this.messages.adopt(createApp(database, apollo, baseUrl, log, settings, profile)));
  }

  /** Stops accepting connections, and lets the running requests finish. */
  async close(): Promise<void> {
    this.isClosing = true;
    this.profile?.stop();
    for (const response of this.running) if (!response.headersSent) response.setHeader('Connection', 'close');
    const timers = [
      setTimeout(() => this.endAllButWrites(), this.stopApi ? READ_GRACE_MS : 0),
      setTimeout(() => this.server.closeAllConnections(), this.stopApi ? WRITE_GRACE_MS : 0),
    ];
    await new Promise((resolve) => this.server.close(resolve));
    timers.forEach(clearTimeout);
    await this.stopApi?.();
  }

  private endAllButWrites(): void {
    const writing = [...this.running].filter(({ req }) => req.method !== 'GET').map(({ socket }) => socket);
    for (const socket of this.sockets) if (!writing.includes(socket)) socket.destroy();
  }
}
