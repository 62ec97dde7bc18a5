// What the pages call the facets and their values.
import type { LabelledValue } from '../../../catalogue/search/facet-labels';
import type { Facet } from '../../../catalogue/search/request';
import { isArchivalKind } from '../../../entities/records/record-values';
import { isId } from '../../../values/ids';
import type { Content } from '../markup';
import { message, t } from '../messages';
import { enumLabel, languageLabel } from '../parts/display-values';
import { bidiText, truncate } from '../parts/text';
import { capitalised } from '../../../formats/citations/punctuation';

/** In the order in which the facets are shown. */
export const FACET_HEADINGS: Record<Facet, string> = {
  kind: message('Kind of record'),
  level: message('Level in the archive'),
  language: message('Language'),
  author: message('Author'),
  subject: message('Subject'),
  genre: message('Genre'),
  form: message('Form'),
  tag: message('Keyword'),
  decade: message('Decade'),
  type: message('Type'),
  publisher: message('Publisher'),
  fonds: message('Fonds'),
  custom: message('Other details'),
};

export function decadeLabel(value: string): string {
  const first = Number(value);
  return first < 0
    ? t('{first} to {last}', { first: value, last: String(first + 9) })
    : capitalised(t('{first}s', { first: value }));
}

function customValueLabel(nameAndValue: string): Content {
  const value = nameAndValue.slice(nameAndValue.indexOf('=') + 1);
  if (value === 'true' || value === 'false') return value === 'true' ? t('Yes') : t('No');
  return bidiText(truncate(value, 70));
}

/** The API's labels are English, so those that are not the catalogue's own words are made here. */
export function valueLabel(
  facet: Facet,
  { value, label }: Pick<LabelledValue, 'value'> & { label: string | null },
): Content {
  if (facet === 'language') return languageLabel(value);
  if (facet === 'decade') return decadeLabel(value);
  if (facet === 'custom') return customValueLabel(value);
  if (facet === 'form' || facet === 'level') return enumLabel(value, facet);
  if (facet === 'kind') return enumLabel(value, isArchivalKind(value) ? 'level' : undefined);
  if (facet === 'type' && !isId(value)) return enumLabel(value);
  if (label !== null) return bidiText(truncate(label, 70));
  return isId(value)
    ? t('not in the catalogue')
    : [bidiText(truncate(value, 70)), ` (${t('not in the catalogue')})`];
}
