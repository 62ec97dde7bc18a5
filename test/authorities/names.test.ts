import { aid, messages } from '../ead/finding-aids';
import { collection, mrc, recordMrk, recordXml } from '../marc/records';
import { catalogueForEach, newCatalogue } from '../support/catalogue';
import { contentOf, dumpOf, importDump } from '../support/dumps';
import { openPage } from '../support/pages';
import { agentsOf, authority, book, eac, labelsOf, undoLastRun } from './records';

const catalogue = catalogueForEach();

const DETAILS = `agentType dates names { name } identifiers { scheme value } notes { noteType text }
  agentRelations { description agentRelationType description relatedAgent { label } }`;

const marsh = (...more) =>
  authority(
    1,
    '010   $an  79-21164 ',
    '024 7 $a0000 0001 2146 438X$2isni',
    '024 7 $aQ42$2wikidata',
    '100 1 $aMarsh, Edith,$d1870-1932',
    '400 1 $aReed, Edith,$d1870-1932',
    '400 1 $aMarsh, E.',
    '510 2 $wr$iEmployer:$aSalt Society',
    ...more,
  );

test('a MARC authority record describes its agent, in any serialisation, and only once', async () => {
  const records = [marsh('678 0 $aA walker.'), authority(2, '100 1 $aMarsh, Edith,$d1870-1932.$tSalt road')];
  const empty = await catalogue.snapshot();
  expect(await catalogue.import({ 'a.mrc': mrc(...records) }, { dryRun: true })).toMatchObject({
    created: 1,
  });
  expect(await catalogue.snapshot()).toEqual(empty);
  const report = await catalogue.import({ 'a.mrc': mrc(...records) });
  expect(messages(report)).toMatch(
    /^Passed over 1 authority record for the title of a work, starting with record 2/,
  );
  const [edith, society] = await agentsOf(catalogue, DETAILS);
  expect(edith).toMatchObject({
    dates: '1870-1932',
    names: [{ name: 'Edith Marsh' }, { name: 'Edith Reed' }, { name: 'E. Marsh' }],
    identifiers: [
      { scheme: 'isni', value: '000000012146438X' },
      { scheme: 'wikidata', value: 'Q42' },
      { scheme: 'lcnaf', value: 'n79021164' },
      { scheme: 'authority', value: '(Quay)1' },
    ],
    notes: [{ noteType: 'biography', text: 'A walker.' }],
    agentRelations: [
      { agentRelationType: 'ASSOCIATE', description: 'Employer', relatedAgent: { label: 'Salt Society' } },
    ],
  });
  const page = await openPage(catalogue, `/records/${edith.id}`);
  expect([page.linkTo('Q42'), page.linkTo('Salt Society')]).toEqual([
    'https://www.wikidata.org/wiki/Q42',
    `/records/${society.id}`,
  ]);
  expect((await openPage(catalogue, `/records/${society.id}`)).text).toMatch(/Associated with ?Edith Marsh/);

  const stored = await catalogue.snapshot();
  expect(await catalogue.import({ 'a.mrc': mrc(...records) })).toMatchObject({ read: 1, unchanged: 1 });
  expect(await catalogue.snapshot()).toEqual(stored);
  await catalogue.import({ 'b.xml': collection(recordXml(records[0])) });
  await catalogue.import({ 'c.mrk': recordMrk(records[0]) });
  expect(await agentsOf(catalogue, DETAILS)).toMatchObject([edith, society]);
});

test('a corrected record withdraws what it gave, keeps what an editor changed, and can be undone', async () => {
  await catalogue.import({ 'a.mrc': mrc(marsh('400 1 $aWrong, Edith', '678 0 $aA walker.')) });
  const [{ id }] = await agentsOf(catalogue);
  await (await catalogue.editor()).edit('agentUpdate', { id, input: { dates: '1871-1932' } });
  const before = await agentsOf(catalogue, DETAILS);
  const report = await catalogue.import({ 'a.mrc': mrc(marsh('678 0 $aA sailor.')) });
  expect([report.updated, messages(report)]).toEqual([1, 'These stay as an editor left them: dates.']);
  expect((await agentsOf(catalogue, DETAILS))[0]).toMatchObject({
    dates: '1871-1932',
    names: { length: 3 },
    notes: [{ text: 'A sailor.' }],
  });
  await undoLastRun(catalogue);
  expect(await agentsOf(catalogue, DETAILS)).toEqual(before);

  const [dump, other] = [await dumpOf(catalogue, await catalogue.editor()), await newCatalogue()];
  await importDump(other, dump);
  expect(contentOf(await dumpOf(other, await other.editor()))).toEqual(contentOf(dump));
  expect(await dumpOf(catalogue)).not.toContain('LDR');
});

