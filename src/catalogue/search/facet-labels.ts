// What the values of facets are called.
import type { Queryable } from '../../database/database';
import { languageName } from '../../values/languages';
import { vocabularies } from '../records/vocabularies';
import { matchingDocuments } from './counting';
import { type ChosenValue, chosenValues } from './facet-values';
import { type Facet, facetValue } from './request';
import type { Search } from './search';

export interface LabelledValue {
  value: string;
  label: string;
  /** For a custom field, its label. */
  fieldLabel: string | null;
}

export interface StoredLabels {
  facet: Facet;
  value: string;
  label: string | null;
  fieldLabel: string | null;
}

const ID = `substring(value FROM '^[0-9a-f-]{36}$')::uuid`;
const OF_FIELD = `FROM custom_field WHERE name = split_part(value, '=', 1)`;

/**
 * The columns of `StoredLabels` for the columns `facet` and `value`. They have no access check, so take the value from
 * a document that the viewer may see.
 */
export const STORED_LABELS = `facet, value, CASE facet
    ${vocabularies.map(({ noun }) => `WHEN '${noun}' THEN (SELECT path FROM ${noun} WHERE key = value)`).join(' ')}
    WHEN 'custom' THEN (
      SELECT label || ': ' || CASE WHEN field_type <> 'BOOLEAN' THEN substr(value, length(name) + 2)
        WHEN value LIKE '%=true' THEN 'yes' ELSE 'no' END ${OF_FIELD})
    WHEN 'type' THEN (SELECT name FROM item_type WHERE id = ${ID})
    WHEN 'level' THEN NULL
    ELSE (SELECT label FROM record WHERE id = ${ID}) END AS label,
  CASE facet WHEN 'custom' THEN (SELECT label ${OF_FIELD}) END AS "fieldLabel"`;

const enumWords = (value: string): string => value.toLowerCase().replaceAll('_', ' ');

const LABELS: Partial<Record<Facet, (value: string) => string>> = {
  language: languageName,
  decade: (year) => (Number(year) < 0 ? `${year} to ${Number(year) + 9}` : `${year}s`),
  type: enumWords,
  form: enumWords,
};

export const labelOf = ({ facet, value, label }: StoredLabels): string =>
  label ?? LABELS[facet]?.(value) ?? value;

export type LabelledChoice = ChosenValue & Omit<StoredLabels, 'facet' | 'value'>;

/** The values that a search is narrowed by or excludes. One that no visible record has gets no label. */
export async function labelChoices(db: Queryable, { viewer, request }: Search): Promise<LabelledChoice[]> {
  const chosen = chosenValues(request);
  if (chosen.length === 0) return [];
  const rows = await db.rows<StoredLabels>(
    `SELECT ${STORED_LABELS} FROM unnest($1::text[], $2::text[], $3::tsquery[]) chosen (facet, value, query)
     WHERE EXISTS ${matchingDocuments(viewer, 'd.facets @@ chosen.query', 1)}`,
    [
      chosen.map(({ facet }) => facet),
      chosen.map(({ value }) => value),
      chosen.map(({ facet, value }) => facetValue(facet, value)),
    ],
  );
  return chosen.map((choice) => {
    const row = rows.find(({ facet, value }) => facet === choice.facet && value === choice.value);
    return { ...choice, label: row ? labelOf(row) : null, fieldLabel: row?.fieldLabel ?? null };
  });
}
