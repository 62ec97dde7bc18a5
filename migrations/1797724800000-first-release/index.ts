import type { MigrationInterface, QueryRunner } from 'typeorm';
import { accounts } from './accounts';
import { agents } from './agents';
import { archive } from './archive';
import { attachments } from './attachments';
import { files } from './files';
import { history } from './history';
import { initialRows } from './initial-rows';
import { library } from './library';
import { records } from './records';

/** Each refers only to itself and to those before it. */
const AREAS = [accounts, records, agents, library, archive, files, attachments, history, initialRows];

export class FirstRelease1797724800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of AREAS) await runner.query(statements);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Reverting the first migration would erase the catalogue.'));
  }
}