test('a variant name takes its books to the heading, but initials and other dates do not', async () => {
  const books = mrc(
    book(1, 'Tides', '100 1 $aReed, Edith'),
    book(2, 'Tides', '100 1 $aMarsh, Edith'),
    book(3, 'Pools', '100 1 $aMarsh, E.'),
  );
  const first = await newCatalogue();
  await first.import({ 'a.mrc': mrc(marsh()), 'b.mrc': books });
  await catalogue.import({ 'b.mrc': books });
  await catalogue.import({ 'a.mrc': mrc(marsh()) });
  for (const site of [first, catalogue]) {
    await site.import({ 'c.mrc': mrc(book(4, 'Reefs', '100 1 $aReed, Edith,$d1950-')) });
    expect(await agentsOf(site, 'works { totalCount }')).toMatchObject(
      ['E. Marsh', 'Edith Marsh', 'Edith Reed']
        .map((label) => ({ label, works: { totalCount: 1 } }))
        .concat({ label: 'Salt Society', works: { totalCount: 0 } }),
    );
  }
});

test('a finding aid finds its creator by number, whichever file comes first', async () => {
  const relation = `<description><biogHist><p>Founded by walkers.</p></biogHist></description><relations>
    <cpfRelation cpfRelationType="temporal-earlier" xlink:href="QUAY_000002"><relationEntry>Salt Club (1850-1890)</relationEntry>
      <descriptiveNote><p>@isSuccessorOf@ After a quarrel.</p></descriptiveNote></cpfRelation>
    <cpfRelation cpfRelationType="identity" xlink:href="http://viaf.org/viaf/77"><relationEntry>Salt</relationEntry></cpfRelation></relations>`;
  const files = [
    { 'a.xml': eac('QUAY_000001', 'corporateBody', ['Royal Salt Society (1890-....)', 'RSS'], relation) },
    {
      'f.xml': aid('F', '', {
        inDid: '<origination><corpname authfilenumber="QUAY_000001">The walkers</corpname></origination>',
      }),
    },
  ];
  for (const [site, order] of [
    [catalogue, files],
    [await newCatalogue(), files.toReversed()],
  ] as const) {
    for (const file of order) await site.import(file);
    expect(await agentsOf(site, `${DETAILS} archivalUnits { totalCount }`)).toMatchObject([
      {
        label: 'Royal Salt Society',
        dates: '1890-',
        identifiers: expect.arrayContaining([{ scheme: 'viaf', value: '77' }]),
        notes: [{ noteType: 'history', text: 'Founded by walkers.' }],
        agentRelations: [{ agentRelationType: 'PREDECESSOR', description: 'After a quarrel.' }],
        archivalUnits: { totalCount: 1 },
      },
      { label: 'Salt Club', dates: '1850-1890' },
    ]);
  }
  await catalogue.import({ 'b.xml': eac('QUAY_000002', 'corporateBody', ['Old Salt Club']) });
  expect(await labelsOf(catalogue)).toEqual(['Old Salt Club', 'Royal Salt Society']);
});

