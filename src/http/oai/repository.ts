import type { Queryable } from '../../database/database';
import type { Caller } from '../admission';
import type { OaiSettings } from './settings';

/** The settings and the database that the verb handlers use. */
export interface Repository extends OaiSettings, Pick<Caller, 'beginLongExport'> {
  name: string;
  db: Queryable;
  /** The server's base URL, with which the URLs of the endpoint and of records start. */
  baseUrl: string;
}

export const PATH = '/oai';

export const endpointOf = ({ baseUrl }: Repository): string => baseUrl + PATH;
export const identifierOf = ({ repositoryId }: Repository, id: string): string => `oai:${repositoryId}:${id}`;
