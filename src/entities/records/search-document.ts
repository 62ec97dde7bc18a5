import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Key } from '../columns';
import type { RecordKind } from './record-values';
import { RegistryEntry } from './registry-entry';

/** A public record that is linked to a hidden one has two documents, one for each side. */
export type SearchAudience = 'ALL' | 'PUBLIC' | 'EDITORS';

/** All that finds a record: its own words, and those of its work, its agents, its series and its copies. */
@Entity()
export class SearchDocument {
  @PrimaryColumn('uuid')
  @ForeignKey(() => RegistryEntry, { onDelete: 'CASCADE' })
  recordId!: string;

  @PrimaryColumn('text')
  audience!: SearchAudience;

  @Column('text')
  kind!: RecordKind;

  /** The work of a manifestation, else the record itself. A group is one result. */
  @Column('uuid')
  groupId!: string;

  @Column('tsvector')
  @Index({ type: 'gin' })
  words!: string;

  /** In words. A query that covers more of a title ranks higher. */
  @Column('integer')
  titleLength!: number;

  @Column('integer', { nullable: true })
  year!: number | null;

  /** Such as `decade:1840`. This type is a sorted set, so those of a group are quickly united. */
  @Column('tsvector')
  @Index({ type: 'gin' })
  facets!: string;
}

/**
 * The words that documents have had, to find what a mistyped one may mean. Only a purge takes any out.
 * A word may be here twice, since a unique one would make each writer of it wait for the first.
 */
@Entity()
export class SearchWord {
  @PrimaryColumn('bigint', { generated: 'identity', generatedIdentity: 'ALWAYS' })
  id!: number;

  @Key()
  @Index()
  word!: string;

  @Key()
  @Index()
  backwards!: string;
}
