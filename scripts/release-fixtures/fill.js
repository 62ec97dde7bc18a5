// Fills a small catalogue so that every table has a row, by the same means that users have.
const { randomUUID } = require('node:crypto');
const { Readable } = require('node:stream');
const { issue } = require('../../dist/src/catalogue/accounts/credentials');
const { issueSetupSecret } = require('../../dist/src/catalogue/accounts/setup');
const { addUser } = require('../../dist/src/catalogue/accounts/users');
const { refreshDuplicateCandidates } = require('../../dist/src/catalogue/duplicates/refresh');
const { verifyFiles } = require('../../dist/src/catalogue/verifying/files');
const { importPaths, runImport } = require('../../dist/src/exchange/import/run');
const { noteBackup } = require('../../dist/src/exchange/backup/last-backup');
const { beginAttempt } = require('../../dist/src/jobs/attempts');
const { makeDerivatives } = require('../../dist/src/jobs/derivatives');
const { runAttempt } = require('../../dist/src/jobs/run-attempt');
const { packagePath } = require('../../dist/src/values/package-root');

const AWKWARD = 'Čeština, 日本語, 𝄞, "quotes", it\'s, a\ttab, a back\\slash, {braces},\n\\.\nand \\N';
const PASSWORD = 'the password of a fixture';

