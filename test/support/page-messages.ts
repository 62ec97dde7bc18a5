import { readdirSync, readFileSync } from 'node:fs';
import { ARCHIVAL_KINDS } from '../../src/entities/records/record-values';
import { DID_NOTES, SECTION_NOTES } from '../../src/formats/ead/vocabulary';
import { schema } from '../../src/graphql/schema';
import { RELATORS } from '../../src/http/pages/parts/credits';
import { enumMessage } from '../../src/http/pages/parts/display-values';
import { AUTHORITY_NOTES } from '../../src/formats/authority-csv';

const FOLDER = `${__dirname}/../../src/http/pages`;
const SHOWN_ENUMS = 'EntryType SeriesType Role Audience NovelisationSource DateBasis AgentType';
const NEVER_SHOWN = ['UNKNOWN', 'OTHER', 'NOTHING'];
const EAD_LEVELS = 'class collection file fonds item otherlevel recordgrp series subfonds subgrp subseries';

const valuesOf = (name) =>
  schema()
    .getType(name)
    .getValues()
    .map((value) => value.name)
    .filter((value) => !NEVER_SHOWN.includes(value));

/** Every message that a language must translate: the literals in the pages' source, and the words for enum values. */
export function pageMessages() {
  const source = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && name !== 'messages.ts')
    .map((name) => readFileSync(`${FOLDER}/${name}`, 'utf8'))
    .join('\n');
  const literals = [...source.matchAll(/\b(?:t|rich|message)\(\s*'([^']+)'/g)].map(([, text]) =>
    text.replaceAll('\\u00a0', '\u00a0'),
  );
  const words = [
    ...SHOWN_ENUMS.split(' ').flatMap(valuesOf),
    ...Object.values(RELATORS),
    ...'Work Manifestation Agent Series EPISODE EXCERPT contributor'.split(' '),
  ];
  const inContext = (context, values) => values.map((value) => `${enumMessage(value)}|${context}`);
  return [
    ...new Set([
      ...literals,
      ...words.map(enumMessage),
      ...inContext('form', [...valuesOf('WorkForm'), 'OTHER']),
      ...inContext('level', [...ARCHIVAL_KINDS, ...EAD_LEVELS.split(' ')]),
      ...inContext('note', [
        ...Object.values(DID_NOTES),
        ...Object.values(SECTION_NOTES),
        'history',
        ...AUTHORITY_NOTES,
      ]),
    ]),
  ].sort();
}
