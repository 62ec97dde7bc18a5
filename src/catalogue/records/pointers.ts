// Where a state points at other records, as the table of links says.
import type { RecordKind } from '../../entities/records/record-values';
import { remembered } from '../../values/collections';
import { recordLinksOf } from '../relations/edges';
import type { Link } from '../relations/links';
import { kinds } from './kinds';
import { lists, listsOf } from './lists';
import type { Fields, ListName } from './states';

export interface Pointer {
  link: Link;
  /** The list that it is in, unless it is a column of the record itself. */
  list?: ListName;
  field: string[];
  id: string;
}

type Place = Pick<Pointer, 'link' | 'list'>;

const placesByKind = new Map<RecordKind, Place[]>();

export function pointersIn(kind: RecordKind, state: Readonly<Fields>): Pointer[] {
  const places: Place[] = remembered(placesByKind, kind, () => [
    ...recordLinksOf(kinds[kind].entity).map((link) => ({ link })),
    ...listsOf(kind).flatMap((list) => recordLinksOf(lists[list].entity).map((link) => ({ link, list }))),
  ]);
  const pointers: Pointer[] = [];
  for (const { link, list } of places) {
    const { property } = link;
    const id = list ? undefined : state[property];
    if (typeof id === 'string') pointers.push({ link, field: [property], id });
    if (!list) continue;
    (state[list] as Fields[] | undefined)?.forEach(({ [property]: target }, place) => {
      if (typeof target === 'string')
        pointers.push({ link, list, field: [list, String(place), property], id: target });
    });
  }
  return pointers;
}

/** The changes to a state that drop some of its pointers: a row leaves its list, and a column becomes null. */
export function withoutPointers(state: Readonly<Fields>, pointers: Pointer[]): Fields {
  const patch: Fields = {};
  for (const { link, list, id } of pointers) {
    if (list)
      patch[list] = ((patch[list] ?? state[list]) as Fields[]).filter((row) => row[link.property] !== id);
    else patch[link.property] = null;
  }
  return patch;
}
