import type { InterchangeRecord } from './interchange';

/** The records of one file that its parts may name as their host. `Host` stands for such a record. */
export class Hosts<Host> {
  private readonly byKey = new Map<string, Host | undefined>();

  /** A key that is repeated names no record in particular. A part is no host, so no circle can form. */
  add({ key, hostKeys }: InterchangeRecord, host: Host | undefined): void {
    // A copy, since a piece of a text keeps the whole of it in memory.
    if (key !== null)
      this.byKey.set(structuredClone(key), this.byKey.has(key) || hostKeys ? undefined : host);
  }

  of({ hostKeys = [] }: InterchangeRecord): Host | undefined {
    return hostKeys.map((key) => this.byKey.get(key)).find(Boolean);
  }
}
