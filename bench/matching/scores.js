// Scores what an import made of labelled records.
const { groupBy } = require('../../dist/src/values/collections');
const { keyOfMainTitle } = require('../../dist/src/values/work-titles');

const pairsSharing = (items, keyOf) =>
  [...groupBy(items, keyOf).values()].reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0);

/** Over all pairs of labelled items: a pair is right if it shares both its label and its work. */
function pairScores(items) {
  const labelled = items.filter(({ label, workId }) => label && workId);
  const right = pairsSharing(labelled, ({ workId, label }) => `${workId} ${label}`);
  const [joined, expected] = [
    pairsSharing(labelled, ({ workId }) => workId),
    pairsSharing(labelled, ({ label }) => label),
  ];
  return {
    count: labelled.length,
    precision: joined ? right / joined : 1,
    recall: expected ? right / expected : 1,
  };
}

const keyOf = (title) => keyOfMainTitle(title.replace(/[.,;]$/, ''));

/**
 * Over the records whose contained works were annotated. A link is right if its work has the title of one of those, or the
 * title that the annotators say it has in this book. An annotated work is found if a link has it, and a link under a
 * translated title finds one.
 */
function containedScores(items) {
  const annotated = items.filter(({ contained }) => contained?.length > 1);
  const [links, occurrences] = [[], []];
  for (const { contained, printedTitles, linked } of annotated) {
    for (const { workId, titles } of linked) {
      const keys = titles.map(keyOf);
      const entry = contained.find(({ title }) => keys.includes(keyOf(title)));
      links.push({
        titles,
        isRight: entry !== undefined || printedTitles.some((title) => keys.includes(keyOf(title))),
      });
      if (entry) occurrences.push({ workId, label: entry.label });
    }
  }
  const right = links.filter(({ isRight }) => isRight).length;
  const count = annotated.reduce((sum, { contained }) => sum + contained.length, 0);
  return {
    count,
    precision: right / links.length,
    recall: right / count,
    acrossBooks: pairScores(occurrences),
    wrong: links.filter(({ isRight }) => !isRight),
  };
}

module.exports = { containedScores, pairScores };
