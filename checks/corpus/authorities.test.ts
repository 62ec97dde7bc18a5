import { newCatalogue } from '../../test/support/catalogue';
import { inCorpus } from './corpus';

const AUTHORITIES = [inCorpus('authorities'), inCorpus('ead', 'atom-csv', 'example_authority_records.csv')];
const FINDING_AIDS = ['054848', '003500', '054094', '028491', '055604'].map((number) =>
  inCorpus('ead', 'ead2002', `FRAN_IR_${number}.xml`),
);

test('real authority records and finding aids give the same agents in either order', async () => {
  const results = [];
  for (const order of [
    [AUTHORITIES, FINDING_AIDS],
    [FINDING_AIDS, AUTHORITIES],
  ]) {
    const catalogue = await newCatalogue();
    for (const paths of order) expect(await catalogue.importPaths(paths)).toMatchObject({ failed: 0 });
    expect(await catalogue.importPaths(AUTHORITIES)).toMatchObject({ created: 0, updated: 0 });
    const { agents } = await (
      await catalogue.editor()
    ).query(
      '{ agents(first: 1000) { nodes { label dates authorities { format } archivalUnits { totalCount } } } }',
    );
    const described = agents.nodes.filter(({ authorities }) => authorities.length > 0);
    const fromEac = described.filter(({ authorities }) => authorities[0].format === 'eac-cpf');
    expect(fromEac.filter(({ archivalUnits }) => archivalUnits.totalCount > 0)).toHaveLength(5);
    results.push({ described, count: agents.nodes.length });
  }
  expect(results[1]).toEqual(results[0]);
}, 120_000);
