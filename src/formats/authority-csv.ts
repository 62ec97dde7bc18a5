// AtoM's sheet of authority records, one to a row. Its columns are the elements of ISAAR(CPF).
import { authorityIdIn, wellKnownIdIn } from '../values/authority-ids';
import { PlainError } from '../values/errors';
import { AgentType } from '../values/names';
import { fold, joined, quoted, singleLine } from '../values/text';
import { guessAgentType, headingIn, historyNoteType } from './archival-headings';
import { isCsvOf, readSheets } from './csv/read-sheets';
import { type Cells, headerList } from './csv/rows';
import type { SheetKind } from './csv/sheet';
import type { AgentAuthority, Format } from './interchange';
import { unlessRefused } from './refusals';

const NAME = 'authority-csv';
const HEADING = 'authorized_form_of_name';
const OTHER_NAMES = headerList('parallelFormsOfName standardizedFormsOfName otherFormsOfName');
/** Each becomes a note of that type. */
export const AUTHORITY_NOTES = headerList(
  'places legalStatus functions mandates internalStructures generalContext',
);
const KNOWN = [
  HEADING,
  ...OTHER_NAMES,
  ...AUTHORITY_NOTES,
  ...headerList(`typeOfEntity datesOfExistence history corporateBodyIdentifiers descriptionIdentifier
    institutionIdentifier culture`),
];

/** AtoM writes `NULL` for a value that is left out of a list. */
const valuesIn = (cell = ''): string[] =>
  cell
    .split('|')
    .map(singleLine)
    .filter((value) => /[\p{L}\p{N}]/u.test(value) && value !== 'NULL');

/** AtoM exports the type in the language of the row. */
function agentTypeIn(typed: string | undefined, heading: string): AgentType {
  if (!typed) return guessAgentType(heading);
  if (/^(?:person[ae]?|personne|pessoa|persoon)$/.test(fold(typed))) return AgentType.PERSON;
  if (/^(?:corporate|famil|collectivite|entidad|instituc|organi|korperschaft|ente\b)/.test(fold(typed)))
    return AgentType.ORGANISATION;
  throw new PlainError(`its type of entity ${quoted(typed)} is none of Person, Corporate body and Family`);
}

/** `1940 - 2020` and `2000 - Present` become `1940-2020` and `2000-`. Other wordings stay. */
function datesIn(cell = ''): string | undefined {
  const text = singleLine(cell);
  const [, from, to = ''] = /^(\d{4}) ?\p{Pd} ?(?:(\d{4})|present|$)/iu.exec(text) ?? [];
  return from ? `${from}-${to}` : text || undefined;
}

function authorityIn(cells: Cells): AgentAuthority {
  const typed = singleLine(cells[HEADING] ?? '');
  if (!/[\p{L}\p{N}]/u.test(typed)) throw new PlainError('it has no authorized form of name');
  const agentType = agentTypeIn(cells.type_of_entity, typed);
  const heading = headingIn(typed, agentType);
  const notes = [
    { noteType: historyNoteType(agentType), text: cells.history ?? '' },
    ...AUTHORITY_NOTES.map((column) => ({
      noteType: column.replaceAll('_', '-'),
      text: cells[column] ?? '',
    })),
  ];
  return {
    ...heading,
    dates: heading.dates ?? datesIn(cells.dates_of_existence),
    variants: OTHER_NAMES.flatMap((column) => valuesIn(cells[column])).map(
      (text) => headingIn(text, agentType).name,
    ),
    identifiers: [
      ...valuesIn(cells.corporate_body_identifiers).flatMap((text) => wellKnownIdIn(text)),
      ...authorityIdIn(singleLine(cells.description_identifier ?? '')),
    ],
    notes: notes.filter(({ text }) => text),
    relations: [],
  };
}

/** AtoM exports a further row for each language of a record. */
const isTranslationOf = (first: Cells, row: Cells): boolean =>
  Boolean(row.description_identifier) &&
  row.description_identifier === first.description_identifier &&
  row.culture !== first.culture;

export const authoritySheets: SheetKind = {
  // AtoM's sheet of repositories has the name too, but none of the other two columns.
  isHeader: (columns) =>
    [HEADING, 'type_of_entity', 'dates_of_existence'].filter((name) => columns.includes(name)).length >= 2,
  mayBeHeader: (columns) => columns.includes(HEADING),
  missingFrom: (columns) => (columns.includes(HEADING) ? [] : ['authorizedFormOfName']),
  isKnown: (column) => KNOWN.includes(column),
  holdsDates: (column) => column === 'dates_of_existence',
  async *read(sheets, context) {
    for (const sheet of sheets) {
      let previous: Cells = {};
      for await (const { line, cells } of sheet.rows(context)) {
        const [{ file }, where] = [sheet, sheet.placeOf(line)];
        if (isTranslationOf(previous, cells)) {
          context.warn(
            file,
            where,
            'The row translates the record above it, and was left out: an agent is described in one language.',
          );
          continue;
        }
        previous = cells;
        const authority = unlessRefused(
          () => authorityIn(cells),
          (cause) => context.fail(file, where, `The row was left out: ${cause}.`),
        );
        const { description_identifier: id, institution_identifier: agency } = cells;
        const key = id ? joined('', agency && `(${agency})`, id) : null;
        if (authority)
          yield {
            file,
            where,
            format: NAME,
            key,
            keyIsUnique: Boolean(id && agency),
            content: cells,
            authority,
          };
      }
    }
  },
};

export const authorityCsv: Format = {
  names: [NAME],
  recognises: (head, _fileName, _foundInFolder, hints) => isCsvOf(authoritySheets, head, hints),
  read: (files, context) => readSheets(files, context, authoritySheets),
};
