import { Column, Entity, Index, PrimaryColumn, Unique } from 'typeorm';
import type { RecordKind } from '../records/record-values';

// The tables of the change log, which the `changes` query and OAI-PMH read (see src/catalogue/changes). None has a
// foreign key, because a harvester must still be told about a record that was purged.

/**
 * A change that has no position in the log yet. It is written in the same transaction as the change itself, and
 * moved to the log after that transaction has committed.
 */
@Entity()
export class PendingChange {
  @PrimaryColumn('uuid')
  changesetId!: string;

  @PrimaryColumn('uuid')
  recordId!: string;

  @Column('text')
  kind!: RecordKind;

  @Column('boolean')
  isPublic!: boolean;

  /** Whether the change is visible to the public. A change to a private note, for example, is not. */
  @Column('boolean')
  isEvident!: boolean;

  /**
   * Whether the record was just created. Any record that refers to a new one changed in the same transaction, so
   * no further affected records need to be looked up.
   */
  @Column('boolean')
  isNew!: boolean;

  /** Whether an archival unit got a new parent, which affects all its descendants too. */
  @Column('boolean')
  isMoved!: boolean;
}

/**
 * An SQL condition for the entries that OAI-PMH serves: manifestations, and units that have ever been public in a
 * fonds.
 */
export const HARVESTED = `kind = 'Manifestation' OR fonds_ids <> '{}'`;

/**
 * The latest change to each record. A position is a number of microseconds since 1970. So it doubles as an OAI-PMH
 * datestamp, does not reveal how many changes came before, and is not reused after a backup is restored.
 */
@Entity('change_log')
@Unique(['position'])
@Unique(['publicPosition'])
@Index(['publicPosition'], { where: HARVESTED })
export class ChangeLogEntry {
  @PrimaryColumn('uuid')
  recordId!: string;

  @Column('text')
  kind!: RecordKind;

  /** The position in the editors' feed. */
  @Column('bigint')
  position!: number;

  /**
   * The position in the public feed. It advances only with public changes. Null if the record has never been
   * public.
   */
  @Column('bigint', { nullable: true })
  publicPosition!: number | null;

  /** The fonds in which the unit is public now. */
  @Column('uuid', { nullable: true })
  fondsId!: string | null;

  /**
   * Every fonds in which the unit has ever been public. Those who harvest such a fonds must be told when the unit
   * leaves it.
   */
  @Column('uuid', { array: true })
  fondsIds!: string[];

  /** The saved sets that the record was in when they were last refreshed. */
  @Column('text', { array: true, default: '{}' })
  setSpecs!: string[];

  /** Every saved set that it has ever been in. */
  @Column('text', { array: true, default: '{}' })
  allSetSpecs!: string[];
}

/**
 * Has one row: the latest time that was reported to a harvester. No new change is dated before it, even if the
 * clock is set back.
 */
@Entity()
export class ChangeHorizon {
  @PrimaryColumn('bigint')
  position!: number;
}
