import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, ID, Int, InterfaceType } from 'type-graphql';
import { ForeignKey, PrimaryColumn } from 'typeorm';
import { Quality, type RecordKind, Visibility } from './record-values';
import { RegistryEntry } from './registry-entry';

export const typeNameOf = (record: { kind: RecordKind }): string => record.kind;

@InterfaceType({ description: 'Anything that `node` can fetch by its id.', resolveType: typeNameOf })
export abstract class Node {
  @Field(() => ID, { description: 'Opaque and permanent.' })
  @PrimaryColumn('uuid')
  @ForeignKey(() => RegistryEntry, { onDelete: 'CASCADE' })
  id!: string;
}

/**
 * The base class of every kind of record. These fields have no columns here: they are stored in the `record` table
 * (RegistryEntry), which is joined to the kind's own table when a record is read.
 */
@InterfaceType({
  description: 'What every record in the catalogue has.',
  implements: Node,
  resolveType: typeNameOf,
})
export abstract class CatalogueRecord extends Node {
  kind!: RecordKind;

  @Field(() => String, { description: 'A title or name to show in lists. It is never empty.' })
  label!: string;

  @Field(() => Int, { description: 'Increases when the record or its links change.' })
  version!: number;

  @Field(() => Visibility, {
    description:
      'The visibility set on this record. Hiding a record also hides the records under it: see `isPublic`.',
  })
  visibility!: Visibility;

  @Field(() => Boolean, {
    description: 'Whether the public sees it: neither it nor anything above it is hidden or deleted.',
  })
  isPublic!: boolean;

  @Field(() => Boolean, {
    description:
      'Whether it is hidden only because no public record needs it. It becomes public when one does.',
  })
  hiddenUntilCited!: boolean;

  @Field(() => Quality, { description: 'How complete and well checked the record is.' })
  quality!: Quality;

  @Field(() => String, {
    nullable: true,
    description: 'A note for all who can see the record, as plain text or Markdown.',
  })
  information!: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'A note among editors. Null unless the viewer is an editor.',
  })
  privateNote!: string | null;

  @Field(() => GraphQLDateTimeISO, { description: 'When it was created in this catalogue.' })
  createdAt!: Date;

  @Field(() => GraphQLDateTimeISO, { description: 'When its `version` last increased.' })
  updatedAt!: Date;

  @Field(() => GraphQLDateTimeISO, {
    nullable: true,
    description: 'When it was deleted. Only editors can see a deleted record.',
  })
  deletedAt!: Date | null;
}

export const RECORD_INTERFACES = [Node, CatalogueRecord];
