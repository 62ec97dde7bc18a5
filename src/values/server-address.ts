import { isIPv6 } from 'node:net';

/** The URL at which a browser on this machine finds a server that listens on `host`. */
export function serverAddress(host: string, port: number | string): string {
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
}
