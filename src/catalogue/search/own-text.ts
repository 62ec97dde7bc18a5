import type { SearchText } from '../../entities/records/search-text';
import { present, unique } from '../../values/collections';
import { plainText } from '../../values/html';
import { identifierKey } from '../../values/identifiers';
import { filterableText, foldForSearch, withAbbreviations } from '../../values/search-words';
import { type KindDefinition, kinds } from '../records/kinds';
import type { Lists, State } from '../records/states';
import type { Draft } from '../writing/draft';
import { fold } from '../../values/text';

type Searched = Pick<Draft, 'id' | 'kind' | 'state'>;

/** A record's own public texts, as they are written. */
export function searchableTexts({
  kind,
  state,
}: Searched): Record<Exclude<keyof SearchText, 'recordId'>, string[]> {
  const { searchable } = kinds[kind] as KindDefinition<State>;
  const { titles = [], names = [], places = [], codes = [], details = [] } = searchable(state);
  const {
    identifiers = [],
    alternativeTitles = [],
    notes = [],
    synopses = [],
    reviews = [],
  } = state as Partial<Lists>;
  const texts = [...notes, ...synopses, ...reviews].map(({ text }) => text);
  const description = 'description' in state && state.description ? plainText(state.description) : null;
  const numbers = identifiers.flatMap(({ scheme, value }) => [value, identifierKey(scheme, value)]);
  return {
    titles: [...titles, ...alternativeTitles.map(({ title }) => title)].filter(present),
    names: names.filter(present),
    places: places.filter(present),
    codes: [...codes, ...numbers].filter(present),
    details: [...details, state.information, description, ...texts].filter(present),
  };
}

/** Those texts, folded for search. The record's document also gets the texts of linked records. */
export function ownText(record: Searched): SearchText {
  const { titles, names, places, codes, details } = searchableTexts(record);
  return {
    recordId: record.id,
    titles: filterableText(titles.join(' ')),
    names: names.map(filterableText),
    places: places.map(filterableText),
    codes: unique(codes.map(fold)),
    details: foldForSearch(withAbbreviations(details.join(' '))),
  };
}
