// Lets the user say what the columns of a sheet mean. A mapped column is renamed to a header that the reader knows, before
// any row is read. So its source record has that header too, and can be read again without the mapping.
//
//   header     mapped to    is read and stored as
//   Werk       title        title
//   Title      (unmapped)   title (ignored)         the mapped column takes its place
//   Theme      tags         tags
//   Period     tags         keywords                a spare header, since a row may have many tags
//   Notes      null         notes (ignored)
import { quoted } from '../../values/text';
import type { ColumnMapping } from '../interchange';
import { isCustomColumn } from './custom-columns';
import { columnName } from './rows';

export interface SheetField {
  /** Also a header that is read as this field. */
  name: string;
  description: string;
  /** If several columns may fill the field, the headers that the further ones are read under. */
  spareHeaders?: string[];
}

/** What a kind of sheet declares so that its columns can be mapped. */
export interface MappableFields {
  fields: SheetField[];
  /** Gives the name of the field that a column is read as. That may depend on the program that wrote the header. */
  fieldsIn: (columns: string[]) => (column: string) => string | undefined;
  /** Whether a header that the user has mapped these fields in is of this kind, although it is too poor to be recognised. */
  isImpliedBy: (mappedFields: string[], columns: string[]) => boolean;
}

/** Any header that is read as a field may stand for it: `Shelf mark` and `cote` are `shelf_mark`. */
export function fieldNamed(name: string, mappable?: MappableFields): SheetField | undefined {
  if (mappable && isCustomColumn(columnName(name)))
    return { name: columnName(name), description: 'A custom field.' };
  const own = mappable?.fieldsIn([])(columnName(name));
  return mappable?.fields.find((field) => field.name === own);
}

/** No header can end so, because `columnName` leaves no spaces. */
const IGNORED = ' (ignored)';

export const isIgnored = (column: string): boolean => column.endsWith(IGNORED);
export const withoutIgnoredMark = (column: string): string => column.replace(IGNORED, '');

/** The name by which a mapping means each column. One without a header of its own is `column_3`. */
export const mappingNames = (columns: string[]): string[] => {
  const seen = new Set(['']);
  return columns.map((name, index) => (seen.size < seen.add(name).size ? name : `column_${index + 1}`));
};

/** The header of a sheet, with a mapping applied. */
export class MappedHeader {
  /** The names that the cells are read and stored under. */
  readonly columns: string[];
  /** The mapping that applies to each column that has one, by the column's index. */
  readonly mappings = new Map<number, ColumnMapping>();
  readonly warnings: string[] = [];
  private fieldOf?: (column: string) => string | undefined;

  /** `original` is the header as the sheet has it. Without `mappable`, nothing is mapped. */
  constructor(
    readonly original: string[],
    private readonly mappable?: MappableFields,
    mappings: ColumnMapping[] = [],
  ) {
    this.columns = [...original];
    if (!mappable || mappings.length === 0) return;
    const byName = new Map(mappings.map((mapping) => [columnName(mapping.header), mapping]));
    // A title above the header has empty cells too, and these must not make it the header.
    const names = original.filter(Boolean).length > 1 ? mappingNames(original) : original;
    for (const [index, name] of names.entries()) {
      const mapping = byName.get(name);
      if (mapping) this.mappings.set(index, mapping);
    }
    this.rename();
  }

  /** Whether the mapping shows what kind of sheet this is. */
  get impliesKind(): boolean {
    const fields = [...this.mappings.values()].flatMap(({ field }) => field ?? []);
    const known = fields.flatMap((field) => fieldNamed(field, this.mappable)?.name ?? []);
    return known.length > 0 && (this.mappable?.isImpliedBy(known, this.columns) ?? false);
  }

  /** The columns that the user has said nothing of. */
  get unmapped(): string[] {
    return this.columns.filter((name, index) => !this.mappings.has(index) && !isIgnored(name));
  }

  /** The field that a column is read as. Of two columns with one name, only the first is read. */
  fieldReadAt(index: number): string | undefined {
    return this.columns.indexOf(this.columns[index] ?? '') === index ? this.fieldAt(index) : undefined;
  }

  private fieldAt(index: number): string | undefined {
    this.fieldOf ??= this.mappable?.fieldsIn(this.original);
    const column = this.columns[index] ?? '';
    return isCustomColumn(column) ? column : this.fieldOf?.(column);
  }

  private rename(): void {
    const moving = new Map<number, SheetField>();
    for (const [index, { header, field: name }] of this.mappings) {
      const field = name === null ? undefined : fieldNamed(name, this.mappable);
      // A mapping that only confirms how a column is read changes nothing, not even the source record.
      if ((name === null || field) && field?.name === this.fieldReadAt(index)) continue;
      this.ignore(index);
      if (field) moving.set(index, field);
      else if (name !== null)
        this.warnings.push(
          `This type of sheet has no field ${quoted(name)}, so the column ${quoted(header)} is kept only in the source records.`,
        );
    }
    const filled = new Set<string>();
    for (const [index, field] of moving) {
      const rivals = [...this.columns.keys()].filter((other) => this.fieldAt(other) === field.name);
      const spare = field.spareHeaders?.find((header) => !this.columns.includes(header));
      if (rivals.length > 0 && spare) this.columns[index] = spare;
      else if (filled.has(field.name)) this.giveWay(index, field);
      else {
        for (const rival of rivals) this.giveWay(rival, field);
        this.columns[index] = field.name;
      }
      filled.add(field.name);
    }
  }

  /** A column that is not read anyway keeps its name. */
  private ignore(index: number): void {
    if (this.fieldAt(index)) this.columns[index] = `${this.original[index] ?? ''}${IGNORED}`;
  }

  private giveWay(index: number, field: SheetField): void {
    this.ignore(index);
    const header = this.mappings.get(index)?.header ?? this.original[index] ?? '';
    this.warnings.push(
      `Another column is mapped to ${quoted(field.name)}, so ${quoted(header)} is kept only in the source records.`,
    );
  }
}
