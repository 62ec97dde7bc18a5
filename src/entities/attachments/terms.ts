// Tags, genres and subjects: three vocabularies that work alike.
import { ObjectType } from 'type-graphql';
import { Entity, Index, Unique } from 'typeorm';
import { Id, Key, Reference, Text } from '../columns';
import { ARCHIVAL_KINDS, Attachment, OwnedBy } from './attachment';

/** A word of a vocabulary and not a record: it never changes, and shows only while a record bears it. */
@ObjectType()
export abstract class Term {
  @Id()
  id!: string;

  abstract parentId: string | null;

  @Text('Its own name, without those of its parents.')
  name!: string;

  @Text('Its name after those of its parents, as in `parent: child`.')
  path!: string;

  @Key()
  key!: string;
}

@Entity()
@Unique(['key'])
@ObjectType({ description: 'A keyword. Tags form a forest, and a child implies its parents.' })
export class Tag extends Term {
  @Reference(() => Tag, { nullable: true })
  parentId!: string | null;
}

@Entity()
@OwnedBy(['Work', 'Manifestation', 'Series', 'Agent'])
@Index(['tagId', 'recordId'], { unique: true })
export class TagLink extends Attachment {
  @Reference(() => Tag, { indexed: false })
  tagId!: string;
}

@Entity()
@Unique(['key'])
@ObjectType({ description: 'A genre. A subgenre implies its parents.' })
export class Genre extends Term {
  @Reference(() => Genre, { nullable: true })
  parentId!: string | null;
}

@Entity()
@OwnedBy(['Work', 'Series'])
@Index(['genreId', 'recordId'], { unique: true })
export class GenreLink extends Attachment {
  @Reference(() => Genre, { indexed: false })
  genreId!: string;
}

@Entity()
@Unique(['key'])
@ObjectType({ description: 'A subject heading. They form a tree, and a narrower one implies its parents.' })
export class Subject extends Term {
  @Reference(() => Subject, { nullable: true })
  parentId!: string | null;
}

@Entity()
@OwnedBy(['Work', ...ARCHIVAL_KINDS])
@Index(['subjectId', 'recordId'], { unique: true })
export class SubjectLink extends Attachment {
  @Reference(() => Subject, { indexed: false })
  subjectId!: string;
}
