import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { RecordKind } from './record-values';

// The tables behind `duplicateCandidates` (see src/catalogue/duplicates/refresh.ts). None has a foreign key, because
// checking one locks the record, and editors would wait for that.

const PrimaryKeyColumn = (): PropertyDecorator => PrimaryColumn({ type: 'text', collation: 'C' });

/** Has one row: how far the refresh has got. */
@Entity()
export class DuplicateProgress {
  @PrimaryColumn('boolean')
  id!: true;

  /** The version of the rules that the pairs were found with. 0 asks for a rebuild. */
  @Column('integer')
  version!: number;

  /** The blocking keys reflect the change log up to this position. */
  @Column('bigint')
  position!: number;
}

abstract class KeyedRecord {
  /** Starts with the kind of the record and a space. */
  @PrimaryKeyColumn()
  key!: string;

  /** The order of the records that share the key. */
  @PrimaryKeyColumn()
  sortKey!: string;

  @PrimaryColumn('uuid')
  recordId!: string;
}

/** Only records that share a blocking key are compared. A deleted record has none. */
@Entity()
@Index(['recordId'])
export class BlockingKey extends KeyedRecord {}

/** A record that is yet to be compared with those that follow it under one of its keys. */
@Entity()
export class PendingComparison extends KeyedRecord {}

/** Two records that may be duplicates. They have a row for each key that brought them together. */
@Entity()
@Index(['recordId', 'key'])
export class DuplicatePair {
  /** The lower of the two ids, which is that of the older record. */
  @PrimaryColumn('uuid')
  firstId!: string;

  @PrimaryColumn('uuid')
  @Index()
  secondId!: string;

  @PrimaryKeyColumn()
  key!: string;

  /** The one of the two that sorts first under the key. Comparing it again replaces this row. */
  @PrimaryColumn('uuid')
  recordId!: string;

  @Column('text')
  kind!: RecordKind;

  @Column('text')
  reason!: string;
}

/** Notes that an expression was moved out of a work, or purged. The change log has no entry for the work then. */
@Entity()
export class LostExpression {
  /** A new id for each note, so that no writer waits for another's row. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  workId!: string;
}

export const duplicateEntities = [
  DuplicateProgress,
  BlockingKey,
  PendingComparison,
  DuplicatePair,
  LostExpression,
];
