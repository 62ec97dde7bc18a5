import { queryString } from '../browser/addresses';

const MERGEABLE = ['Work', 'Expression', 'Manifestation', 'Agent', 'Series'] as const;
export type MergeableKind = (typeof MERGEABLE)[number];

/** Whether records of a GraphQL type can be merged and split. */
export const isMergeable = (kind: string): boolean => MERGEABLE.some((other) => other === kind);

/** Whether they are checked for duplicates, and can be marked as different. */
export const hasDuplicateCheck = (kind: string): boolean => ['Work', 'Manifestation', 'Agent'].includes(kind);

/** Without `into`, the screen asks for the other record. */
export const mergePath = (id: string, into?: string): string => `/merge${queryString({ id, into })}`;
