// What the schema's mutations can do that the workspace does not ask of them, and why. coverage.test.ts reads this.

const rowMutations = (...lists) => lists.flatMap((list) => [`${list}Add`, `${list}Remove`, `${list}Reorder`]);
const fieldOf = (field, ...inputs) => inputs.map((input) => `${input}Input.${field}`);

export const EXEMPTIONS = [
  {
    reason: 'A form saves the whole list with its record, which does the same.',
    names: [
      ...rowMutations(
        'agentName',
        'alternativeTitle',
        'contentsEntry',
        'contribution',
        'genre',
        'identifier',
        'note',
      ),
      ...rowMutations('rating', 'review', 'subject', 'synopsis', 'tag', 'workLanguage', 'workRelation'),
      'seriesMembershipReorder',
      'seriesMembershipAdd(at)',
    ],
  },
  {
    reason: 'The tab Pictures adds, removes and orders pictures one by one.',
    names: fieldOf(
      'covers',
      'AgentCreate',
      'AgentUpdate',
      'BookCreate',
      'ManifestationUpdate',
      'SeriesCreate',
      'SeriesUpdate',
      'WorkCreate',
      'WorkUpdate',
    ),
  },
  { reason: 'The tab Markers edits those of an item that exists.', names: ['ItemCreateInput.markers'] },
  { reason: 'The role follows from `relatorCode`, which the forms send.', names: ['ContributionInput.role'] },
  { reason: '`bookCreate` with an `expressionId` makes the same edition.', names: ['manifestationCreate'] },
  { reason: '`undoStart` does the same as a job, which shows its progress.', names: ['importRunUndo'] },
  { reason: 'It gives a bearer token. A browser signs in with `sessionStart`.', names: ['signIn'] },
  {
    reason:
      'A facet narrows by the same thing, or the filter `series` does by name. Excluding a tag is left to the API.',
    names: ['author', 'entryType', 'keywords', 'language', 'seriesId'].map(
      (field) => `ManifestationFilter.${field}`,
    ),
  },
  {
    reason: '`archivalUnitsMove` does the same for several units, and can place them.',
    names: ['archivalUnitMove'],
  },
  {
    reason: 'It is for programs, which have keys of their own. People import a file.',
    names: ['recordsPut'],
  },
  {
    reason: 'The screen Find takes one value for each filter.',
    names: ['ManifestationFilter.anyOf'],
  },
];
