// Reads all that a row says of its unit beyond its place, title and date.
import { lookUp } from '../../values/collections';
import type { Warn } from '../../values/errors';
import { bareIdentifier, type IdentifierValue } from '../../values/identifiers';
import { checkCount, INPUT_LIMITS } from '../../values/input-limits';
import { plainLine, withoutEntities, withoutMarkup } from '../../values/markup';
import { TAG_SEPARATOR } from '../../values/tags';
import { joined, quoted, singleLine } from '../../values/text';
import { keywordsFrom } from '../common-fields';
import { distinctCredits, publisherCredits } from '../credits';
import { barcodesIn, identifierIn } from '../csv/identifier-cells';
import { type CommaUse, creditsInCell } from '../csv/name-cells';
import type { Cells } from '../csv/rows';
import { typedDescription } from '../csv/typed-cells';
import { annotatedCredit } from '../export-csv/credits';
import { listIn } from '../export-csv/lists';
import type { Credit, DetailFields, UnitDetails } from '../interchange';
import {
  CREDIT_COLUMNS,
  FIELD_COLUMNS,
  IDENTIFIER_COLUMNS,
  INFORMATION_HEADERS,
  NOTE_COLUMNS,
  PRIVATE_NOTE_HEADERS,
  SUBJECT_HEADERS,
} from './columns';

/** How a cell is read for each type of field that a unit has. */
const READERS: Record<(typeof FIELD_COLUMNS)[number]['type'], (cell: string) => string | string[] | null> = {
  line: (cell) => plainLine(cell) || null,
  prose: (cell) => withoutMarkup(cell) || null,
  html: typedDescription,
  urls: (cell) =>
    withoutEntities(cell)
      .split(/[|\n]|[;, ](?= ?https?:)/)
      .map((url) => singleLine(url).replace(/[;,]$/, ''))
      .filter(Boolean),
};

/** A list as people type it, with semicolons or line breaks, or as our export writes it. */
const itemsIn = (cell: string): ReturnType<typeof listIn> =>
  listIn(withoutMarkup(cell).replace(/[;\n]/g, '|'));

export class DetailReader {
  constructor(
    private readonly cells: Cells,
    private readonly commaUse: (header: string) => CommaUse,
    private readonly warn: Warn,
  ) {}

  /** Throws if the row exceeds a limit. */
  read(isItem: boolean): UnitDetails {
    const fields = this.fields(isItem);
    const lists = { names: this.credits(), subjects: this.subjects(), identifiers: this.identifiers() };
    for (const [plural, { length }] of Object.entries(lists))
      checkCount('it', length, INPUT_LIMITS.listLength, plural);
    return {
      ...fields,
      information: this.prose(INFORMATION_HEADERS) || null,
      // Only an item has a field for its provenance. As from a finding aid, that of another unit is a private note.
      privateNote: joined('\n\n', !isItem && fields.provenance, this.prose(PRIVATE_NOTE_HEADERS)) || null,
      credits: lists.names,
      subjects: lists.subjects,
      identifiers: lists.identifiers,
      notes: this.filled(NOTE_COLUMNS)
        .map(({ cell, kind }) => ({ noteType: kind, text: withoutMarkup(cell) }))
        .filter(({ text }) => text.trim()),
      hasPartialLists: true,
    };
  }

  private all(headers: string[]): string[] {
    return headers.flatMap((header) => lookUp(this.cells, header) ?? []);
  }

  private prose(headers: string[]): string {
    return withoutMarkup(this.all(headers).join('\n\n'));
  }

  /** The cells under these columns, in the order of the sheet. */
  private filled(columns: Map<string, string>): { header: string; cell: string; kind: string }[] {
    return Object.entries(this.cells).flatMap(([header, cell]) => {
      const kind = columns.get(header);
      return kind ? { header, cell, kind } : [];
    });
  }

  private fields(isItem: boolean): DetailFields {
    const entries = FIELD_COLUMNS.map(({ name, type, isOfItems, headers }) => {
      const cells = this.all(headers);
      if (cells[0] && isOfItems && !isItem && name !== 'provenance')
        this.warn(
          `Only an item has a ${headers[0] ?? ''}, so ${quoted(cells[0])} is kept only in the source record.`,
        );
      return [name, READERS[type](cells.join(type === 'line' ? '; ' : '\n\n'))];
    });
    return Object.fromEntries(entries) as DetailFields;
  }

  private credits(): Credit[] {
    const credits = this.filled(CREDIT_COLUMNS).flatMap(({ header, cell, kind }) => {
      if (/\[[a-z]+: /.test(cell)) return itemsIn(cell).map((item) => annotatedCredit(item, kind, this.warn));
      if (kind === 'pbl') return itemsIn(cell).flatMap(({ value }) => publisherCredits(value));
      return creditsInCell(withoutMarkup(cell), kind, this.commaUse(header));
    });
    return distinctCredits(credits);
  }

  /** A heading such as `Pilate, Pontius` has commas of its own. */
  private subjects(): string[] {
    const listed = this.all(SUBJECT_HEADERS).flatMap((cell) => withoutMarkup(cell).split(/[|\n]/));
    return keywordsFrom(
      listed.map((subject) => subject.replaceAll(' > ', TAG_SEPARATOR)),
      this.warn,
    );
  }

  private identifiers(): IdentifierValue[] {
    return this.filled(IDENTIFIER_COLUMNS).flatMap(({ cell, kind }) => {
      if (kind === 'barcode') return barcodesIn(cell).flatMap((code) => identifierIn(kind, code, this.warn));
      return itemsIn(cell).flatMap(({ value, notes }) =>
        identifierIn(notes.scheme || kind, bareIdentifier(kind, value), this.warn),
      );
    });
  }
}
