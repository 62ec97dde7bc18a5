// The ways to change a search: its words, its fields and its order, and the ways to take it away.
import { writers } from '../../../formats';
import type { ExportedKind } from '../../../formats/exported';
import { lookUp } from '../../../values/collections';
import { type Content, markup } from '../markup';
import { searchPath, unfollowedLink } from '../parts/links';
import { searchBox } from '../parts/search-box';
import { dotted, folded, paragraph } from '../parts/sections';
import type { Choice, Choices } from './choices';

const FIELDS = {
  author: 'Author', title: 'Title', keywords: 'Keywords', publisher: 'Publisher', year_from: 'From the year', year_to: 'To the year',
}; // prettier-ignore

const ORDERS: [label: string, order?: string, descending?: 'true'][] = [
  ['Best match'],
  ['Oldest', 'date'],
  ['Newest', 'date', 'true'],
  ['Title', 'title'],
  ['Author', 'author'],
];

const FORMAT_NAMES: Record<string, string> = {
  csv: 'CSV', biblatex: 'BibLaTeX', 'csl-json': 'CSL-JSON', jsonl: 'JSON Lines', 'oai-dc': 'Dublin Core', marcxml: 'MARCXML',
}; // prettier-ignore

export function searchForm(choices: Choices): Content {
  const fields = Object.entries(FIELDS).map(
    ([name, label]) =>
      markup`<label>${label}<input name="${name}" type="${name.startsWith('year') ? 'number' : 'text'}" dir="auto" value="${choices.get(name)}"></label>`,
  );
  return searchBox({
    query: choices.get('q'),
    kept: choices.except('q', ...Object.keys(FIELDS)),
    more: folded('Search by field', markup`<div class="fields">${fields}</div><button>Search</button>`),
  });
}

export function orders(choices: Choices): Content {
  const links = ORDERS.map(([label, order, descending]) => {
    if (choices.get('order_by') === order && choices.get('descending') === descending)
      return markup`<b>${label}</b>`;
    const given = Object.entries({ order_by: order, descending }).filter((pair): pair is Choice =>
      Boolean(pair[1]),
    );
    return unfollowedLink(searchPath([...choices.except('order_by', 'descending'), ...given]), label);
  });
  return paragraph('quiet', ['Order: ', dotted(...links)]);
}

/** Every match, in each format that takes any selection, and that kind of record. */
export function exportLinks(selection: Choice[], kind?: ExportedKind): Content[] {
  return writers
    .filter(({ writesTree, kinds }) => !writesTree && (!kind || kinds.includes(kind)))
    .map(({ name }) =>
      unfollowedLink(searchPath([...selection, ['format', name]]), lookUp(FORMAT_NAMES, name) ?? name),
    );
}
