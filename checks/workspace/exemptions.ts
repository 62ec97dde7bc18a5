// What the schema's mutations can do that the workspace does not ask of them, and why. coverage.test.ts reads this.

const rowMutations = (...lists) => lists.flatMap((list) => [`${list}Add`, `${list}Remove`, `${list}Reorder`]);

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
    ],
  },
];
