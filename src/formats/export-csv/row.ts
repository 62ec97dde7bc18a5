// One row of our own CSV, as a publication or an archival unit.
import { lookUp } from '../../values/collections';
import { type DateValue, dayIn, parseDate, parseIsoDate } from '../../values/dates';
import { UNIT_FIELDS } from '../../values/fields/archival-unit';
import type { FieldDefinition, FieldValue } from '../../values/fields/field-list';
import { MANIFESTATION_FIELDS } from '../../values/fields/manifestation';
import { safeHtml } from '../../values/html';
import type { IdentifierValue } from '../../values/identifiers';
import { languageTag } from '../../values/languages';
import { wholeNumberIn } from '../../values/numbers';
import { SeriesType } from '../../values/series';
import { LONGEST_TAG } from '../../values/tags';
import { quoted, singleLine } from '../../values/text';
import { publicationOf } from '../blank-publication';
import { customValuesIn } from '../csv/custom-columns';
import { identifierIn } from '../csv/identifier-cells';
import type { DateColumn } from '../csv/sheet-dates';
import { isMarkedHidden } from '../csv/visibility';
import type { Publication, SeriesEntry, UnitRecord } from '../interchange';
import { hiddenNamesIn } from '../own-fields';
import { type Column, MANIFESTATION_COLUMNS, SCHEME_COLUMNS, UNIT_COLUMNS } from './columns';
import { copiesIn, type Whereabouts } from './copies';
import { creditsIn } from './credits';
import { type FieldColumn, fieldColumns } from './field-cells';
import { listIn, valuesIn } from './lists';
import type { Cells } from '../csv/rows';

const MANIFESTATION_CELLS = fieldColumns(MANIFESTATION_FIELDS, MANIFESTATION_COLUMNS);
/** The title and the date are read with the unit's place. */
const UNIT_CELLS = fieldColumns(UNIT_FIELDS, { ...UNIT_COLUMNS, title: null, date: null });

export class Row {
  constructor(
    private readonly cells: Partial<Record<Column, string>>,
    private readonly dates: DateColumn,
    private readonly warn: (message: string) => void,
  ) {}

  line(column: Column): string | null {
    return singleLine(this.cells[column] ?? '') || null;
  }

  publication(): Publication {
    const { cells } = this;
    return publicationOf(
      {
        ...this.fields(MANIFESTATION_CELLS),
        // An import may have stored a statement of rights that has several lines.
        rights: cells.rights ?? null,
        information: cells.information ?? null,
        identifiers: this.identifiers(),
      },
      {
        language: this.known('language', languageTag),
        original: {
          title: this.line('original_title'),
          language: this.known('original_language', languageTag),
          date: this.date('original_date'),
        },
        credits: creditsIn(cells, this.warn),
        series: this.series('series', SeriesType.PUBLISHERS_SERIES),
        work: { series: this.series('work_series', SeriesType.SERIES) },
        keywords: this.terms('keywords'),
        copies: copiesIn(cells.copies, this.whereabouts(), this.warn),
        ...customValuesIn(cells),
        ...this.hiddenMark(),
      },
    );
  }

  unit(
    level: UnitRecord['unit']['level'],
  ): Pick<UnitRecord, 'unit' | 'details' | 'isHidden' | 'hiddenNames'> {
    return {
      unit: {
        level,
        code: this.line('code'),
        parentCode: this.line('parent_code'),
        title: this.line('title'),
        type: this.line('item_type'),
        language: this.line('language'),
        date: this.date('date', this.line('date_edtf')),
        filePath: null,
      },
      details: {
        ...this.fields(UNIT_CELLS),
        description: this.html('description'),
        information: this.cells.information ?? null,
        ...this.whereabouts(),
        extent: this.cells.extent ?? null,
        accessConditions: this.cells.access_conditions ?? null,
        credits: creditsIn(this.cells, this.warn),
        subjects: this.terms('subjects'),
        identifiers: this.identifiers(),
        ...customValuesIn(this.cells),
      },
      ...this.hiddenMark(),
    };
  }

