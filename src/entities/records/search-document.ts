import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { KeyColumn } from '../columns';
import type { RecordKind } from './record-values';
import { RegistryEntry } from './registry-entry';

/**
 * Who may search a document. Most records have one document, for `ALL`. A public record that is linked to a hidden
 * one has two: one for the `PUBLIC`, and one for `EDITORS` that includes the hidden record's words.
 */
export type SearchAudience = 'ALL' | 'PUBLIC' | 'EDITORS';

/** Pickers look among these. Their words recur in many editions, which the index of all words would also give. */
export const KINDS_WITH_OWN_INDEX: RecordKind[] = ['Work', 'Agent', 'Series'];

const ownIndexes: PropertyDecorator = (...target) => {
  for (const kind of KINDS_WITH_OWN_INDEX)
    Index(`search_document_${kind.toLowerCase()}_words`, { type: 'gin', where: `kind = '${kind}'` })(
      ...target,
    );
};

/** The full-text index entry of a record: its own words, and those of its work, agents, series and items. */
@Entity()
export class SearchDocument {
  @PrimaryColumn('uuid')
  @ForeignKey(() => RegistryEntry, { onDelete: 'CASCADE' })
  recordId!: string;

  @PrimaryColumn('text')
  audience!: SearchAudience;

  @Column('text')
  kind!: RecordKind;

  /**
   * For a manifestation, the id of its work; otherwise the record's own id. Documents of one group make one search
   * result.
   */
  @Column('uuid')
  groupId!: string;

  @Column('tsvector')
  @Index({ type: 'gin' })
  @ownIndexes
  words!: string;

  /** The number of words in the title. A query that covers more of a title ranks higher. */
  @Column('integer')
  titleLength!: number;

  @Column('integer', { nullable: true })
  year!: number | null;

  /**
   * Facet values, such as `decade:1840`. A tsvector is a sorted set, so the values of a group's documents are
   * cheap to combine.
   */
  @Column('tsvector')
  @Index({ type: 'gin' })
  facets!: string;
}

/**
 * The dictionary for inflecting and correcting queries: every word that a document has had, once for each stemmer.
 * Only a purge removes words.
 * A word may occur twice, because a unique index would make concurrent writers of the same word wait for each
 * other.
 */
@Entity()
export class SearchWord {
  @PrimaryColumn('bigint', { generated: 'identity', generatedIdentity: 'ALWAYS' })
  id!: number;

  @KeyColumn()
  @Index()
  word!: string;

  /** The word reversed, so that an index can find words by their ending. */
  @KeyColumn()
  @Index()
  backwards!: string;

  /** The stemmer for the language that the word occurred in, such as `french`. Null in a name or a code. */
  @Column('text', { nullable: true })
  stemmer!: string | null;

  @KeyColumn({ nullable: true })
  @Index({ where: 'stem IS NOT NULL' })
  stem!: string | null;
}
