import { Field, Float, ObjectType } from 'type-graphql';
import { Column, Entity, Index, Unique } from 'typeorm';
import { CustomFieldType, type CustomValueParts } from '../../values/custom-fields';
import {
  EnumColumn,
  Flag,
  Id,
  KeyColumn,
  OptionalDate,
  OptionalText,
  Reference,
  Text,
  TextList,
} from '../columns';
import { describeEnum } from '../enums';
import { RecordKindEnum } from '../records/kind-enums';
import { RECORD_KINDS, type RecordKind } from '../records/record-values';
import { RegistryEntry } from '../records/registry-entry';
import { OwnedBy, OwnedListRow } from './owned-list-row';
import type { DateValue } from '../../values/dates';

describeEnum(CustomFieldType, 'CustomFieldType', 'What a custom field holds.', {
  TEXT: 'A line of text.',
  NUMBER: 'A number, such as `3.50`.',
  DATE: 'A date, which may be partial, a range or in doubt.',
  BOOLEAN: '`true` or `false`.',
  CHOICE: 'One of its `choices`.',
  LINK: 'Another record.',
});

@Entity()
@Unique(['name'])
@ObjectType({ description: 'A field that an admin has added to some kinds of record.' })
export class CustomField {
  @Id()
  id!: string;

  @Text('What inputs, filters and sheets call it, such as `printing_date`. It never changes.')
  name!: string;

  @Text('What pages and forms call it.')
  label!: string;

  @OptionalText('A hint for those who fill it in.')
  description!: string | null;

  @EnumColumn(CustomFieldType, 'What it holds. It never changes.')
  fieldType!: CustomFieldType;

  @Column('text', { array: true })
  @Field(() => [RecordKindEnum], { description: 'The kinds of record that have it.' })
  kinds!: RecordKind[];

  @TextList('For a `CHOICE`: the values that it can have.')
  choices!: string[];

  @Column('text', { nullable: true })
  @Field(() => RecordKindEnum, {
    nullable: true,
    description: 'For a `LINK`: the kind of record that it leads to.',
  })
  linkKind!: RecordKind | null;

  @Flag('Whether a record can have several values of it.')
  isRepeated!: boolean;

  @Flag('Whether only editors see it and its values.')
  isPrivate!: boolean;
}

@Entity()
@OwnedBy(RECORD_KINDS)
@Index(['fieldId', 'key'])
@ObjectType({ description: 'One value of a custom field.' })
export class CustomValue extends OwnedListRow implements CustomValueParts {
  @Reference(() => CustomField, { indexed: false })
  fieldId!: string;

  @OptionalText('The value as text. Null for a `LINK`.')
  value!: string | null;

  @Column('double precision', { nullable: true })
  @Field(() => Float, { nullable: true, description: 'The value of a `NUMBER`.' })
  number!: number | null;

  @OptionalDate('The value of a `DATE`.')
  date!: DateValue | null;

  @Reference(() => RegistryEntry, { nullable: true })
  targetId!: string | null;

  @KeyColumn({ nullable: true })
  key!: string | null;
}
