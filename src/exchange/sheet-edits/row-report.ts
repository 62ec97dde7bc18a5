import type { Column } from '../../formats/export-csv/columns';
import type { InputFile } from '../../formats/interchange';
import { remembered } from '../../values/collections';
import { counted } from '../../values/text';
import type { ImportReport, ReportBuilder } from '../import/report';
import { aboutColumn, type PlannedRow } from './plan-row';

/** Counts the rows and reports their problems. A program rewrites whole columns, so that is told once for each. */
export class RowReport {
  private readonly rewritten = new Map<
    string,
    { file: InputFile; where: string; column: Column; count: number }
  >();

  constructor(private readonly report: ReportBuilder) {}

  add({ file, where, id, label, patches, rewritten, errors, warnings }: PlannedRow): void {
    const { report } = this;
    for (const column of rewritten)
      remembered(this.rewritten, column + file.path, () => ({ file, where, column, count: 0 })).count++;
    for (const message of errors) report.fail(file, where, message, false);
    for (const message of warnings) report.warn(file, where, message);
    const row = { file, where, unit: { code: null, title: label } };
    // With the id, the review of a failed row would show what other rows have changed in its work.
    if (errors.length > 0) report.count('failed', row);
    else report.count(patches.length > 0 ? 'updated' : 'unchanged', row, { id });
  }

  build(): ImportReport {
    for (const { file, where, column, count } of this.rewritten.values()) {
      const message = `Left out ${counted(count, 'cell')}, starting at ${where}, that a spreadsheet program seems to have rewritten by itself, such as 007 as 7, or Ł as ?. If you meant such a change, make it in the record itself.`;
      this.report.warn(file, null, aboutColumn(column, message));
    }
    return this.report.build();
  }
}
