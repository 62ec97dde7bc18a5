import { randomUUID } from 'node:crypto';
import { OPERATOR } from '../../src/catalogue/access/viewer';
import { issue } from '../../src/catalogue/accounts/credentials';
import { addUser } from '../../src/catalogue/accounts/users';
import { write } from '../../src/catalogue/write';
import { openDatabase } from '../../src/database/open';
import { CredentialType } from '../../src/entities/accounts/credential';
import { importPaths } from '../../src/exchange/import/run';
import { HttpServer } from '../../src/http/server';
import { client } from './client';
import { borrowDatabase, returnDatabase } from './databases';
import { atEnd, filesUnder, folderWith } from './scratch';

/** An empty catalogue on real PostgreSQL, served over HTTP. */
export async function newCatalogue() {
  const lent = await borrowDatabase(folderWith());
  return served(lent.url, lent.database, () => returnDatabase(lent));
}

/** Starts a server in this process on an existing database, which other servers may also be using. */
export async function catalogueOn(url, settings = {}) {
  const database = await openDatabase({ databaseUrl: url, dataDirectory: folderWith(), ...settings });
  return served(url, database, () => database.close());
}

async function served(url, database, release) {
  const server = new HttpServer();
  const address = await server.listen('127.0.0.1', 0);
  const logged = [];
  await server.serve(database, address, { failure: (error) => logged.push(error) });
  let open = true;
  const close = async () => {
    if (!open) return;
    open = false;
    await server.close();
    await release();
  };
  atEnd(close);

  const api = client(address);
  /** A client for a new user in a role. */
  const signedIn = async (role, name = role.toLowerCase()) => {
    const email = `${randomUUID()}@test.example`;
    const id = await addUser(database.manager, { email, role, name });
    const { secret } = await issue(database.manager, id, CredentialType.API_TOKEN);
    const user = client(address, secret);
    // The first use of a token writes to the database. Do it now, so that it does not disturb a later snapshot().
    await user.query('{ viewer { id } }');
    return { ...user, id, email };
  };
  let editor;
  return {
    ...api,
    signedIn,
    editor: () => (editor ??= signedIn('EDITOR')),
    url,
    address,
    database,
    logged,
    close,
    importPaths: (paths, options = {}) => importPaths(database, paths, options),
    /** Imports files given as { 'name.bib': content }, or the content of a single BibTeX file. */
    import(files, options = {}) {
      const named = typeof files === 'string' || Buffer.isBuffer(files) ? { 'test.bib': files } : files;
      return importPaths(database, [folderWith(named)], options);
    },
    write: (work) => write(database, { viewer: OPERATOR }, work),
    /** The fields of the one manifestation with this citation key. */
    async entry(key, fields) {
      const { manifestations } = await api.query(
        `query ($key: String) { manifestations(filter: { citationKey: $key }) { nodes { ${fields} } } }`,
        { key },
      );
      expect(manifestations.nodes).toHaveLength(1);
      return manifestations.nodes[0];
    },
    /** The citation keys that a filter finds, sorted. */
    async keysFound(filter) {
      const { manifestations } = await api.query(
        `query ($filter: ManifestationFilter) { manifestations(filter: $filter, first: 1000) { nodes { citationKey } } }`,
        { filter },
      );
      return manifestations.nodes.map(({ citationKey }) => citationKey).sort();
    },
    /**
     * A digest of each table: its row count, and the ids of the transactions that wrote its rows. Equal snapshots
     * show that nothing was written between them.
     */
    async snapshot() {
      const tables = [...new Set(database.dataSource.entityMetadatas.map(({ tableName }) => tableName))];
      // A statement that changes no row still leaves a mark.
      const digests = tables
        .filter((table) => table !== 'write_mark')
        .map((table) => `(SELECT count(*) || ' ' || sum(xmin::text::bigint) FROM ${table}) AS ${table}`);
      return database.dataSource.query({ name: 'snapshot', text: `SELECT ${digests.join(', ')}` } as never);
    },
    /** The paths of all files in the built-in store, whether or not the catalogue knows them. */
    storedFiles: () => filesUnder(`${database.dataDirectory}/files`),
    async statementsDuring(work) {
      const statements = [];
      const listener = { beforeQuery: ({ query }) => void statements.push(query) };
      database.dataSource.subscribers.push(listener);
      await work().finally(() => database.dataSource.subscribers.pop());
      return statements;
    },
  };
}

/** Gives each test a new catalogue. The returned object is filled in `beforeEach`, so use it only inside tests. */
export function catalogueForEach() {
  const catalogue = {} as Awaited<ReturnType<typeof newCatalogue>>;
  beforeEach(async () => void Object.assign(catalogue, await newCatalogue()));
  afterEach(() => catalogue.close());
  return catalogue;
}

/** One catalogue for a whole file or block, filled by `fill`. */
export function sharedCatalogue(fill) {
  const catalogue = {} as Awaited<ReturnType<typeof newCatalogue>>;
  beforeAll(async () => {
    await fill(Object.assign(catalogue, await newCatalogue()));
  });
  return catalogue;
}
