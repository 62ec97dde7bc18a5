// The field `FieldChange.names`, with which a client can show a change without any raw id.
import { Ctx, Field, FieldResolver, ID, ObjectType, Resolver, Root } from 'type-graphql';
import type { Fields } from '../../catalogue/records/states';
import { vocabularies } from '../../catalogue/records/vocabularies';
import type { Entity } from '../../database/tables';
import { ItemType } from '../../entities/archive/item-type';
import { FieldChange } from '../../entities/history/revision';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { present, uniqueBy } from '../../values/collections';
import type { Context } from '../context';
import type { Loaders } from '../request/loaders';
import { CustomField } from '../../entities/owned-lists/custom-values';

@ObjectType({ description: 'What an id stands for.' })
class NamedId {
  @Field(() => ID, { description: 'The id.' })
  id!: string;

  @Field(() => String, {
    description: 'The label of a record or a custom field, the path of a term, or the name of an item type.',
  })
  label!: string;

  @Field(() => String, {
    nullable: true,
    description:
      'Its type, such as `Agent`, `Tag` or `ItemType`. Null for something that a dry run would create.',
  })
  kind!: string | null;
}

/** The properties that hold the id of something other than a record. */
const ENTITIES_BY_PROPERTY = new Map<string, Entity>([
  ['typeId', ItemType],
  ['fieldId', CustomField],
  ...vocabularies.map(({ noun, term }) => [`${noun}Id`, term] as const),
]);

interface Mention {
  property: string;
  id: string;
  /** A review stores labels beside ids, since what its dry run created is gone. */
  label?: unknown;
}

function mentionsIn(property: string, value: unknown, label?: unknown): Mention[] {
  if (typeof value === 'string') return property.endsWith('Id') ? [{ property, id: value, label }] : [];
  if (Array.isArray(value)) return value.flatMap((row) => mentionsIn(property, row));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    mentionsIn(name === 'id' ? property : name, inner, (value as Fields).label),
  );
}

async function nameOf({ property, id, label }: Mention, loaders: Loaders): Promise<NamedId | undefined> {
  const entity = ENTITIES_BY_PROPERTY.get(property);
  const row = await loaders.byId(entity ?? CatalogueRecord, id);
  if (row)
    return {
      id,
      label: (row.label ?? row.path ?? row.name) as string,
      kind: entity?.name ?? (row.kind as string),
    };
  return typeof label === 'string' ? { id, label, kind: null } : undefined;
}

@Resolver(() => FieldChange)
export class FieldChangeResolver {
  @FieldResolver(() => [NamedId], {
    description:
      'The records, terms and item types whose ids occur in `before` or `after`, deleted ones too. Purged records are left out.',
  })
  async names(
    @Root() { field, before, after }: FieldChange,
    @Ctx() { loadersWithDeleted }: Context,
  ): Promise<NamedId[]> {
    const mentions = uniqueBy(mentionsIn(field, [before, after]), ({ id }) => id);
    return (await Promise.all(mentions.map((mention) => nameOf(mention, loadersWithDeleted)))).filter(
      present,
    );
  }
}
