import { SELECT_CUSTOM_FIELDS } from '../../../catalogue/custom-fields/values';
import type { Queryable } from '../../../database/database';
import type { CustomField } from '../../../entities/owned-lists/custom-values';
import { customColumnOf } from '../../../formats/csv/custom-columns';
import type { DescriptiveRecord } from '../../../formats/interchange';
import { quoted } from '../../../values/text';
import type { ReportBuilder } from '../report';

/**
 * Drops the values of columns that no custom field is named for. So a record reads differently, and is updated, once an
 * admin has added the field.
 */
export class CustomColumns {
  private names?: Set<string>;
  private readonly warnedOf = new Set<string>();

  constructor(
    private readonly db: Queryable,
    private readonly report: ReportBuilder,
  ) {}

  async dropUnknown(record: DescriptiveRecord): Promise<void> {
    const described = 'unit' in record ? record.details : record.publication;
    if (!described?.customValues || 'customFields' in described) return;
    const names = (this.names ??= new Set(
      (await this.db.rows<CustomField>(SELECT_CUSTOM_FIELDS)).map(({ name }) => name),
    ));
    const entries = Object.entries(described.customValues);
    described.customValues = Object.fromEntries(entries.filter(([name]) => names.has(name)));
    for (const [name] of entries) {
      if (names.has(name) || this.warnedOf.has(name)) continue;
      this.warnedOf.add(name);
      const message = `No custom field has the name ${quoted(name)}, so the column ${quoted(customColumnOf(name))} is kept only in the source records. Add the field, and import again.`;
      this.report.warn(record.file, null, message);
    }
  }
}
