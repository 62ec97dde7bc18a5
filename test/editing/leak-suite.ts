// The public's answers to every question are taken before and after secrets are planted all round the public
// records. They must be the same, so a secret that shows in any value, count, cursor or filter fails the test.
import { verifyFiles } from '../../src/catalogue/verifying/files';
import { makeDerivatives } from '../../src/jobs/derivatives';
import { sharedCatalogue } from '../support/catalogue';
import { png } from '../support/ebooks';
import { ran, uploaded } from '../support/jobs';
import { openPage } from '../support/pages';
import { quickPasswords } from '../support/passwords';
import { walkSchema } from '../support/schema-walk';
import { post, sessionOf } from '../support/sessions';
import { unlimited } from '../support/unlimited';
import { randomUUID } from 'node:crypto';
import { contentOf, dumpOf } from '../support/dumps';
import { addField, custom, put } from '../support/putting';
import { authority } from '../authorities/records';
import { mrc } from '../marc/records';

export const MARKER = 'zqxsecret';
const YEAR = 1234;

const PREVIEW = `query ($ids: [ID!]) {
  bulkEditPreview(input: { selection: { ids: $ids }, changes: [{ addTag: "x" }] }) { count samples { id } } }`;

const PLACEMENTS = 'placements { code problem warning missingUnit { code } item { id } parent { id } }';

let admin, viewers, shown, namesake, before, pagesBefore, membersPagesBefore, dumpBefore, resumableAddress;
const [secretIds, secretAddresses, downloadAddresses] = [[], [], []];

/** A typo and an inflection of the secret word, and that word in each part of the syntax. */
const QUERIES = [
  MARKER.replace('q', ''),
  `${MARKER}s`,
  `shown -${MARKER}`,
  `shown OR ${MARKER}`,
  `subject:${MARKER}`,
  `shown ${YEAR}`,
];

const probes = (ids) => ({
  ID: ids,
  String: [
    MARKER,
    `${MARKER} hidden`,
    `${MARKER} deleted`,
    `!${MARKER}`,
    `shown: ${MARKER}`,
    'shown',
    'text',
    'eo',
    'F',
    'F_002',
    `F_001_${MARKER}`,
  ],
  customValues: [
    'open=second',
    '!open',
    `remark~${MARKER}`,
    'link',
    MARKER,
    `${MARKER}=${MARKER}`,
    `!${MARKER}`,
  ],
  query: QUERIES,
  Int: [YEAR],
  Boolean: [true, false],
  LocalDate: [`${YEAR}-01-01`, '9999-01-01'],
});

/** Gaining a link or a private note does raise a record's version, and a file that is moved is converted again. */
const comparable = (answers) =>
  JSON.parse(
    JSON.stringify(answers, (key, value) =>
      ['version', 'updatedAt', 'convertedAt'].includes(key) ? undefined : value,
    ),
  );

/** A record that gains a link to a secret, while that is still public, has changed for the public too. */
const withoutTimes = (text) => text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|tag="005">[\d.]+/g, '');

/** Even with an admin's token, a page is the public's. */
async function pagesAt(site, paths, sent = admin.headers) {
  // One at a time, since a busy server refuses a client whose requests queue for too long.
  const pages = [];
  for (const path of paths) pages.push(await openPage(site, path, sent));
  return pages.map(({ status, headers, html }, place) => [
    paths[place],
    status,
    headers.location,
    withoutTimes(html).replaceAll(`${paths[place]}?lang=`, ''),
  ]);
}

