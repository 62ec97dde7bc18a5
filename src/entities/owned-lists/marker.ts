import { Field, Float, ObjectType } from 'type-graphql';
import { Check, Column, Entity } from 'typeorm';
import { OptionalSeconds, OptionalText, Text } from '../columns';
import { OwnedBy, OwnedListRow } from './owned-list-row';

/** It belongs to the item and not to its file, so that it outlasts a better transfer of the same tape. */
@Entity()
@OwnedBy(['Item'])
@Check('marker_times', 'start_seconds >= 0 AND end_seconds > start_seconds')
@ObjectType({
  description: "A moment or a span in an item's recording. All who see the item see its markers.",
})
export class Marker extends OwnedListRow {
  @Column('double precision')
  @Field(() => Float, { description: 'When it starts.' })
  startSeconds!: number;

  @OptionalSeconds('When it ends. Null for a moment.')
  endSeconds!: number | null;

  @Text('What is heard or seen there.')
  title!: string;

  @OptionalText('Plain text.')
  note!: string | null;
}
