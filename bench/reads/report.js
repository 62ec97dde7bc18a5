// Formats the figures as Markdown, for both the terminal and docs/performance.md.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const prettier = require('prettier');
const { dependencies } = require('../package.json');
const { chart } = require('./chart');
const { CLIENTS } = require('./load');

const DOCS = path.join(__dirname, '..', '..', 'docs');
const MARKED = /(<!-- npm run bench -- --publish writes from here -->)[^]*(<!-- to here -->)/;
const TITLES = {
  tree: "One work's tree",
  page: 'A page of 50 nested works',
  harvest: 'A harvest page of 500',
};
const TARGETS = { ratio: 2, search: 5, writes: 2, growth: 1.5, commonWord: 4, megabytes: 400 };
const [LOAD_BEFORE] = os.loadavg();

const whole = (number) => Math.round(number).toLocaleString('en');
const table = (head, rows) =>
  [head, head.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const verdict = (isMet) => (isMet ? 'met' : '**missed**');

function speeds({ questions }) {
  const rows = Object.entries(questions).map(([name, { rates, ratio, range }]) => [
    TITLES[name],
    ...[rates.pressmark, rates.postgraphile, rates.floor].map(whole),
    `${ratio.toFixed(2)} (${range.map((end) => end.toFixed(2)).join(' to ')})`,
    verdict(ratio >= TARGETS.ratio),
  ]);
  const head = ['Requests a second', 'Pressmark', 'PostGraphile', 'Floor', 'Ratio to PostGraphile (range)'];
  return table([...head, `Target: ${TARGETS.ratio}`], rows);
}

const inMilliseconds = (times) => times.map((time) => `${time.toFixed(1)} ms`);

const searchTimes = ({ searches, searched }) =>
  table(
    [
      `A faceted search in ${whole(searched)} books`,
      'Pressmark',
      'Meilisearch',
      'Times slower',
      `Target: at most ${TARGETS.search}`,
    ],
    searches.map(({ matches, milliseconds, ratio }) => [
      `${whole(matches)} matches`,
      ...inMilliseconds(milliseconds),
      ratio.toFixed(1),
      verdict(ratio <= TARGETS.search),
    ]),
  );

const writeRates = ({ writes }) =>
  table(
    ['`bookCreate`, books a second', 'Pressmark', 'Release 0.1.0', 'Ratio', `Target: ${TARGETS.writes}`],
    writes.map(({ clients, rates, ratio }) => [
      clients === 1 ? 'One client' : `${clients} clients`,
      ...rates.map(whole),
      ratio.toFixed(2),
      verdict(ratio >= TARGETS.writes),
    ]),
  );

const GROWING = {
  tree: TITLES.tree,
  selectiveSearch: 'A selective search',
  recordPage: "An edition's page",
  browsePage: 'A page of the index of names',
  picker: 'A picker of people',
  save: 'A save of an edition',
  selectiveResults: 'The results page of a selective search',
};

function growths({ growth, sizes }) {
  const row = (title, times, base, baseName, most) => {
    const ratio = times[1] / base;
    return [
      title,
      ...inMilliseconds(times),
      `${ratio.toFixed(2)} times ${baseName}`,
      `at most ${most}: ${verdict(ratio <= most)}`,
    ];
  };
  return table(
    ['Median latency', ...sizes.map((size) => `${whole(size)} manifestations`), 'The larger takes', 'Target'],
    [
      ...Object.entries(GROWING).map(([name, title]) =>
        row(title, growth[name], growth[name][0], 'the smaller', TARGETS.growth),
      ),
      row(
        'That of a word in a third of the books',
        growth.commonResults,
        growth.selectiveResults[1],
        'a selective one',
        TARGETS.commonWord,
      ),
    ],
  );
}

async function report(figures) {
  const { plan, works, postgres, growth, memory } = figures;
  const parts = [
    `${whole(works)} works and ${whole(plan.manifestations)} manifestations; medians of ${plan.rounds} rounds of ${plan.seconds} s with ${CLIENTS} clients.
${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}, Node ${process.versions.node}, PostgreSQL ${postgres}; PostGraphile ${dependencies.postgraphile} on Node ${dependencies.node}.
The load average before the run was ${LOAD_BEFORE.toFixed(1)}.`,
    speeds(figures),
    figures.searches && searchTimes(figures),
    figures.writes && writeRates(figures),
    growth && growths(figures),
    memory &&
      `The server's peak resident memory was ${whole(memory)} MB (under ${TARGETS.megabytes} MB: ${verdict(memory < TARGETS.megabytes)}).`,
  ];
  const text = await prettier.format(parts.filter(Boolean).join('\n\n'), { parser: 'markdown' });
  return { text, isMet: !text.includes(verdict(false)) };
}

function publish(text, { questions }) {
  const page = path.join(DOCS, 'performance.md');
  fs.writeFileSync(
    page,
    fs.readFileSync(page, 'utf8').replace(MARKED, (_, from, to) => `${from}\n\n${text}\n${to}`),
  );
  const groups = Object.entries(questions).map(([name, { rates }]) => ({ title: TITLES[name], rates }));
  fs.writeFileSync(path.join(DOCS, 'reads.svg'), chart(groups));
}

module.exports = { publish, report };
