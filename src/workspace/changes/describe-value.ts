// Puts the JSON of a `FieldChange` into words, with a line for each row of a list.
import { formatClockTime } from '../../values/clock-times';
import { plainTextOf } from '../forms/controls/description';
import { t } from '../messages/common';
import * as enums from '../messages/enums';
import { dotted, languageName } from '../messages/format';

type Row = Record<string, unknown>;

const ENUMS_BY_FIELD: Record<string, Record<string, string> | undefined> = {
  agentType: enums.agentTypes,
  audience: enums.audiences,
  basis: enums.dateBases,
  entryType: enums.entryTypes,
  form: enums.workForms,
  inScope: enums.scopes,
  languageKind: enums.languageKinds,
  nameKind: enums.nameKinds,
  novelisationOf: enums.novelisationSources,
  quality: enums.qualities,
  relationType: enums.relationTypes,
  relatorCode: enums.relators,
  seriesType: enums.seriesTypes,
  titleKind: enums.titleKinds,
  variantKinds: enums.variantKinds,
  agentRelationType: enums.agentRelationTypes,
  visibility: enums.visibilities,
};

/** The parts of a row or a date that are shown, in this order. The others are derived, or mean nothing to a reader. */
const SHOWN_PARTS = ['label', 'name', 'title', 'heading', 'scheme', 'value', 'source', 'key', 'text', 'basis', 'note', 'noteType', 'relatorCode', 'creditedAs', 'number', 'nameKind', 'agentRelationType', 'description', 'titleKind', 'language', 'languageKind', 'relationType', 'stars', 'url', 'sourceUrl']; // prettier-ignore

function describeRow(row: Row, names: Map<string, string>): string {
  const linked = Object.entries(row).find(([name, id]) => name.endsWith('Id') && id);
  const parts: Row = { ...row, label: row.label ?? (linked && describeOne(linked[0], linked[1], names)) };
  // The row of a custom value links to its field, and that of a link also to a record.
  if (row.targetId) parts.value = describeOne('targetId', row.targetId, names);
  if (row.fieldId) return `${describeOne('fieldId', row.fieldId, names)}: ${String(parts.value)}`;
  const pages = [row.firstPage, row.lastPage].filter(Boolean).join('–');
  return (
    '– '.repeat(Number(row.depth ?? 0)) +
    dotted(
      [row.startSeconds, row.endSeconds]
        .flatMap((time) => (typeof time === 'number' ? formatClockTime(time, true) : []))
        .join('–'),
      ...new Set(SHOWN_PARTS.map((name) => describeOne(name, parts[name], names))),
      pages && t('pages', { pages }),
      row.misprinted === true && t('misprinted'),
      typeof row.position === 'number' &&
        String(row.position) !== row.number &&
        t('position', { position: row.position }),
    )
  );
}

function describeOne(field: string, value: unknown, names: Map<string, string>): string {
  if (field === 'manualOrder') return value ? t('yes') : '';
  if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') return value ? describeRow(value as Row, names) : '';
  if (field.endsWith('Id')) return names.get(value) ?? t('unknownRecord');
  if (field === 'language' || field === 'originalLanguage') return languageName(value);
  if (field === 'description') return plainTextOf(value);
  return ENUMS_BY_FIELD[field]?.[value] ?? value;
}

export function describeValue(
  field: string,
  value: unknown,
  names: { id: string; label: string }[],
): string[] {
  const labels = new Map(names.map(({ id, label }) => [id, label]));
  return [value]
    .flat()
    .map((one) => describeOne(field, one, labels))
    .filter(Boolean);
}