const shownPaths = () => [
  '/',
  ...[
    '',
    'q=shown',
    `q=${MARKER}`,
    'code=F',
    'code=F_002',
    `year_to=${YEAR}`,
    'has_cover=true',
    `custom_values=${MARKER}`,
    `keywords=${MARKER}&facet=subject:${MARKER}&exclude=genre:${MARKER}`,
    'all=author',
    ...QUERIES.map((query) => `q=${encodeURIComponent(query)}`),
  ].map((query) => `/search?${query}`),
  `/search/files?q=${MARKER}`,
  '/search/files?q=shown',
  ...['biblatex', 'ris', 'csl-json', 'marcxml', 'json-ld'].flatMap((format) =>
    [shown.work, shown.manifestation, shown.fonds].map((id) => `/records/${id}?format=${format}`),
  ),
  ...[
    MARKER,
    'shown',
    'cql.allRecords=1',
    `dc.contributor=${MARKER}`,
    `dc.identifier=${MARKER}`,
    `dc.date=${YEAR}`,
    `shown not dc.subject=${MARKER}`,
  ].map((query) => `/sru?query=${encodeURIComponent(query)}&recordSchema=dc`),
  '/robots.txt',
  '/sitemap.xml',
  '/sitemap-00000000-0000-0000-0000-000000000000.xml',
  // The whole list rightly reports the secret fonds as deleted, since they were public for a moment.
  `/oai?verb=ListRecords&metadataPrefix=ead&set=archive:${shown.fonds}`,
  '/oai?verb=ListRecords&metadataPrefix=oai_dc&set=shown',
  ...['new', 'authors', 'tags', 'series', `search?query=${MARKER}`].map((feed) => `/opds/v2/${feed}`),
  ...[...Object.values(shown), 'F_002', `F_001_${MARKER}`].map((key) => `/records/${key}`),
  ...['names', 'subjects', 'series', 'titles'].flatMap((index) => [
    `/browse/${index}`,
    `/browse/${index}?from=z`,
  ]),
  `/records/${shown.work}?facet=language:eo`,
  '/books/author-shown/shown',
  `/books/author-shown/${MARKER}-hidden`,
];

const WITH_FIELDS = [
  'WORK',
  'EXPRESSION',
  'MANIFESTATION',
  'AGENT',
  'SERIES',
  'FONDS',
  'CORPUS',
  'COLLECTION',
  'ITEM',
  'FILE',
];

async function plantShown(catalogue) {
  await addField(admin, 'open', 'CHOICE', { kinds: WITH_FIELDS, choices: ['first', 'second'] });
  await addField(admin, 'remark', 'TEXT', { kinds: WITH_FIELDS });
  await addField(admin, 'link', 'LINK', { kinds: WITH_FIELDS, linkKind: 'AGENT', isRepeated: true });
  await catalogue.import(
    '@unpublished{k, author={Shown Author}, title={Shown}, keywords={shown}, series={Shown}, library={Shown}, doi={10.1000/1}}',
  );
  const { id, expression, credits, series, items } = await catalogue.entry(
    'k',
    'id expression { id work { id } } credits { agent { id } } series { series { id } } items { nodes { id } }',
  );
  await admin.edit('agentNameAdd', {
    id: credits[0].agent.id,
    input: { name: 'Shown Pen', nameKind: 'PSEUDONYM' },
  });
  await admin.edit('expressionUpdate', { id: expression.id, input: { serialised: true } });
  await admin.edit('genreAdd', { id: expression.work.id, input: 'shown' });
  await admin.edit('workUpdate', {
    id: expression.work.id,
    input: { subjects: ['shown', 'shown too'], genres: ['shown', 'shown too'] },
  });
  // Field 667 is a note for the staff, which stays in the stored record.
  const secret = `667   $a${MARKER}`;
  await catalogue.import({
    'authorities.mrc': mrc(
      authority(1, '100 1 $aAuthor, Shown', '500 1 $aFriend, Shown', secret),
      authority(2, '150   $ashown', '550   $ashown too', secret),
      authority(3, '155   $ashown', '555   $ashown too', secret),
      authority(4, `150   $a${MARKER}`, `450   $a${MARKER} variant`),
      authority(5, '100 1 $aFriend, Shown', '500 1 $aAuthor, Shown', secret),
    ),
  });
  await admin.mutate('harvestSetSave', {
    input: { spec: 'shown', name: 'Shown', search: { query: `shown OR ${MARKER}` } },
  });
  namesake = await admin.create('agent', { name: 'S. Author' });
  const fonds = await admin.create('fonds', { code: 'F' });
  const corpus = await admin.create('corpus', { parentId: fonds });
  const collection = await admin.create('collection', { parentId: corpus });
  return {
    manifestation: id,
    expression: expression.id,
    work: expression.work.id,
    agent: credits[0].agent.id,
    series: series[0].series.id,
    item: items.nodes[0].id,
    fonds,
    corpus,
    collection,
    file: (await admin.upload(items.nodes[0].id, 'shown.txt', 'Shown')).id,
  };
}

