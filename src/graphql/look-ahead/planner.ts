// Walks a selection once, and gives both what to read and how to make the answer of it.
import {
  getNamedType,
  type GraphQLAbstractType,
  type GraphQLObjectType,
  isLeafType,
  isObjectType,
  type OperationDefinitionNode,
} from 'graphql';
import { readableProperties } from '../../catalogue/access/policy';
import type { Branch, Part } from '../../catalogue/reading/tree';
import { kinds, kindsOf } from '../../catalogue/records/kinds';
import type { Entity } from '../../database/tables';
import { HistoricalDate } from '../../entities/historical-date';
import type { RecordKind } from '../../entities/records/record-values';
import { schema } from '../schema';
import { planPage } from './pages';
import { hasResolver, type Reach, reachOf } from './reach';
import type { Gap } from './remainder';
import { type Selected, type Selections, typeName } from './selection';
import { completing, objectOf, type Shape, Unanswerable } from './shapes';
import { partAt, propertyAt, type Tuple, wholeRowAt } from './tuples';

/** A branch, with the field whose arguments narrow it. */
export interface Walk extends Branch, Reach {
  selected: Selected;
  /** `next` is the row after a page, which tells whether there are more. */
  reads: Set<'rows' | 'count' | 'next'>;
}

export interface Plan {
  parts: Part[];
  walks: Walk[];
  shape: Shape<Tuple>;
  /** How many fields it has, once fragments are spread. */
  weight: number;
}

/** PostgreSQL plans each, whether or not a row reaches it. So a larger query is better left to the loaders. */
const MOST_SUBQUERIES = 60;

class Planner {
  readonly walks: Walk[] = [];
  private subqueries = 0;

  constructor(private readonly selections: Selections) {}

  /** Adds to `parts` what the fields need. The root has no entity. */
  object(type: GraphQLObjectType, fields: Selected[], parts: Part[], entity?: Entity): Shape<Tuple> {
    const gap: Gap = { type, nodes: [] };
    const shapeOf = (selected: Selected): Shape<Tuple> => {
      const shape =
        typeName(type, selected) ??
        this.walk(selected, parts) ??
        (entity && this.property(selected, parts, entity));
      if (shape) return shape;
      gap.nodes.push(...selected.nodes);
      // It keeps the field's place in the answer.
      return () => null;
    };
    const known = objectOf(fields.map((selected) => [selected.key, shapeOf(selected)]));
    if (gap.nodes.length === 0) return known;
    const rowOf = entity ? wholeRowAt(parts, entity) : () => ({});
    return (tuple, run) => {
      const answer = known(tuple, run);
      run.remainder.add(gap, rowOf(tuple), answer);
      return answer;
    };
  }

  private countSubquery(): void {
    if (++this.subqueries > MOST_SUBQUERIES) throw new Unanswerable();
  }

  private property(selected: Selected, parts: Part[], entity: Entity): Shape<Tuple> | undefined {
    const { field } = selected;
    const type = getNamedType(field.type);
    const isPlain = isLeafType(type) || type.name === HistoricalDate.name;
    if (!isPlain || !readableProperties(entity).has(field.name) || hasResolver(entity, field))
      return undefined;
    const [valueOf, shape] = [propertyAt(parts, entity, field.name), this.selections.plain(selected)];
    return (tuple, run) => shape(valueOf(tuple), run);
  }

  private walk(selected: Selected, parts: Part[]): Shape<Tuple> | undefined {
    const reach = reachOf(selected.field);
    if (!reach) return undefined;
    this.countSubquery();
    const branch: Walk = { ...reach, selected, reads: new Set() };
    this.walks.push(branch);
    const rowShape = (rows: Selected, ofRow: Part[]): Shape<Tuple> => this.row(rows, ofRow, reach.to);
    if (reach.shape === 'connection') return planPage(this.selections, branch, parts, rowShape);
    branch.reads.add('rows');
    const ofRow: Part[] = [];
    const shape = completing(selected.field.type, rowShape(selected, ofRow));
    const place = partAt(parts, { is: reach.shape === 'list' ? 'rows' : 'first', branch, parts: ofRow });
    return (tuple, run) => {
      const count = reach.shape === 'list' ? (tuple[place] as Tuple).length : Number(tuple[place] !== null);
      run.allowance.spend(count || 1, count);
      return shape(tuple[place], run);
    };
  }

  private row(selected: Selected, parts: Part[], entity: Entity): Shape<Tuple> {
    const type = getNamedType(selected.field.type);
    if (isObjectType(type)) return this.object(type, this.selections.under(selected, type), parts, entity);
    const [partsByKind, shapes] = [new Map<RecordKind, Part[]>(), new Map<unknown, Shape>()];
    for (const possible of schema().getPossibleTypes(type as GraphQLAbstractType)) {
      const kind = kindsOf(entity).find((name) => name === possible.name);
      if (!kind) continue;
      this.countSubquery();
      const ofKind: Part[] = [];
      partsByKind.set(kind, ofKind);
      const fields = this.selections.under(selected, possible);
      shapes.set(kind, this.object(possible, fields, ofKind, kinds[kind].entity) as Shape);
    }
    const [kindOf, place] = [
      propertyAt(parts, entity, 'kind'),
      partAt(parts, { is: 'ofKind', parts: partsByKind }),
    ];
    return (tuple, run) => {
      const shape = shapes.get(kindOf(tuple));
      if (!shape) throw new Error(`${type.name} cannot be a ${String(kindOf(tuple))}`);
      return shape(tuple[place], run);
    };
  }
}

export function planOf(selections: Selections, { selectionSet }: OperationDefinitionNode): Plan {
  const [planner, parts] = [new Planner(selections), []];
  const root = schema().getQueryType() as GraphQLObjectType;
  const shape = planner.object(root, selections.atRoot(root, selectionSet), parts);
  return { parts, walks: planner.walks, shape, weight: selections.count };
}