function apiAt(address, token) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  const ask = async (query) => {
    const response = await fetch(`${address}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query }),
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  };
  const mutate = async (call, selection = '') => {
    const { result } = await ask(`mutation { result: ${call} { ${selection} userErrors { message } } }`);
    if (result.userErrors.length > 0) throw new Error(`${call}: ${result.userErrors[0].message}`);
    return result;
  };
  const create = async (noun, input, field = noun) =>
    (await mutate(`${noun}Create(input: { ${input} })`, `${field} { id }`))[field].id;
  return { ask, mutate, create };
}

async function describe({ ask, mutate, create }) {
  const text = JSON.stringify(AWKWARD);
  const other = await create('work', 'title: "Sequel", visibility: HIDDEN');
  await create(
    'work',
    `title: "Described", date: "c. 1850", privateNote: ${text}, notes: [{ text: ${text} }], genres: ["Tale"], subjects: ["Dance"],
     tags: ["a/b"], alternativeTitles: [{ title: "Otherwise" }], reviews: [{ source: "Gazette", text: "Good" }],
     synopses: [{ text: "Short" }], languages: [{ language: "fr", languageKind: ABOUT }], ratings: [{ source: "Gazette", stars: 3.5 }],
     relations: [{ relatedWorkId: "${other}", relationType: PART_OF }], covers: [{ sourceUrl: "https://covers.example/a.png" }]`,
  );
  const book = await create(
    'book',
    `title: "Anthology", addedOn: "2020-02-01", places: ["NULL", "a, \\"b\\""], contents: [{ heading: "Part one" }],
     identifiers: [{ scheme: "isbn", value: "9780306406157" }]`,
    'manifestation',
  );
  await mutate(`folderLinkAdd(id: "${book}", input: "${await create('folder', 'name: "Shelf"')}")`);
  const { items } = await ask('{ items(filter: { hasFile: true }, first: 1) { nodes { id file { id } } } }');
  await mutate(
    `itemUpdate(id: "${items.nodes[0].id}", input: { markers: [{ startSeconds: 1.5, title: "Refrain" }] })`,
  );
  await mutate(
    `deviceLinkAdd(id: "${items.nodes[0].file.id}", input: "${await create('device', 'name: "Reader"')}")`,
  );

  await mutate(
    'customFieldCreate(input: { name: "price", label: "Price", fieldType: NUMBER, kinds: [SERIES] })',
  );
  await mutate(`recordsPut(source: "fixture", records: [{ key: "s", series: {
    name: "Anticipation", qualifier: "new series", customValues: [{ field: "price", values: ["3.50"] }] } }])`);

  await mutate(
    'harvestSetSave(input: { spec: "anthologies", name: "Anthologies", search: { query: "anthology" } })',
  );

  const agents = [];
  for (const name of ['Anon', 'Anonymus', 'Anonyme']) agents.push(await create('agent', `name: "${name}"`));
  await mutate(`recordMarkDifferent(id: "${agents[0]}", otherId: "${agents[1]}")`);
  await mutate(`recordMerge(id: "${agents[2]}", intoId: "${agents[0]}")`);
  await mutate(`recordDelete(id: "${await create('work', 'title: "Withdrawn"')}")`);
}

async function addAdmin({ manager }, address) {
  const email = 'admin@library.example';
  const id = await addUser(manager, { email, name: 'Admin', role: 'ADMIN' });
  const { secret: token } = await issue(manager, id, 'API_TOKEN', { name: 'Fixture' });
  const { secret: invitation } = await issue(manager, id, 'INVITATION');
  const api = apiAt(address, token);
  await api.mutate(`invitationRedeem(input: { invitation: "${invitation}", password: "${PASSWORD}" })`);
  await api.ask(
    'mutation { signIn(input: { email: "nobody@library.example", password: "wrong" }) { token } }',
  );
  return { email, password: PASSWORD, token };
}

/** A dry run, which leaves a job, its upload and its review. */
async function tryImport(database, { mutate }, address, token) {
  const upload = await fetch(`${address}/uploads?name=tried.bib`, {
    method: 'PUT',
    headers: { authorization: `Bearer ${token}` },
    body: '@book{tried, title={Tried}}',
  });
  const { job } = await mutate(
    `importStart(input: { uploadIds: ["${(await upload.json()).id}"], dryRun: true })`,
    'job { id }',
  );
  const listener = { onProgress: () => undefined, onError: console.error };
  const failure = await runAttempt(database, await beginAttempt(database, job.id), listener);
  if (failure) throw new Error(failure.message);
}

async function importAuthorities(database) {
  const record = (...fields) => ['=LDR  00000nz  a2200000n  4500', ...fields, '', ''].join('\n');
  const text =
    record('=001  1', '=100  1\\$aMarsh, Edith', '=510  2\\$aSalt Society') +
    record('=001  2', '=150  \\\\$aDance', '=450  \\\\$aDancing');
  await runImport(database, {
    streams: [{ name: 'authorities.mrk', bytes: Readable.from([Buffer.from(text)]) }],
  });
}

/** A resumable upload of which half has arrived. */
async function sendHalf(address, token) {
  const headers = { authorization: `Bearer ${token}`, 'tus-resumable': '1.0.0' };
  const started = await fetch(`${address}/resumable-uploads`, {
    method: 'POST',
    headers: { ...headers, 'upload-length': '8' },
  });
  await fetch(address + started.headers.get('location'), {
    method: 'PATCH',
    headers: { ...headers, 'upload-offset': '0', 'content-type': 'application/offset+octet-stream' },
    body: 'half',
  });
}

/** Adds the rows that a crash in the middle of a write would leave behind. */
async function leaveUnfinished(database) {
  await database.rows(`INSERT INTO pending_comparison SELECT key, sort_key, record_id FROM blocking_key LIMIT 1;
    INSERT INTO lost_expression SELECT gen_random_uuid(), id FROM work LIMIT 1`);
  await database.rows(`INSERT INTO loose_bytes (store_id, storage_key) VALUES ($1, '00/loose')`, [
    randomUUID(),
  ]);
  await database.rows(
    `INSERT INTO pending_change (changeset_id, record_id, kind, is_public, is_evident, is_new, is_moved)
     SELECT $1, id, kind, true, true, false, false FROM record WHERE label = 'Described'`,
    [randomUUID()],
  );
}

/**
 * Resolves to what tests expect of the restored catalogue: the admin's credentials, and all of `changes` with its
 * last cursor.
 */
async function fillCatalogue(database, address) {
  await issueSetupSecret(database);
  const admin = await addAdmin(database, address);
  await importPaths(database, [packagePath('examples', 'catalogue')], { publicFiles: true });
  await database.rows(`UPDATE import_run SET paths = '{catalogue}'`);
  const api = apiAt(address, admin.token);
  await api.mutate('catalogueUpdate(input: { name: "The fixture", introduction: "Made for tests" })');
  await describe(api);
  await importAuthorities(database);
  await tryImport(database, api, address, admin.token);
  await sendHalf(address, admin.token);
  await noteBackup(database, new Date());
  for (const name of ['Jo Reed', 'J. Reed']) await api.mutate(`agentCreate(input: { name: "${name}" })`);
  await refreshDuplicateCandidates(database);
  await makeDerivatives(database);
  await verifyFiles(database, () => undefined);
  await (await fetch(`${address}/oai?verb=Identify`)).text();
  const { changes } = await api.ask(
    '{ changes(first: 1000) { nodes { recordId action record { label version } } pageInfo { endCursor } } }',
  );
  await leaveUnfinished(database);
  return { admin, changes: changes.nodes, cursor: changes.pageInfo.endCursor };
}

module.exports = { fillCatalogue };
