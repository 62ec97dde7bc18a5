// Editors and readers at work while a long write runs, and what they are promised.
const { randomUUID } = require('node:crypto');
const { setTimeout: sleep } = require('node:timers/promises');
const { judge, percentile, repeat } = require('./client');

const EDITORS = 15;
const EDITOR_PAUSE_MS = Number(process.env.EDITOR_PAUSE_MS ?? 1000);

const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;

/** Saves a change to a record as soon as the long write has locked it. */
async function collide({ database }, editor, id, signal) {
  const isFree = async () =>
    (await database.rows('SELECT FROM record WHERE id = $1 FOR SHARE SKIP LOCKED', [id])).length;
  while (!signal.aborted && (await isFree())) await sleep(1000);
  return editor.save('manifestationUpdate', { id, input: { subtitle: 'Edited' } }, 'manifestation');
}

/**
 * Runs `work`, and resolves to its result. The editors credit the people of `books`. `lockedId` is a manifestation that the
 * work changes, and `name` is what an editor who collides with it must be told.
 */
async function besideEditors(site, { title, name, books, lockedId }, work) {
  const editors = await site.editors(EDITORS + 1);
  const [collider] = editors.splice(EDITORS);
  const fondsId = await collider.mustSave('fondsCreate', { input: { code: randomUUID() } }, 'fonds');
  const ended = new AbortController();
  const edit = (editor, number) => (count) => {
    if (count % 3 === 2)
      return editor.save('itemCreate', { input: { parentId: fondsId, title: 'Reel' } }, 'item');
    const { authors, publisher } = books[((count * EDITORS + number) * 7919) % books.length];
    const input = {
      title: `Notebook ${number} of ${count}`,
      authors: authors.map(({ family, given }) => ({ name: `${family}, ${given}` })),
      publishers: [{ name: publisher }],
    };
    return editor.save('bookCreate', { input }, 'manifestation');
  };
  const reader = site.client('127.0.0.2');
  const start = performance.now();
  const [[result, ms], collision, reads, ...saves] = await Promise.all([
    work()
      .finally(() => ended.abort())
      .then((outcome) => [outcome, performance.now() - start]),
    collide(site, collider, lockedId, ended.signal),
    repeat(ended.signal, (count) => reader.send(['/healthz', '/', `/records/${lockedId}`][count % 3]), 250),
    ...editors.map((editor, number) => repeat(ended.signal, edit(editor, number), EDITOR_PAUSE_MS)),
  ]);

  const saved = saves.flat();
  const failed = saved.filter(({ id }) => !id);
  console.log(`${title}, in ${seconds(ms)}, beside ${EDITORS} editors:`);
  judge(
    failed.length === 0,
    `${failed.length} of ${saved.length} saves failed ${JSON.stringify(failed[0]) ?? ''}`,
    0,
  );
  const [median, most, all100] = [0.5, 0.95, 1].map((share) => percentile(saved, share));
  judge(
    most <= 2000,
    `half took at most ${seconds(median)}, and 95% at most ${seconds(most)}`,
    '95% within 2 s',
  );
  judge(all100 <= 10_000, `the slowest took ${seconds(all100)}`, '10 s');
  const failedReads = reads.filter(({ status }) => status !== 200).length;
  judge(failedReads === 0, `${failedReads} of ${reads.length} pages and health checks failed`, 0);
  const message = collision.userError?.message ?? 'it was saved';
  judge(
    collision.ms <= 5000 && message.includes(name),
    `a colliding save was answered in ${seconds(collision.ms)}: ${message}`,
    `within 5 s, naming the ${name}`,
  );
  return result;
}

module.exports = { besideEditors, seconds };