  private hiddenMark(): Pick<Publication, 'isHidden' | 'hiddenNames'> {
    return {
      ...(isMarkedHidden(this.cells as Cells, this.warn) && { isHidden: true }),
      ...hiddenNamesIn(this.line('hidden_names')),
    };
  }

  private fields(columns: FieldColumn[]): Record<string, FieldValue> {
    return Object.fromEntries(columns.map(({ name, field, column }) => [name, this.field(field, column)]));
  }

  private field(field: FieldDefinition, column: Column): FieldValue {
    switch (field.type) {
      case 'line':
      case 'requiredLine':
        return this.line(column);
      case 'lines':
      case 'urls':
        return valuesIn(this.cells[column]);
      case 'prose':
        return this.cells[column] ?? null;
      case 'html':
        return this.html(column);
      case 'count':
        return this.known(column, wholeNumberIn);
      case 'flag':
        return (
          this.known(column, (typed) => lookUp({ true: true, false: false }, typed.toLowerCase())) ?? false
        );
      case 'date':
        return this.date(column, column === 'date' ? this.line('date_edtf') : null);
      case 'day':
        return dayIn(this.date(column)?.edtf ?? null);
      case 'language':
        return this.known(column, languageTag);
      case 'choice':
        return this.known(column, (typed) => lookUp(field.values, typed.toUpperCase())) ?? field.initial;
      case 'choices':
        return valuesIn(this.cells[column]).flatMap(
          (typed) => lookUp(field.values, typed.toUpperCase()) ?? [],
        );
    }
  }

  private html(column: Column): string | null {
    return safeHtml(this.cells[column] ?? '') || null;
  }

  /** Parses a cell. Where `read` returns undefined, it warns and leaves the value out. */
  private known<Value>(column: Column, read: (typed: string) => Value | undefined): Value | null {
    const typed = this.line(column);
    const value = typed === null ? null : read(typed);
    if (value === undefined)
      this.warn(`${quoted(typed ?? '')} is no ${column.replace('_', ' ')}, and was left out.`);
    return value ?? null;
  }

  private whereabouts(): Whereabouts {
    return {
      holdingInstitution: this.line('holding_institution'),
      city: this.line('city'),
      shelfMark: this.line('shelf_mark'),
      location: this.line('location'),
    };
  }

  /** The cell with the date as typed outranks the EDTF cell, since it is the one that someone would correct. */
  private date(column: Column, edtf: string | null = null): DateValue | null {
    const text = this.line(column);
    if (text === null) return null;
    const [typed, stated] = [parseDate(text), parseIsoDate(edtf ?? '')];
    if (typed.edtf) return typed;
    return stated.edtf ? { ...stated, text } : this.dates.read(text, this.warn);
  }

  private terms(column: Column): string[] {
    return valuesIn(this.cells[column]).filter((term) => {
      if (term.length > LONGEST_TAG)
        this.warn(`${quoted(term)} is too long for ${column}, and was left out.`);
      return term.length <= LONGEST_TAG;
    });
  }

  private series(column: Column, usual: SeriesType): SeriesEntry[] {
    return listIn(this.cells[column]).map(({ value, notes: { number, position, type = '' } }) => ({
      name: value,
      seriesType: lookUp<SeriesType>(SeriesType, type.toUpperCase()) ?? usual,
      number: number || null,
      position: position && Number.isFinite(Number(position)) ? Number(position) : null,
    }));
  }

  private identifiers(): IdentifierValue[] {
    return [...SCHEME_COLUMNS, 'identifiers' as const].flatMap((column) =>
      listIn(this.cells[column]).flatMap(({ value, notes }) =>
        identifierIn(column === 'identifiers' ? notes.scheme || 'other' : column, value, this.warn),
      ),
    );
  }
}