/** One of each kind of record, each linked to the public ones in every way, and then withdrawn. */
async function plantSecrets({ address, database }, how, withdraw) {
  const text = `${MARKER} ${how}`;
  const make = async (noun, input) => {
    const id = await admin.create(noun, {
      information: text,
      ...custom({ open: 'second', remark: text }),
      ...input,
    });
    secretIds.push(id);
    return id;
  };
  const linked = {
    title: text,
    date: String(YEAR),
    contributions: [{ agentId: shown.agent, role: 'AUTHOR', creditedAs: text }],
  };
  const identified = { ...linked, identifiers: [{ scheme: 'x', value: MARKER }] };
  const listed = {
    ...identified,
    tags: [MARKER, `shown: ${MARKER}`, 'shown'],
    series: [{ seriesId: shown.series, number: text }],
  };
  const { itemTypes } = await admin.query('{ itemTypes { id } }');

  const texts = { notes: [{ text }], reviews: [{ source: text, text }] };
  const story = {
    ...texts,
    alternativeTitles: [{ title: `${text} too` }],
    synopses: [{ text }],
    genres: [MARKER, `shown: ${MARKER}`],
  };

  const agent = await make('agent', {
    ...texts,
    name: text,
    names: [{ name: 'Shown Pen', nameKind: 'PSEUDONYM' }],
    tags: [MARKER],
    agentRelations: [{ relatedAgentId: shown.agent, agentRelationType: 'FAMILY', description: text }],
  });
  const series = await make('series', {
    ...story,
    name: text,
    parentId: shown.series,
    creatorId: shown.agent,
    tags: [MARKER],
  });
  const work = await make('work', {
    ...listed,
    ...story,
    subjects: [MARKER],
    ratings: [{ source: text, stars: 1 }],
    relations: [{ relatedWorkId: shown.work, relationType: 'PART_OF' }],
  });
  const under = await make('manifestation', {
    ...listed,
    hostId: shown.manifestation,
    printingOfId: shown.manifestation,
    contents: [{ expressionId: shown.expression, firstPage: text }],
    expressionId: await make('expression', { ...linked, workId: work }),
  });
  await make('item', { ...identified, manifestationId: under });
  const expression = await make('expression', {
    ...linked,
    workId: shown.work,
    signedAs: text,
    language: 'eo',
    variantOfId: shown.expression,
    variantKinds: ['EPISODE'],
  });
  const edition = await make('manifestation', {
    ...listed,
    expressionId: shown.expression,
    citationKey: MARKER,
    contributions: [{ agentId: shown.agent, role: 'PUBLISHER', creditedAs: text }],
    otherNames: [text],
    places: [text],
  });
  const fonds = await make('fonds', { ...identified, code: text });
  const corpus = await make('corpus', { ...identified, parentId: shown.fonds });
  await make('item', { ...identified, parentId: await make('collection', { parentId: corpus }) });
  const booklet = await make('item', { ...identified, parentId: shown.item, typeId: itemTypes[0].id });
  const marked = await make('item', { parentId: corpus, markers: [{ startSeconds: 1, title: text }] });
  const scan = await admin.upload(booklet, `${text}.png`, png(text), '&public=true');
  const words = await admin.upload(marked, `${text}.txt`, text, '&public=true');
  await makeDerivatives(database);
  secretIds.push(scan.id, words.id);
  const derived = [
    `/derivatives/${scan.id}/thumbnail.jpg`,
    `/iiif/images/${scan.id}/info.json`,
    `/iiif/images/${scan.id}/full/max/0/default.jpg`,
    `/iiif/${booklet}/manifest`,
    `/iiif/${corpus}/manifest`,
    `/items/${marked}/markers.vtt`,
  ].map((path) => address + path);
  for (const url of derived) expect([url, (await admin.get(url)).status]).toEqual([url, 200]);
  secretAddresses.push(scan.url, words.url, ...derived);
  for (const owner of [work, agent]) {
    const { id, url } = await admin.uploadCover(owner, `${text}.png`, png(text + owner));
    await admin.edit('coverAdd', { id: shown.manifestation, at: 0, input: { fileId: id } });
    secretIds.push(id);
    secretAddresses.push(url);
  }
  await admin.edit('contentsEntryAdd', {
    id: shown.manifestation,
    input: { expressionId: expression, firstPage: text },
  });
  await admin.edit('workRelationAdd', {
    id: shown.work,
    input: { relatedWorkId: work, relationType: 'ADAPTED_FROM' },
  });
  const roots = [agent, series, work, expression, edition, fonds, corpus, booklet];
  if (how === 'hidden') {
    // Items that are public on one side only.
    await make('item', { title: text, parentId: fonds, manifestationId: shown.manifestation });
    await make('item', { title: text, parentId: shown.corpus, extension: MARKER, manifestationId: edition });
  }

  for (const level of ['work', 'expression', 'manifestation', 'fonds', 'item']) {
    await admin.edit('contributionAdd', {
      id: shown[level],
      at: 0,
      input: { agentId: agent, role: 'AUTHOR', creditedAs: text },
    });
  }
  await admin.edit('contributionAdd', {
    id: shown.manifestation,
    input: { agentId: agent, role: 'PUBLISHER' },
  });
  await admin.edit('contributionAdd', {
    id: shown.expression,
    input: { agentId: agent, role: 'TRANSLATOR' },
  });
  for (const id of [shown.work, shown.manifestation])
    await admin.edit('seriesMembershipAdd', { id, at: 0, input: { seriesId: series, number: text } });
  if (how === 'hidden')
    await admin.edit('manifestationUpdate', { id: shown.manifestation, input: { hostId: edition } });
  else await admin.edit('seriesUpdate', { id: shown.series, input: { creatorId: agent } });
  await admin.edit('workUpdate', { id: shown.work, input: custom({ link: agent }) });
  for (const id of roots) await withdraw(id);
}

