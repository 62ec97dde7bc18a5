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

/** These fields are stored in the registry, and read with the row of the record's own table. */
@InterfaceType({
  description: 'What every record in the catalogue has.',
  implements: Node,
  resolveType: typeNameOf,
})
export abstract class CatalogueRecord extends Node {
  kind!: RecordKind;

  @Field(() => String, { description: 'What to show in a list.' })
  label!: string;

  @Field(() => Int, { description: 'Rises when the record or its links change.' })
  version!: number;

  @Field(() => Visibility, { description: 'Its own setting. A hidden record also hides what is under it.' })
  visibility!: Visibility;

  @Field(() => Boolean, {
    description: 'Whether the public sees it: neither it nor anything above it is hidden or deleted.',
  })
  isPublic!: boolean;

  @Field(() => Quality, { description: 'How far the editors have got with it.' })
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

  @Field(() => GraphQLDateTimeISO, { description: 'When its version last rose.' })
  updatedAt!: Date;

  @Field(() => GraphQLDateTimeISO, {
    nullable: true,
    description: 'When it was deleted. Only editors meet such a record.',
  })
  deletedAt!: Date | null;
}

export const RECORD_INTERFACES = [Node, CatalogueRecord];
