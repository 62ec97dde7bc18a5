// Sends a small bibliography under its own keys, and reads an author's works back in French. It can be run again and again.
import type { VariablesOf } from 'gql.tada';
import { ask, graphql } from './client';

const PUT = graphql(`
  mutation Put($records: [RecordPutInput!]!) {
    recordsPut(source: "example", records: $records) {
      created
      updated
      unchanged
      ids
      userErrors {
        field
        message
      }
    }
  }
`);

const WORKS = graphql(`
  query Works($id: ID!) {
    agent(id: $id) {
      works(orderBy: DATE) {
        nodes {
          labelIn(language: "fr")
        }
        groups(by: [FORM]) {
          values
          count
        }
      }
    }
  }
`);

const byWells = [{ agentId: 'key:wells', role: 'AUTHOR' as const }];

const records: VariablesOf<typeof PUT>['records'] = [
  { key: 'wells', agent: { name: 'Wells, H. G.' } },
  {
    key: 'machine',
    work: { title: 'The Time Machine', date: '1895', form: 'NOVEL', contributions: byWells },
  },
  {
    key: 'war',
    work: { title: 'The War of the Worlds', date: '1898', form: 'NOVEL', contributions: byWells },
  },
  { key: 'war-fr', expression: { workId: 'key:war', language: 'fr', title: 'La Guerre des mondes' } },
  { key: 'war-1900', manifestation: { expressionId: 'key:war-fr', date: '1900', places: ['Paris'] } },
];

async function main(): Promise<void> {
  const { created, updated, unchanged, ids, userErrors } = (await ask(PUT, { records })).recordsPut;
  if (userErrors.length > 0)
    throw new Error(userErrors.map(({ field, message }) => `${field?.join('.')}: ${message}`).join('\n'));
  console.log(`${created} created, ${updated} updated, ${unchanged} unchanged`);

  const { agent } = await ask(WORKS, { id: ids[0] });
  for (const work of agent?.works.nodes ?? []) console.log(work.labelIn);
  for (const { values, count } of agent?.works.groups ?? []) console.log(`${values.join()}: ${count}`);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
