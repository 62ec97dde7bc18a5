// The search form, and the links that sort the results.
import { unique } from '../../../values/collections';
import { type Content, markup } from '../markup';
import { message, t } from '../messages';
import { nofollowLink } from '../parts/links';
import { searchBox } from '../parts/search-box';
import { collapsible, facts, joinWithDots, paragraph } from '../parts/sections';
import { type CurrentSearch, ORDER_PARAMETERS, type Parameter } from './current-search';
import { parameterLabel } from './limits';

const FIELDS = ['author', 'title', 'subject', 'keywords', 'publisher', 'year_from', 'year_to'];

const tips = (): Content =>
  facts([
    [t('"dancing master"'), t('These words in this order, and in no other form.')],
    [t('waltz OR polka'), t('Either word.')],
    [t('waltz -quadrille'), t('The first word, without the second.')],
    ['author: title: subject:', t('Put one of these before a word to look for it only there.')],
  ]);

interface FormOptions {
  /** The name of the unit that is being searched. */
  within?: string;
  /** The parameter that could not be used. It becomes a field, so that the reader can correct or clear it. */
  invalidName?: string;
}

/** A new search keeps the limits, but not the order: its best matches should come first. */
export function searchForm(search: CurrentSearch, { within, invalidName }: FormOptions = {}): Content {
  const isInvalid = invalidName !== undefined;
  const names = unique([
    ...FIELDS,
    ...(isInvalid ? ['code', invalidName].filter((name) => name !== 'q' && search.get(name)) : []),
  ]);
  const field = (name: string, value: string | undefined): Content =>
    markup`<label>${parameterLabel(name)}<input name="${name}" dir="auto" value="${value}"${name.startsWith('year') && markup` inputmode="numeric"`}${name === invalidName && markup` aria-invalid="true"`}></label>`;
  const fields = names.map((name) =>
    FIELDS.includes(name)
      ? field(name, search.get(name))
      : search.parameters.filter(([other]) => other === name).map(([, value]) => field(name, value)),
  );
  return searchBox({
    scope: within && t('Search within “{name}”', { name: within }),
    query: search.get('q'),
    hidden: search.except('q', ...names, ...(isInvalid ? [] : ORDER_PARAMETERS)),
    more: markup`<div class="options">${collapsible(t('Search by field'), markup`<div class="fields">${fields}</div><button>${t('Search')}</button>`, isInvalid)}${collapsible(t('Search tips'), tips())}</div>`,
  });
}

const ORDERS: [label: string, order?: string, descending?: 'true'][] = [
  [message('Best match')],
  [message('Finding aid'), 'finding_aid'],
  [message('Oldest'), 'date'],
  [message('Newest'), 'date', 'true'],
  [message('Title|order'), 'title'],
  [message('Author|order'), 'author'],
];

export function sortLinks(search: CurrentSearch, hasUnits: boolean): Content {
  const links = ORDERS.filter(([, order]) => hasUnits || order !== 'finding_aid').map(
    ([label, order, descending]) => {
      if (search.get('order_by') === order && search.get('descending') === descending)
        return markup`<b>${t(label)}</b>`;
      const given = Object.entries({ order_by: order, descending }).filter((pair): pair is Parameter =>
        Boolean(pair[1]),
      );
      return nofollowLink(search.path([...search.except(...ORDER_PARAMETERS), ...given]), t(label));
    },
  );
  return paragraph('quiet', [t('Order:'), ' ', joinWithDots(...links)]);
}