test("EAC-CPF 2.0 and AtoM's sheet are read, and a faulty record costs only itself", async () => {
  const report = await catalogue.import(
    {
      'a.xml': `<eac xmlns="https://archivists.org/ns/eac/v2"><control><recordId>7</recordId></control><cpfDescription><identity>
        <entityType value="person"/><nameEntry><part>Ash, Annie</part></nameEntry>
        <nameEntry status="authorized"><part localType="forename">Ann</part><part localType="surname">Ash</part></nameEntry></identity>
        <description><biogHist audience="internal"><p>Secret.</p></biogHist></description>
        <relations><relation><targetEntity targetType="person"><part>Beech, Bob</part></targetEntity><relationType>family</relationType></relation></relations>
        </cpfDescription></eac>`,
      'b.xml': `<all>${eac('8', 'ship', ['Gull'])}\n${eac('9', 'family', [])}</all>`,
      'c.csv': `typeOfEntity,authorizedFormOfName,otherFormsOfName,datesOfExistence,history
Person,"Beech, Bob",Robert Beech|NULL,1940 - 2020,A fiddler.\nPerson,,,1900,\nShip,Gull,,,`,
      'd.mrc': mrc(
        authority(1, '400 1 $aNobody, Ann'),
        authority(2, '110 2 $aQuay Press'),
        authority(2, '110 2 $aOther Press'),
        authority(3, '110 2 $aQuay Press.'),
      ),
    },
    { batchSize: 1 },
  );
  expect(report.problems.map(({ where, message }) => `${where}: ${message}`)).toEqual([
    expect.stringMatching(/^line 1: .*"ship" is none of person/),
    expect.stringMatching(/^line 6: .*no <nameEntry>/),
    expect.stringMatching(/^line 3: .*no authorized form of name/),
    expect.stringMatching(/^line 4: .*"Ship" is none of Person/),
    expect.stringMatching(/^record 1.*without a heading/),
    expect.stringMatching(/^record 3.*the same number/),
  ]);
  expect(await agentsOf(catalogue, DETAILS)).toMatchObject([
    {
      label: 'Ann Ash',
      notes: [],
      agentRelations: [{ agentRelationType: 'FAMILY', relatedAgent: { label: 'Bob Beech' } }],
    },
    { label: 'Bob Beech', dates: '1940-2020', names: { length: 2 }, notes: [{ text: 'A fiddler.' }] },
    { label: 'Quay Press', agentType: 'ORGANISATION' },
  ]);
  await undoLastRun(catalogue);
  await catalogue.import({ 'a.mrc': mrc(marsh()) }, { hidden: true });
  expect(await labelsOf(catalogue)).toEqual([]);
});

test('an editor relates two agents, and the relation is read from both', async () => {
  const editor = await catalogue.editor();
  const whole = await editor.create('agent', { name: 'Quay Press', agentType: 'ORGANISATION' });
  const input = { agentRelations: [{ relatedAgentId: whole, agentRelationType: 'SUPERIOR' }] };
  await editor.create('agent', { name: 'Quay Maps', agentType: 'ORGANISATION', ...input });
  expect((await agentsOf(catalogue, 'inverseAgentRelations { nodes { agent { label } } }'))[1]).toMatchObject(
    {
      inverseAgentRelations: { nodes: [{ agent: { label: 'Quay Maps' } }] },
    },
  );
  expect((await openPage(catalogue, `/records/${whole}`)).text).toMatch(/Subordinate bodies ?Quay Maps/);
  expect((await editor.attempt('agentUpdate', { id: whole, input })).userErrors).toMatchObject([
    { message: expect.stringContaining('itself') },
  ]);
});

test('names that share nothing but an identifier are joined with a warning', async () => {
  const book = (name, title) => [`100 1 $a${name}$1http://viaf.org/viaf/50566653`, `245 10$a${title}`];
  const { problems } = await catalogue.import({
    'a.mrc': mrc(book('Marsh, Edith', 'Tides'), book('Marsh, E.', 'Ebb'), book('Jones, Barbara', 'Hills')),
  });
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringMatching(/Jones/) }]);
});

test('a family is an organisation, and inline markup and a translated row leave a record whole', async () => {
  const history = '<description><biogHist><p>A <span>dancing</span> club.</p></biogHist></description>';
  const { failed, problems } = await catalogue.import({
    'a.mrc': mrc(authority(1, '100 3 $aMarsh (Family :$d1400-1737)')),
    'b.xml': eac('7', 'corporateBody', ['Salt Club'], history),
    'c.csv':
      'culture,typeOfEntity,authorizedFormOfName,descriptionIdentifier\nen,Person,"Ash, Ann",A1\nfr,Personne,"Ash, Ann",A1\n',
  });
  expect([failed, problems]).toMatchObject([0, [{ severity: 'warning', where: 'line 3' }]]);
  expect(await agentsOf(catalogue, DETAILS)).toMatchObject([
    { label: 'Ann Ash' },
    { label: 'Marsh (Family : 1400-1737)', agentType: 'ORGANISATION' },
    { label: 'Salt Club', notes: [{ text: 'A dancing club.' }] },
  ]);
});
