// The GraphQL operations of the pages. Each is written in the file that renders it, and is completed here with the
// fragments that it uses and the declarations of its variables.
import { type DocumentNode, parse, print, separateOperations, visit } from 'graphql';
import { FACETS } from '../../catalogue/search/request';
import { unique } from '../../values/collections';
import { BROWSE_QUERY } from './browse';
import { HOME_QUERY } from './home';
import type { Variables } from './page';
import { CREDIT_FRAGMENT } from './parts/credits';
import { ENTRY_FRAGMENTS } from './parts/entries';
import { FILE_FRAGMENT } from './parts/files';
import { PAGING_FRAGMENT } from './parts/paging';
import { UNIT_NAME_FRAGMENT } from './parts/units';
import { RECORD_QUERIES } from './records';
import { PAGERS } from './records/record-page';
import { LIMITS_FRAGMENTS } from './search/limits';
import { FACET_VALUES_QUERY } from './search/long-facet';
import { RESULTS_QUERY } from './search/results';
import { VIEWED_FILE_FRAGMENT } from './parts/viewers';
import { IN_FILES_QUERY } from './search/in-files';

/** A variable has the same type in every operation. A blank default stands for an argument that needs a value. */
const VARIABLE_TYPES: Record<string, string> = {
  id: 'ID!', author: 'String!', slug: 'String!', workOrder: 'WorkOrder',
  query: 'String = ""', filter: 'ManifestationFilter', narrow: 'FacetChoice', exclude: 'FacetChoice',
  code: 'String = ""', workId: 'ID = ""', seriesId: 'ID = ""', orderBy: 'SearchOrder', descending: 'Boolean',
  isSearched: 'Boolean = false', hasManyEditions: 'Boolean = false', hit: 'String', offset: 'Int',
  index: 'BrowseIndex!', agentType: 'AgentType', from: 'String',
  ...Object.fromEntries(FACETS.map((facet) => [`${facet}Facet`, 'Boolean = false'])),
  ...Object.fromEntries(Object.values(PAGERS).flatMap((pager) => pager.variableTypes)),
}; // prettier-ignore

const documents = separateOperations(
  parse(
    [
      HOME_QUERY,
      RESULTS_QUERY,
      FACET_VALUES_QUERY,
      BROWSE_QUERY,
      RECORD_QUERIES,
      LIMITS_FRAGMENTS,
      ENTRY_FRAGMENTS,
      UNIT_NAME_FRAGMENT,
      CREDIT_FRAGMENT,
      FILE_FRAGMENT,
      VIEWED_FILE_FRAGMENT,
      IN_FILES_QUERY,
      PAGING_FRAGMENT,
    ].join('\n'),
  ),
);

function variablesIn(document: DocumentNode): string[] {
  const names: string[] = [];
  visit(document, { Variable: ({ name }) => void names.push(name.value) });
  return unique(names);
}

const usedVariables = new Map(
  Object.entries(documents).map(([name, document]) => [name, variablesIn(document)]),
);

function withDeclarations(name: string, document: DocumentNode): string {
  const declarations = (usedVariables.get(name) ?? []).map(
    (variable) => `\n  $${variable}: ${VARIABLE_TYPES[variable] ?? ''}`,
  );
  const head = declarations.length > 0 ? `query ${name}(${declarations.join('')}\n) {` : `query ${name} {`;
  return print(document).replace(`query ${name} {`, () => head);
}

/** The text of each operation, by name. The playground shows the same text. */
export const OPERATIONS: Record<string, string> = Object.fromEntries(
  Object.entries(documents).map(([name, document]) => [name, withDeclarations(name, document)]),
);

/** Those of the variables that an operation takes, and that have a value. */
export const declaredVariables = (operation: string, variables: Variables): Variables =>
  Object.fromEntries(
    Object.entries(variables).filter(
      ([name, value]) => value !== undefined && usedVariables.get(operation)?.includes(name),
    ),
  );
