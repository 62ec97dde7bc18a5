// Says in a few words what a bulk edit does, so that its job can be told from others.
import { counted, joined, quoted } from '../../values/text';
import type { Selection } from '../export/selection';
import type { BulkChange, BulkEdit } from './changes';
import { nounOf } from './entries';

const MOST_NAMED = 3;

const firstOf = (phrases: string[]): string =>
  joined(
    ' and ',
    phrases.slice(0, MOST_NAMED).join(', '),
    phrases.length > MOST_NAMED && `${phrases.length - MOST_NAMED} more`,
  );

function phraseOf(change: BulkChange): string {
  switch (change.type) {
    case 'set':
      return `set ${firstOf(Object.keys(change.values))}`;
    case 'replace':
      return `replace ${quoted(change.find)} in ${change.field}`;
    case 'add':
    case 'remove':
      return joined(
        ' ',
        change.type,
        change.list === 'contributions' ? 'contributor' : nounOf(change),
        change.name && quoted(change.name),
      );
    default:
      return change.type;
  }
}

function nameOf({ ids, code, request: { query } }: Selection): string {
  if (ids) return counted(ids.length, 'record');
  if (query) return `the search ${quoted(query)}`;
  return code ? quoted(code) : 'a search';
}

/** Such as `Bulk edit of 12 records: add tag "rare", set edition`. */
export const bulkEditLabel = ({ selection, changes }: BulkEdit): string =>
  `Bulk edit of ${nameOf(selection)}: ${firstOf(changes.map(phraseOf))}`;
