// The owned lists that only works have: languages, ratings and relations to other works.
import { Field, Float, ObjectType } from 'type-graphql';
import { Check, Column, Entity, Index, Unique } from 'typeorm';
import { EnumColumn, KeyColumn, OptionalText, Reference, Text } from '../columns';
import { describeEnum } from '../enums';
import { Work } from '../library/work';
import { OwnedListRow, OwnedBy } from './owned-list-row';

export enum LanguageKind {
  ORIGINAL = 'ORIGINAL',
  ABOUT = 'ABOUT',
  AVAILABLE_IN = 'AVAILABLE_IN',
  CONTAINED_IN = 'CONTAINED_IN',
}
describeEnum(LanguageKind, 'LanguageKind', 'How a language relates to a work.', {
  ORIGINAL: 'The work was written in it.',
  ABOUT: 'The work is about it.',
  AVAILABLE_IN: 'The work can be read in it.',
  CONTAINED_IN: 'The work has passages in it.',
});

@Entity()
@OwnedBy(['Work'])
@Unique(['recordId', 'language', 'languageKind'])
@ObjectType({ description: 'A language that is associated with a work.' })
export class WorkLanguage extends OwnedListRow {
  @Text('A BCP 47 tag.')
  language!: string;

  @EnumColumn(LanguageKind, 'How the language relates to the work.')
  languageKind!: LanguageKind;
}

@Entity()
@OwnedBy(['Work'])
@Unique(['recordId', 'key'])
@Check('rating_in_halves', 'stars BETWEEN 0 AND 5 AND stars * 2 = trunc(stars * 2)')
@ObjectType({ description: 'How one source rates a work.' })
export class Rating extends OwnedListRow {
  @Text('Who gave it, such as `calibre`. A work has at most one rating from each source.')
  source!: string;

  @Column('double precision')
  @Field(() => Float, { description: 'From 0 to 5, in halves.' })
  stars!: number;

  @KeyColumn()
  key!: string;
}

export enum WorkRelationType {
  PART_OF = 'PART_OF',
  ADAPTED_FROM = 'ADAPTED_FROM',
  ABRIDGEMENT_OF = 'ABRIDGEMENT_OF',
  DIFFERENT_FROM = 'DIFFERENT_FROM',
  SEQUEL_TO = 'SEQUEL_TO',
  ABOUT = 'ABOUT',
}
describeEnum(WorkRelationType, 'WorkRelationType', 'How one work relates to another.', {
  PART_OF: 'It is a part of the other.',
  ADAPTED_FROM: 'It is an adaptation of the other.',
  ABRIDGEMENT_OF: 'It is a shortened form of the other.',
  SEQUEL_TO: 'It continues the story of the other.',
  ABOUT: 'It is a study of the other, or a guide to it.',
  DIFFERENT_FROM: 'They look alike, and an editor has found that they are not the same.',
});

@Entity()
@OwnedBy(['Work'])
@Index(['relatedWorkId', 'recordId', 'relationType'], { unique: true })
@Check('work_relation_not_to_itself', 'related_work_id <> record_id')
@ObjectType({ description: 'A relation from `work` to `relatedWork`.' })
export class WorkRelation extends OwnedListRow {
  @Reference(() => Work, { indexed: false })
  relatedWorkId!: string;

  @EnumColumn(WorkRelationType, 'How `work` relates to `relatedWork`.')
  relationType!: WorkRelationType;

  @OptionalText('Why an import made this link. Null if an editor made it.')
  reason!: string | null;
}
