import { type CustomTypesConfig, types } from 'pg';
import { DataSource } from 'typeorm';
import { migrations } from '../../migrations';
import { entities } from '../entities';
import { PostgresNaming } from './naming';
import { PreparingClient } from './prepared';

const CONNECT_TIMEOUT_MS = 30_000;
// A connection's prepared statements go with it, and pg would close it after ten seconds.
const IDLE_MS = 120_000;

// pg would turn a day into midnight in the server's time zone, and a size into text.
const PARSERS = new Map<number, unknown>([
  [types.builtins.DATE, String],
  [types.builtins.INT8, Number],
]);
const ownTypes: CustomTypesConfig = {
  getTypeParser: (oid, format): unknown => PARSERS.get(oid) ?? types.getTypeParser(oid, format),
};

// Compiling a statement takes PostgreSQL longer than running one of ours.
export const SESSION = {
  types: ownTypes,
  options: '-c jit=off',
  Client: PreparingClient,
  idleTimeoutMillis: IDLE_MS,
};

export function createDataSource(url: string, statementSeconds?: number): DataSource {
  return new DataSource({
    type: 'postgres',
    url,
    entities,
    migrations,
    migrationsTableName: 'migration',
    namingStrategy: new PostgresNaming(),
    installExtensions: false,
    applicationName: 'pressmark',
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    extra: { ...SESSION, statement_timeout: statementSeconds && statementSeconds * 1000 },
  });
}
