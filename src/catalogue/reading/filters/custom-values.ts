// The filter on custom fields. Each of its conditions is a short text, so that an address or a flag can hold it too:
// `award`, `!award`, `format=Paperback`, `place~brest`, `price<3.50`, `printing_date>=1957`.
import { decimalIn, answerIn, customValueKey, CustomFieldType } from '../../../values/custom-fields';
import { storable, singleLine } from '../../../values/text';
import { seesCustomField, sees } from '../../access/policy';
import { among, idParameter, type Condition, type Finder, type IdExpansion } from './conditions';
import { contains } from './text';
import type { Parameters } from '../../../database/database';

const CUSTOM_CONDITION = /^(!?) ?([a-z0-9_]+) ?(?:(=|~|[<>]=?) ?(.+))?$/;

export function isCustomCondition(text: string): boolean {
  const [, , name, operator = '', typed = ''] = CUSTOM_CONDITION.exec(singleLine(text)) ?? [];
  return !text.trim() || (name !== undefined && (!/[<>]/.test(operator) || decimalIn(typed) !== undefined));
}

/** A date counts if any year that it may mean is in the range, as for `yearFrom` and `yearTo`. */
function comparison(operator: string, typed: string, parameters: Parameters): string {
  const decimal = decimalIn(typed);
  if (!decimal) return 'false';
  const year = `(v.date ->> '${operator.startsWith('<') ? 'earliestYear' : 'latestYear'}')::integer`;
  return `coalesce(v.number, ${year}) ${operator} ${parameters.add(Number(decimal), 'float8')}`;
}

function equality(typed: string, parameters: Parameters): string {
  const [answer, decimal] = [answerIn(typed), decimalIn(typed)];
  const key = (text: string): string => parameters.add(customValueKey(storable(text)), 'text');
  return [
    `v.key = ${key(typed)}`,
    `v.target_id = ${idParameter(typed, parameters)}`,
    ...(answer === undefined
      ? []
      : [`f.field_type = '${CustomFieldType.BOOLEAN}' AND v.key = ${key(String(answer))}`]),
    ...(decimal ? [`${comparison('<=', typed, parameters)} AND ${comparison('>=', typed, parameters)}`] : []),
  ].join(' OR ');
}

const withValue: Finder<[name: string, operator?: string, typed?: string]> = (
  [name, operator, typed = ''],
  parameters,
  viewer,
) => {
  const matches = (): string => {
    if (operator === '=') return equality(typed, parameters);
    if (operator === '~') return contains('v.value')(typed, parameters, viewer);
    return operator ? comparison(operator, typed, parameters) : 'true';
  };
  return `SELECT v.record_id FROM custom_field f JOIN custom_value v ON v.field_id = f.id
    WHERE f.name = ${parameters.add(name, 'text')} AND ${seesCustomField(viewer, 'f.id')}
      AND (v.target_id IS NULL OR ${sees(viewer, 'v.target_id')}) AND (${matches()})`;
};

/** `expand` maps the records that have a value to the rows that count as having it. */
export const hasCustomValues =
  (expand?: IdExpansion): Condition<string[]> =>
  (texts, parameters, viewer) =>
    texts
      .filter((text) => text.trim())
      .map((text) => {
        const [, not, name, operator, typed] = CUSTOM_CONDITION.exec(singleLine(text)) ?? [];
        if (!name) return 'false';
        return `${not ? 'NOT ' : ''}(${among(withValue, expand)([name, operator, typed], parameters, viewer)})`;
      })
      .join(' AND ') || 'true';
