import { GraphQLJSON } from 'graphql-scalars';
import { Field, Int, ObjectType } from 'type-graphql';
import { Column, Entity, Unique } from 'typeorm';
import type { Dating } from '../../values/dating';
import type { Json } from '../../values/json';
import { OwnedListRow, OwnedBy } from '../owned-lists/owned-list-row';
import { ARCHIVAL_KINDS } from '../records/record-values';
import { ExpressionIndex, OptionalText, Text } from '../columns';
import type { WorkReference } from '../../values/work-references';

// These interfaces are stored as JSON, so their properties keep the names that earlier releases wrote.

/** The facts that decide which work an edition belongs to. They are stored, because later editions are matched with them. */
export interface WorkMatchKeys {
  /** The title that the edition gives its work, as it is written. */
  name: string;
  /** The key of its printed title. */
  printed: string;
  /** The key of its uniform or original title, if that is different. */
  original?: string;
  /** What must be equal beside title and creators, such as the volume. Null if it never shares a work with another edition. */
  scope: string | null;
  /** Facts that keep two editions apart only if both have them and they differ: a reprint may drop the subtitle. */
  hints?: Record<string, string>;
  /** Series and part numbers. They work like hints, but only if most editions have them: one book may be in a series twice. */
  numbers?: Record<string, string>;
  /** What authorities call its work, and a digest of the works in a collection. Editions that share one are one work, whatever else they say. */
  workIdentifiers?: string[];
  /** Its ISBNs and OCLC numbers, each after its scheme. */
  bookIdentifiers?: string[];
  /** It is a whole book, whose title may have a slip and whose second author may be an illustrator. */
  isBook?: true;
  /** Whether it holds several works or says that it is one. Undefined if it says neither. */
  isCollection?: boolean;
  pageCount?: number;
}

/** What a later import compares, to tell whether a source record has changed, and how much. */
export interface Fingerprint {
  /** A digest of all that was read. */
  whole: string;
  /** A digest of what decides its work and expression. */
  placement: string;
  /** Its match keys. */
  evidence: WorkMatchKeys;
  /** The comparison keys of its title, its creators' names and its series' names. */
  title: string;
  creators: string;
  series: string;
  year: number | null;
  /** False if it uses a BibTeX @string or @xdata that none of the files defined. */
  complete: boolean;
  /** Release 0.1.0 stored it, and it has been given the key that it would get now. */
  hasPresentKey?: boolean;
  /** Its source hides it from the public. */
  isHidden?: boolean;
  /** How often it uses a LaTeX command from a @preamble. */
  definitionsUsed: number;
  /** A digest of its file's checksum and its position in that file. */
  place: string;
  /** The date and language that it gives its work and its expression, which other editions may share. */
  gives: Record<'work' | 'expression', Pick<Dating, 'date'> & Partial<Dating> & { language: string | null }>;
  /** The other works that it names, and the keys of their titles. */
  references?: WorkReference[];
  soughtKeys?: string[];
  /** The rows that it added to its work's lists, so that a corrected version of it can remove them. */
  gaveWork?: {
    series: { key: string; id: string; number?: string | null; position?: number | null }[];
    ratings: string[];
    subjects: string[];
    genres: string[];
  };
}

/** What the components of a corrected finding aid are matched by, since a component need not have any key. */
export interface ComponentFingerprint {
  /** Its `id` or, for the top unit, that of the finding aid. */
  id: string | null;
  unitid: string | null;
  title: string | null;
  /** A digest of its description. */
  whole: string;
  /** A digest of its date, extent, scope, containers and links. Null if it has none of them. */
  rest: string | null;
  /** A digest of its creators. */
  creators: string;
  isInternal: boolean;
}

/** `parentId` is the parent that the finding aid gave it, even if an editor has moved it since. */
export type StoredComponentFingerprint = ComponentFingerprint & { fondsId: string; parentId: string | null };

@Entity()
@OwnedBy(['Manifestation', ...ARCHIVAL_KINDS])
@Unique(['source', 'key', 'turn'])
@ExpressionIndex('source_record_by_sought_key')
@ExpressionIndex('source_record_by_work_identifier')
@ObjectType({ description: 'What a record was imported from, kept whole.' })
export class SourceRecord extends OwnedListRow {
  @Text('The name given with `--source`, else that of the file when it was first imported.')
  source!: string;

  @Text('Its key in that source, such as the citation key.')
  key!: string;

  @Column('integer')
  @Field(() => Int, { description: 'From 1. Tells apart the records that have one key in one source.' })
  turn!: number;

  @Text('The format that it was read as.')
  format!: string;

  @OptionalText('Why the import put the manifestation in a work that was not made for it.')
  joinReason!: string | null;

  @Column('jsonb')
  @Field(() => GraphQLJSON, {
    description: 'All its fields, those that the catalogue has no place for included.',
  })
  content!: Json;

  /** Empty for the row of a sheet, which is known by its code. */
  @Column('jsonb')
  fingerprint!: Partial<Fingerprint> & { component?: StoredComponentFingerprint };
}
