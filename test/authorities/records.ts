// Writes authority records and books for the tests of this folder, and reads agents back.
import { OPERATOR } from '../../src/catalogue/access/viewer';
import { undoImportRun } from '../../src/exchange/undo';

export const authority = (number, ...fields) => ['LDR nz  a', `001 ${number}`, '003 Quay', ...fields];
export const book = (number, title, ...fields) => [`001 ${number}`, `245 10$a${title}`, ...fields];

export const eac = (id, type, names, more = '', inIdentity = '') => `<eac-cpf xmlns="urn:isbn:1-931666-33-4"
  xmlns:xlink="http://www.w3.org/1999/xlink"><control><recordId>${id}</recordId>
  <maintenanceAgency><agencyName>Quay Archive</agencyName></maintenanceAgency></control>
  <cpfDescription><identity>${inIdentity}<entityType>${type}</entityType>
  ${names.map((name) => `<nameEntry><part>${name}</part></nameEntry>`).join('')}</identity>${more}</cpfDescription></eac-cpf>`;

export async function agentsOf(client, fields = '') {
  const { agents } = await client.query(`{ agents { nodes { id label ${fields} } } }`);
  return agents.nodes.sort((a, b) => a.label.localeCompare(b.label));
}

export const labelsOf = async (client) => (await agentsOf(client)).map(({ label }) => label);

export async function undoLastRun({ database }) {
  const [{ id }] = await database.rows(
    'SELECT id FROM import_run WHERE undone_at IS NULL ORDER BY id DESC LIMIT 1',
  );
  return undoImportRun(database, OPERATOR, id);
}
