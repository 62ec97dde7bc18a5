// The records that an action is for: those that were ticked, or all that a search finds.
import { useLocation } from '@tanstack/react-router';
import { useSearchParameters } from '../browser/navigation';
import type { Schema } from '../schema/graphql';
import { searchIn } from './search';

export type Selection = Schema<'RecordSelectionInput'>;

export function selectionOf(parameters: URLSearchParams, ids?: string[]): Selection {
  if (ids) return { ids };
  const { query, filter, narrow, orderBy, descending } = searchIn(parameters);
  return { search: { code: parameters.get('code'), query, filter, narrow, orderBy, descending, all: true } };
}

/** The ids go in the fragment, which is not sent to the server, and so may be of any length. */
export const bulkEditPath = (parameters: URLSearchParams, ids?: string[]): string =>
  `/bulk-edit?${parameters.toString()}${ids ? `#${ids.join()}` : ''}`;

/** The selection in an address from `bulkEditPath`. */
export function useSelectionInAddress(): Selection {
  const { hash } = useLocation();
  return selectionOf(useSearchParameters(), hash ? hash.split(',') : undefined);
}
