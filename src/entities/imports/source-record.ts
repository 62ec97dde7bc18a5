import { GraphQLJSON } from 'graphql-scalars';
import { Field, Int, ObjectType } from 'type-graphql';
import { Column, Entity, Unique } from 'typeorm';
import type { DateValue } from '../../values/dates';
import type { Json } from '../../values/json';
import { ARCHIVAL_KINDS, Attachment, OwnedBy } from '../attachments/attachment';
import { OptionalText, Text } from '../columns';

/** What an edition says of which work it is. It is kept, since the editions that come later are weighed with it. */
export interface WorkEvidence {
  /** What it calls its work. */
  name: string;
  /** The key of the title that it prints. */
  printed: string;
  /** The key of its uniform or original title, if that is another. */
  original?: string;
  /** What must be equal, beside title and creators. Null: it shares a work with nothing. */
  scope: string | null;
  /** What keeps two editions apart only if both say it, and differ: a reprint may drop the subtitle. */
  hints?: Record<string, string>;
  /** The same, unless most editions are silent on it: a publisher may put one book in a series twice. */
  numbers?: Record<string, string>;
}

/** What a later import compares, to tell whether a source record has changed, and how much. */
export interface Fingerprint {
  /** A digest of all that was read. */
  whole: string;
  /** A digest of what decides its work and expression. */
  placement: string;
  evidence: WorkEvidence;
  title: string;
  creators: string;
  /** The names of its series. */
  series: string;
  year: number | null;
  /** False if it uses a definition that none of the files gave. */
  complete: boolean;
  definitionsUsed: number;
  /** A digest of its file and its place there. */
  place: string;
  /** What it says of the levels that it may share with other editions. */
  gives: Record<'work' | 'expression', { date: DateValue | null; language: string | null }>;
  /** What it put in the lists of its work, which a later version of it may take out again. */
  gaveWork?: {
    series: { key: string; id: string }[];
    ratings: string[];
    subjects: string[];
    genres: string[];
  };
}

/** What a corrected finding aid is compared by, since a component need not have any key. */
export interface ComponentMarks {
  /** Its `id` or, of the top unit, that of the finding aid. */
  id: string | null;
  unitid: string | null;
  title: string | null;
  /** A digest of all that describes it. */
  whole: string;
  /** The same without its title. Null if that leaves nothing. */
  rest: string | null;
  creators: string;
  isInternal: boolean;
}

/** With the place that the finding aid gave it, wherever an editor has put it since. */
export type KeptMarks = ComponentMarks & { fondsId: string; parentId: string | null };

@Entity()
@OwnedBy(['Manifestation', ...ARCHIVAL_KINDS])
@Unique(['source', 'key', 'turn'])
@ObjectType({ description: 'What a record was imported from, kept whole.' })
export class SourceRecord extends Attachment {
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
  fingerprint!: Partial<Fingerprint> & { component?: KeptMarks };
}
