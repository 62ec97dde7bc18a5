import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { leaseEmbeddedPostgres } from '../../src/database/embedded/lease';
import { openDatabase } from '../../src/database/open';
import { rebuildOutdated } from '../../src/exchange/reindex/rebuild';
import { installQueue } from '../../src/jobs/queue';
import { dropDatabase, onServer, urlOf } from '../support/server';

async function startEmbedded() {
  const { url, release } = await leaseEmbeddedPostgres(
    mkdtempSync(path.join(tmpdir(), 'pressmark-test-')),
    true,
  );
  process.env.TEST_DATABASE_URL = url;
  // Test data need not survive a power cut, and does not live long enough to need vacuuming.
  for (const name of ['fsync', 'full_page_writes', 'synchronous_commit', 'autovacuum'])
    await onServer(`ALTER SYSTEM SET ${name} = off`);
  await onServer('SELECT pg_reload_conf()');
  return release;
}

async function dropDatabasesOf(template) {
  const left = await onServer(`SELECT datname FROM pg_database WHERE datname ~ '^${template}(_|$)'`);
  for (const { datname } of left) await dropDatabase(urlOf(datname));
}

/** Provides one PostgreSQL server for the whole run, with a migrated template database that tests copy. */
export default async function startPostgres() {
  const release = process.env.TEST_DATABASE_URL ? undefined : await startEmbedded();
  const template = (process.env.TEST_TEMPLATE = `test_template_${process.pid}`);
  await onServer(`CREATE DATABASE ${template}`);
  const database = await openDatabase({ databaseUrl: urlOf(template), dataDirectory: tmpdir() });
  await rebuildOutdated(database);
  await installQueue(database);
  await database.close();
  globalThis.releasePostgres = release ?? (() => dropDatabasesOf(template));
}