async function plantPrivateData(catalogue) {
  await addField(admin, MARKER, 'CHOICE', { kinds: WITH_FIELDS, choices: [MARKER], isPrivate: true });
  await put(admin, { [MARKER]: { work: { title: MARKER, visibility: 'HIDDEN' } } }, { source: MARKER });
  for (const [noun, id] of Object.entries(shown)) {
    await admin.edit(`${noun}Update`, { id, input: { information: MARKER } });
    const ofItem = noun === 'item' ? { provenance: MARKER, originalPath: MARKER } : {};
    await admin.edit(`${noun}Update`, {
      id,
      input: { information: null, privateNote: MARKER, ...custom({ [MARKER]: MARKER }), ...ofItem },
    });
  }
  await admin.edit('corpusUpdate', { id: shown.corpus, input: { extension: `${MARKER}2` } });
  await admin.edit('corpusUpdate', { id: shown.corpus, input: { extension: '001' } });
  await catalogue.import(`@unpublished{k, author={Shown Author}, title={Shown}, keywords={shown}, series={Shown}, library={Shown}, doi={10.1000/1},
    annote={${MARKER}}, filename={${MARKER}}, unknown={${MARKER}}}`);
  const earlier = await admin.upload(shown.item, `${MARKER}.txt`, MARKER, '&public=true');
  await makeDerivatives(catalogue.database);
  await admin.edit('recordRevert', {
    id: shown.item,
    toVersion: (await admin.read('Item', shown.item, 'version')).version - 1,
  });
  const [folder, device] = [
    await admin.create('folder', { name: MARKER }),
    await admin.create('device', { name: MARKER }),
  ];
  await admin.edit('fileMove', { id: shown.file, folderId: folder });
  await admin.edit('deviceLinkAdd', { id: shown.file, input: device });
  await admin.edit('folderLinkAdd', { id: shown.agent, input: folder });
  // Both agents are public, so only the rule for the mark itself hides it.
  await admin.edit('recordMarkDifferent', { id: shown.agent, otherId: namesake });
  await verifyFiles(catalogue.database, () => undefined);
  secretIds.push(earlier.id, folder, device, admin.id);
  secretAddresses.push(earlier.url);
  const informant = await admin.create('agent', { name: `${MARKER} informant` });
  await admin.create('fonds', {
    code: `${MARKER} interviews`,
    visibility: 'HIDDEN',
    contributions: [{ agentId: informant, role: 'AUTHOR' }],
  });
  secretIds.splice(1, 0, informant);
  const { agentRelations } = (
    await admin.query(`{ agent(id: "${shown.agent}") { agentRelations { relatedAgent { id } } } }`)
  ).agent;
  // A relation from a public agent must neither show the informant nor publish them.
  await admin.edit('agentUpdate', {
    id: shown.agent,
    input: {
      agentRelations: [
        { relatedAgentId: agentRelations[0].relatedAgent.id, agentRelationType: 'ASSOCIATE' },
        { relatedAgentId: informant, agentRelationType: 'FAMILY', description: MARKER },
      ],
    },
  });
  await admin.mutate('userInvite', { input: { email: `${MARKER}@x.example`, role: 'READER' } });
  await admin.mutate('apiTokenCreate', { input: { name: MARKER } });
  // It stays turned off, so the walk asks no source.
  await admin.create('lookupSource', {
    name: MARKER,
    protocol: 'SRU',
    url: `${catalogue.address}/${MARKER}`,
  });
}

