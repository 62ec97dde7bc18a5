// What a search is limited by, shown as chips that each remove one limit.
import type { LabelledChoice } from '../../../catalogue/search/facet-labels';
import { lookUp, uniqueBy } from '../../../values/collections';
import { languageTag } from '../../../values/languages';
import { type Content, localUrl, markup } from '../markup';
import { message, rich, t } from '../messages';
import type { RecordRef } from '../parts/credits';
import { enumLabel, languageLabel } from '../parts/display-values';
import { nofollowLink } from '../parts/links';
import { list } from '../parts/sections';
import { bidiText, truncate } from '../parts/text';
import { type NamedUnit, unitName } from '../parts/units';
import { type CurrentSearch, ORDER_PARAMETERS, type Parameter } from './current-search';
import { FACET_HEADINGS, valueLabel } from './facet-labels';

export const LIMITS_FRAGMENTS = `
fragment ChosenValues on SearchConnection { chosenValues { facet value isExcluded label fieldLabel } }

fragment LimitingRecords on Query {
  within: archivalUnit(code: $code) { ...UnitName ancestors { ...UnitName } }
  ofWork: work(id: $workId) { id label }
  inSeries: series(id: $seriesId) { id label }
}

fragment Bucket on FacetBucket { value label fieldLabel count }`;

export interface LimitingRecords {
  within?: (NamedUnit & { ancestors: NamedUnit[] }) | null;
  ofWork?: RecordRef | null;
  inSeries?: RecordRef | null;
}

/** The parameters that readers meet. Any other is called by its name. */
const PARAMETER_LABELS: Record<string, string> = {
  q: message('Words'), author: message('Author'), title: message('Title'), subject: message('Subject'),
  keywords: message('Keywords'), publisher: message('Publisher'), year_from: message('From the year'),
  year_to: message('To the year'), code: message('Within'), work: message('Work'), series: message('Series'),
  series_id: message('Series'), genre: message('Genre'), form: message('Form'), language: message('Language'),
  entry_type: message('Type'), place: message('Place'), facet: message('Narrow by'), exclude: message('Exclude'),
}; // prettier-ignore

export const parameterMessage = (name: string): string | undefined => lookUp(PARAMETER_LABELS, name);

export const parameterLabel = (name: string): string => t(parameterMessage(name) ?? '') || enumLabel(name);

function parameterValue([name, value]: Parameter, { within, ofWork, inSeries }: LimitingRecords): Content {
  const shown = (text: string | undefined): Content =>
    text === undefined ? t('not in the catalogue') : bidiText(truncate(text, 70));
  if (name === 'code')
    return within ? shown(unitName(within)) : [shown(value), ` (${t('not in the catalogue')})`];
  if (name === 'work' || name === 'series_id') return shown((name === 'work' ? ofWork : inSeries)?.label);
  if (name === 'form' || name === 'entry_type')
    return enumLabel(value.toUpperCase(), name === 'form' ? name : undefined);
  return (name === 'language' && languageLabel(languageTag(value))) || shown(value);
}

function limitLabel(
  parameter: Parameter,
  chosen: LabelledChoice[],
  records: LimitingRecords,
  search: CurrentSearch,
): Content {
  const choice = chosen.find(
    ({ facet, value, isExcluded }) =>
      search.facetParameter(facet, value, isExcluded ? 'exclude' : 'facet') === parameter,
  );
  if (!choice)
    return rich('{name}: {value}', {
      name: parameterLabel(parameter[0]),
      value: parameterValue(parameter, records),
    });
  const values = {
    name: bidiText(choice.fieldLabel) ?? t(FACET_HEADINGS[choice.facet]),
    value: valueLabel(choice.facet, choice),
  };
  return choice.isExcluded ? rich('{name}: not {value}', values) : rich('{name}: {value}', values);
}

/** `kept` are the parameters that are no limits on this page. */
export function limitChips(
  search: CurrentSearch,
  chosen: LabelledChoice[],
  records: LimitingRecords,
  kept = ['q', ...ORDER_PARAMETERS],
): Content {
  const limits = uniqueBy(search.except(...kept), (parameter) => parameter.join().toLowerCase());
  const chips = limits.map(
    (parameter) =>
      markup`<a class="chip" rel="nofollow" href="${localUrl(search.pathWithout(parameter))}"><span class="unseen">${t('Remove')} </span>${limitLabel(parameter, chosen, records, search)} <span aria-hidden="true">×</span></a>`,
  );
  const cleared = search.path(search.parameters.filter(([name]) => kept.includes(name)));
  return list('limits', chips.length > 0 ? [...chips, nofollowLink(cleared, t('Clear all'))] : []);
}
