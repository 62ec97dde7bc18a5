// Editors and readers at work while 100,000 records are imported.
const { books, take } = require('../import-inputs/books');
const { biblatexEntry, findingAid } = require('../import-inputs/files');
const { besideEditors } = require('./beside-editors');
const { judge } = require('./client');

const [EARLIER, ENTRIES, COMPONENTS] = [10_000, 90_000, 10_000];

async function duringImport(site) {
  const all = take(EARLIER + ENTRIES, books('busy'));
  await site.import({ 'library.bib': all.slice(0, EARLIER).map(biblatexEntry).join('') });
  const [{ id: correctedId }] = await site.database.rows(
    `SELECT id FROM manifestation WHERE citation_key = 'key0'`,
  );

  // The import corrects one earlier entry. Its other authors are partly in the catalogue, and partly new.
  const incoming = [{ ...all[0], note: 'Corrected.' }, ...all.slice(EARLIER + 1)];
  const files = {
    'library.bib': incoming.map(biblatexEntry).join(''),
    'papers.xml': [...findingAid(COMPONENTS, books('papers'))].join(''),
  };
  const title = `An import of ${ENTRIES + COMPONENTS} records`;
  await besideEditors(
    site,
    { title, name: 'import of library.bib', books: incoming, lockedId: correctedId },
    () => site.import(files),
  );
  const [{ doubled, merged }] = await site.database.rows(`SELECT
    (SELECT count(*) FROM (SELECT FROM agent_name JOIN record ON id = record_id WHERE identifies AND deleted_at IS NULL
      GROUP BY key HAVING count(*) > 1) names) AS doubled,
    (SELECT count(*) FROM record WHERE kind = 'Agent' AND merged_into_id IS NOT NULL) AS merged`);
  judge(
    doubled === 0,
    `${doubled} agents are doubled, after the import merged ${merged} into the editors'`,
    0,
  );
}

module.exports = { duringImport };