/** An upload, a dry run with its report and review, and the downloads of an export and of a backup. */
async function plantJobs(catalogue) {
  const uploadIds = await uploaded(admin, {
    [`${MARKER}.bib`]: `@book{${MARKER}, title={${MARKER}}, author={Shown Author}}\n@book{${MARKER}`,
  });
  const jobs = [
    await ran(catalogue, admin, 'importStart', { input: { uploadIds, dryRun: true } }),
    await ran(catalogue, admin, 'exportStart', { input: { format: 'csv', includeHidden: true } }),
    await ran(catalogue, admin, 'backupStart'),
  ];
  expect(jobs.map(({ status }) => status)).toEqual(['DONE', 'DONE', 'DONE']);
  const resumable = await fetch(`${catalogue.address}/resumable-uploads`, {
    method: 'POST',
    headers: {
      ...admin.headers,
      'tus-resumable': '1.0.0',
      'upload-length': '1',
      'upload-metadata': `name ${btoa(MARKER)}`,
    },
  });
  resumableAddress = catalogue.address + resumable.headers.get('location');
  secretIds.push(...uploadIds, ...jobs.map(({ id }) => id));
  secretAddresses.push(
    `${catalogue.address}/files/${uploadIds[0]}`,
    `${catalogue.address}/uploads/${uploadIds[0]}`,
  );
  downloadAddresses.push(
    ...jobs.flatMap(({ download }) => download?.url ?? []),
    `${catalogue.address}/jobs/${uploadIds[0]}/download`,
  );
}

