// Several rows may change one record: editions share their work, and a sheet may have a row twice. If they give one
// field different values, none of them is applied, so the result does not depend on the order of the rows.
import path from 'node:path';
import { unique } from '../../values/collections';
import { counted, digest } from '../../values/text';
import { aboutColumn, type PlannedRow } from './plan-row';

/** The first row that gives a field of a record a value. */
interface Claim extends Pick<PlannedRow, 'file' | 'where'> {
  value: string;
  /** How many rows give that value. */
  count: number;
  /** The first row that gives another. */
  rival?: Claim;
}

export class SharedRecords {
  /** By the id of the record and the name of the field. */
  private readonly claims = new Map<string, Claim>();

  /** Call with every row before the first `checked`. A row that has failed counts too, since it will be corrected. */
  add({ file, where, patches }: PlannedRow): void {
    for (const { id, fields } of patches)
      for (const [field, given] of Object.entries(fields)) {
        const claim = { file, where, value: digest(given), count: 1 };
        const first = this.claims.get(id + field);
        if (!first) this.claims.set(id + field, claim);
        else if (first.value === claim.value) first.count++;
        else first.rival ??= claim;
      }
  }

  /** The row with an error for each disagreement, or else a warning for each change that reaches other editions. */
  checked(row: PlannedRow): PlannedRow {
    if (row.errors.length > 0) return row;
    const [errors, warnings]: [string[], string[]] = [[], []];
    for (const { id, editions = 1, fields, columns } of row.patches)
      for (const [field, column] of Object.entries(columns)) {
        const first = this.claims.get(id + field);
        if (first?.rival) {
          const other = first.value === digest(fields[field]) ? first.rival : first;
          const place =
            other.where + (other.file === row.file ? '' : ` of ${path.basename(other.file.path)}`);
          const shared = id === row.id ? 'is the same record' : 'shares its work or its copy';
          errors.push(
            aboutColumn(
              column,
              `The row at ${place} ${shared}, and changes it in another way. Make the two agree.`,
            ),
          );
        } else if (first && first.count < editions) {
          const others = counted(editions - first.count, 'other edition');
          warnings.push(aboutColumn(column, `It is shared with ${others}, so the change shows there too.`));
        }
      }
    return {
      ...row,
      errors: unique(errors),
      warnings: [...row.warnings, ...(errors.length > 0 ? [] : unique(warnings))],
    };
  }
}
