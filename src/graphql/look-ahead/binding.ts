// Applies one request's arguments and viewer to a plan.
import { type FieldNode, getArgumentValues } from 'graphql';
import { requireRole, type Viewer } from '../../catalogue/access/viewer';
import { type Window, windowConditions, windowOf } from '../../catalogue/reading/paging';
import type { Branch, Narrowing } from '../../catalogue/reading/tree';
import { directed } from '../../catalogue/relations/relation';
import { Parameters } from '../../database/database';
import { chosenListing, type ListArguments } from '../list-arguments';
import type { Plan } from './planner';
import type { Variables } from './selection';

export interface Binding {
  narrowings: Map<Branch, Narrowing>;
  windows: Map<Branch, Window>;
  values: unknown[];
  isFiltered: boolean;
}

export function bind({ walks }: Plan, variables: Variables, viewer: Viewer): Binding {
  const parameters = new Parameters();
  const binding: Binding = {
    narrowings: new Map(),
    windows: new Map(),
    values: parameters.values,
    isFiltered: false,
  };
  // If PostgreSQL saw a cursor, it might think a plan for that very value better, and go on planning each request.
  const unseen = { add: (value: unknown, type: string) => `(SELECT ${parameters.add(value, type)})` };
  for (const walk of walks) {
    if (walk.role) requireRole(viewer, walk.role);
    if (!walk.listing) continue;
    const { field, nodes } = walk.selected;
    const given: ListArguments = getArgumentValues(field, nodes[0] as FieldNode, variables);
    const base = walk.listing(given as never);
    const listing = walk.shape === 'connection' ? chosenListing(base, given) : base;
    const window = walk.shape === 'connection' ? windowOf(given, listing.order) : undefined;
    const order = directed(listing.order, listing.descending);
    if (window) binding.windows.set(walk, window);
    binding.isFiltered ||= Boolean(given.filter);
    // PostgreSQL refuses a value that the statement does not use.
    if (walk.reads.size === 0) continue;
    const paged = walk.reads.has('rows') ? window : undefined;
    const most = walk.shape === 'list' ? undefined : 1;
    binding.narrowings.set(walk, {
      conditions: listing.conditions(parameters, viewer),
      window: paged ? windowConditions(paged, order, unseen, listing.descending) : [],
      order: order.map(({ sql }) => sql),
      downwards: Boolean(window?.backwards) !== Boolean(listing.descending),
      limit: window ? window.size + Number(walk.reads.has('next')) : most,
    });
  }
  return binding;
}