/** Declares the tests. Each of the `walkers` asks every question: the reader with a token, and the contributor with a session. */
export function testLeaks(walkers) {
  quickPasswords();

  const catalogue = sharedCatalogue(async (made) => {
    admin = await made.signedIn('ADMIN', MARKER);
    const contributor = await made.signedIn('CONTRIBUTOR');
    viewers = {
      nobody: made,
      reader: await made.signedIn('READER'),
      contributor: { ...(await sessionOf(made, contributor)), token: contributor.token },
    };
    shown = await plantShown(made);
    await makeDerivatives(made.database);
    pagesBefore = await pagesAt(made, shownPaths());
    membersPagesBefore = await pagesAt(made, shownPaths(), {
      cookie: (await sessionOf(made, viewers.reader)).cookie,
    });
    dumpBefore = contentOf(await dumpOf(made));
    before = {};
    for (const name of walkers)
      before[name] = await walkSchema(unlimited(catalogue, viewers[name]), probes(Object.values(shown)));
    await plantSecrets(made, 'hidden', (id) =>
      admin.edit('recordSetVisibility', { id, visibility: 'HIDDEN' }),
    );
    await plantSecrets(made, 'deleted', (id) => admin.edit('recordDelete', { id, withDescendants: true }));
    await plantPrivateData(made);
    await plantJobs(made);
  });

  test.each(walkers)('%s gets the same answers as before there were secrets', async (name) => {
    const after = await walkSchema(
      unlimited(catalogue, viewers[name]),
      probes([...Object.values(shown), ...secretIds]),
    );
    expect(JSON.stringify(Object.values(after))).not.toMatch(
      new RegExp([MARKER, ...secretIds].join('|'), 'i'),
    );
    for (const [question, answer] of Object.entries(after)) {
      const codes = (answer.errors ?? []).map(({ extensions }) => extensions.code);
      expect([question, codes.filter((code) => code !== 'UNAUTHENTICATED' && code !== 'FORBIDDEN')]).toEqual([
        question,
        [],
      ]);
      if (question in before[name])
        expect([question, comparable(answer)]).toEqual([question, comparable(before[name][question])]);
      else
        expect([
          question,
          Object.values(answer.data ?? {}).filter((found) => found && found.totalCount !== 0),
        ]).toEqual([question, []]);
    }
    const { data, errors } = await viewers[name].request(PREVIEW, { ids: secretIds });
    expect([data, errors[0].extensions.code]).toEqual([
      null,
      name === 'nobody' ? 'UNAUTHENTICATED' : 'FORBIDDEN',
    ]);
    for (const url of secretAddresses) expect((await viewers[name].get(url)).status).toBe(404);
    for (const url of downloadAddresses)
      expect((await viewers[name].get(url)).status).toBe(name === 'nobody' ? 401 : 404);
    const headers = { ...viewers[name].headers, 'tus-resumable': '1.0.0' };
    expect((await fetch(resumableAddress, { method: 'HEAD', headers })).status).toBe(
      { nobody: 401, reader: 403, contributor: 404 }[name],
    );
    expect(catalogue.logged).toEqual([]);
  });

  test('the pages are as they were, and a secret has the page of what never was', async () => {
    expect(await pagesAt(catalogue, shownPaths())).toEqual(pagesBefore);
    expect(pagesBefore.filter(([, status]) => status === 200)).toHaveLength(69);
    const [[, ...never], ...secrets] = await pagesAt(
      catalogue,
      ['none', ...secretIds].map((id) => `/records/${id}`),
    );
    expect(never[0]).toBe(404);
    for (const [path, ...page] of secrets) expect([path, page]).toEqual([path, never]);
  });

  test('a search that is limited to a secret has the page of one limited to what never was', async () => {
    const pageFor = async (id) => {
      const limits = `facet=author:${id}&facet=publisher:${id}&exclude=fonds:${id}&work=${id}&series_id=${id}`;
      return (await openPage(catalogue, `/search?${limits}`)).html.replaceAll(id, 'ID');
    };
    const never = await pageFor(randomUUID());
    expect(never).toContain('not in the catalogue');
    for (const id of secretIds.slice(0, 14)) expect(await pageFor(id)).toBe(never);
  });

  test('the dump is as it was', async () => {
    expect(contentOf(await dumpOf(catalogue))).toEqual(dumpBefore);
    expect(dumpBefore.at(-1).records).toBe(12);
    expect(await dumpOf(catalogue, admin)).toContain(`"customValues":[{"field":"${MARKER}"`);
  });

  test('a contributor who prepares a deposit cannot tell a secret unit from one that never was', async () => {
    const placementsOf = async (files) =>
      (await viewers.contributor.mutate('depositPrepare', { files, dryRun: true }, PLACEMENTS)).placements;
    const never = await placementsOf([{ name: 'none_001.wav' }, { name: 'a.wav', parentId: randomUUID() }]);
    const names = [`${MARKER} hidden_001.wav`, `${MARKER} deleted_001.wav`, `${MARKER} hidden.wav`];
    expect(await placementsOf(names.map((name) => ({ name })))).toEqual(names.map(() => never[0]));
    expect(await placementsOf(secretIds.map((parentId) => ({ name: 'a.wav', parentId })))).toEqual(
      secretIds.map(() => never[1]),
    );
  });

  describe('with a session', () => {
    test.each(['EDITOR', 'ADMIN'])(
      'an %s gets what they do with a token, and only from our own pages',
      async (role) => {
        const user = await catalogue.signedIn(role);
        const session = await sessionOf(catalogue, user);
        const nodes = secretIds.map(
          (id, place) => `n${place}: node(id: "${id}") { ... on CatalogueRecord { label privateNote } }`,
        );
        const query = `{ ${nodes.join(' ')} staff { nodes { name email } } catalogue { lastBackupAt } }`;
        const answer = await session.query(query);
        expect(answer).toEqual(await user.query(query));
        expect(JSON.stringify(answer)).toContain(`${MARKER} hidden`);
        const forAdmins = [
          answer.staff.nodes[0].email,
          answer.catalogue.lastBackupAt,
          (await session.request('{ users { totalCount } }')).data,
        ];
        expect(forAdmins.map(Boolean)).toEqual(Array(3).fill(role === 'ADMIN'));

        const { cookie } = session;
        for (const headers of [
          { cookie },
          { cookie, 'pressmark-session': 'optional', 'sec-fetch-site': 'same-site' },
        ])
          expect(
            Object.values((await post(catalogue, `{ ${nodes.join(' ')} }`, {}, headers)).data).filter(
              Boolean,
            ),
          ).toEqual([]);
      },
    );

    test.each(['reader', 'contributor'])('a %s gets no more than with a token', async (name) => {
      const { cookie, query } = await sessionOf(catalogue, viewers[name]);
      const nodes = secretIds.map((id, place) => `n${place}: node(id: "${id}") { id }`);
      expect(Object.values(await query(`{ ${nodes.join(' ')} }`)).filter(Boolean)).toEqual([]);
      for (const url of [...secretAddresses, ...downloadAddresses])
        expect((await catalogue.get(url, { cookie })).status).toBe(404);
      const exported = await catalogue.get(`${catalogue.address}/search?format=csv`, { cookie });
      expect([exported.status, await exported.text()]).toEqual([200, expect.not.stringContaining(MARKER)]);
    });

    test.each(['EDITOR', 'ADMIN'])("the pages of an %s are a reader's, but for a link", async (role) => {
      const { cookie } = await sessionOf(catalogue, await catalogue.signedIn(role));
      const pages = await pagesAt(catalogue, shownPaths(), { cookie });
      for (const page of pages) page.push(page.pop().replace(/<p class="edit">.*<\/p>/, ''));
      expect(pages).toEqual(membersPagesBefore);
      const paths = ['none', ...secretIds.slice(0, 3)].map((id) => `/records/${id}`);
      expect(await pagesAt(catalogue, paths, { cookie })).toEqual(await pagesAt(catalogue, paths));
    });
  });

  return catalogue;
}

/** Shows that the walk can find what it looks for. */
export function testWalkFindsSecrets(catalogue) {
  test('the same walk shows an admin the secrets, without an error', async () => {
    const answers = Object.values(
      await walkSchema(unlimited(catalogue, admin), {
        ...probes([shown.work, secretIds[0], secretIds.at(-9)]),
        String: [MARKER],
      }),
    );
    expect(answers.flatMap(({ errors = [] }) => errors)).toEqual([]);
    const text = JSON.stringify(answers);
    for (const field of [
      'title',
      'privateNote',
      'provenance',
      'creditedAs',
      'path',
      'email',
      'before',
      'annote',
      'file',
      'code',
    ]) {
      expect(text).toMatch(new RegExp(`"${field}":"[^"]*${MARKER}`));
    }
    expect(text).toContain('"notDuplicates":[{"__typename":"NotDuplicate"');
    expect(text).toContain('"lookalikes":[{"__typename":"Lookalike"');
    expect(text).not.toMatch(/scrypt|secretHash/);
  });
}
