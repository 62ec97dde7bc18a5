// The operations of the pages. Each stands beside its template, and is put together here with the fragments it uses.
import { parse, print, separateOperations } from 'graphql';
import { HOME } from './home';
import { CREDIT } from './parts/credits';
import { ENTRY } from './parts/entries';
import { FILE } from './parts/files';
import { PAGING } from './parts/paging';
import { RECORDS } from './records';
import { RESULTS } from './search/results';

const document = parse([HOME, RESULTS, RECORDS, ENTRY, CREDIT, FILE, PAGING].join('\n'));

/** By name, as they are sent and as the playground shows them. */
export const OPERATIONS: Record<string, string> = Object.fromEntries(
  Object.entries(separateOperations(document)).map(([name, operation]) => [name, print(operation)]),
);
