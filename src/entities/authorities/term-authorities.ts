// What authority records say of subjects and genres. Terms are not catalogue records and have no revisions, so each
// import of a changed authority record adds a version here, and undoing the import removes it.
import { ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { type TermAuthority, TermReferenceType } from '../../values/authority-relations';
import type { Json } from '../../values/json';
import { EnumColumn, KeyColumn, Text } from '../columns';
import { describeEnum } from '../enums';

describeEnum(TermReferenceType, 'TermReferenceType', 'What another heading is to a subject or a genre.', {
  VARIANT: 'A name for it that is not used. A search for that name finds its records.',
  BROADER: 'It has a wider meaning.',
  NARROWER: 'It has a narrower meaning.',
  RELATED: 'It is related in any other way.',
});

@Entity()
export class TermVersion {
  @PrimaryColumn('uuid')
  id!: string;

  /** The same in all versions of one authority record. */
  @KeyColumn()
  @Index()
  key!: string;

  /** From 1. The highest is in force. */
  @Column('integer')
  version!: number;

  /** The import that added it. */
  @Column('uuid')
  @Index()
  changesetId!: string;

  @Column('jsonb')
  authority!: TermAuthority;

  /** The record as its source had it. */
  @Column('jsonb')
  content!: Json;
}

/** Derived from the versions in force. A broader or related heading has a row in each direction. */
@Entity()
@ObjectType({ description: 'Another heading that an authority record gives for a subject or a genre.' })
export class TermReference {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  @ForeignKey(() => TermVersion, { onDelete: 'CASCADE' })
  @Index()
  versionId!: string;

  @Column('text')
  vocabulary!: TermAuthority['vocabulary'];

  /** The term that has the reference. No record need have that term yet. */
  @KeyColumn()
  @Index()
  termKey!: string;

  @Column('text')
  termPath!: string;

  @EnumColumn(TermReferenceType, 'What the heading is to the term.')
  referenceType!: TermReferenceType;

  @Text('The heading, as in `parent: child`.')
  path!: string;

  @KeyColumn()
  @Index()
  key!: string;
}
