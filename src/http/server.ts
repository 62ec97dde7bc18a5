import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { sweepLooseBytes } from '../catalogue/files/sweeping';
import type { Database } from '../database/database';
import { createApollo } from '../graphql/apollo';
import { causeOf, errorCode, PlainError } from '../values/errors';
import { createApp } from './app';
import { MessageClasses } from './messages';
import { httpSettings } from './settings';

const LAST_REQUESTS_MS = 5000;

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
      IncomingMessage: this.messages.IncomingMessage,
      ServerResponse: this.messages.ServerResponse,
    },
    (request, response) => void this.app.then((app) => app(request, response)),
  );
  private stopApi?: () => Promise<void>;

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

  async serve(
    database: Database,
    baseUrl: string,
    log: (error: unknown) => void,
    settings = httpSettings(),
  ): Promise<void> {
    await sweepLooseBytes(database);
    const apollo = createApollo(log);
    await apollo.start();
    this.stopApi = () => apollo.stop();
    this.answerWith(this.messages.adopt(createApp(database, apollo, baseUrl, log, settings)));
  }

  async close(): Promise<void> {
    const impatience = setTimeout(
      () => this.server.closeAllConnections(),
      this.stopApi ? LAST_REQUESTS_MS : 0,
    );
    await new Promise((resolve) => this.server.close(resolve));
    clearTimeout(impatience);
    await this.stopApi?.();
  }
}
