import { Entity, PrimaryColumn } from 'typeorm';

/**
 * The rows of this table change whenever a write to the catalogue commits, and never come back. ETags are made from them.
 *
 * The trigger `mark_write` fires at a transaction's first write to any table that the public's answers depend on. It adds a
 * row, and deletes those that no other writer is deleting. So the table stays tiny, and no writer waits for another, as it
 * would for a counter.
 */
@Entity()
export class WriteMark {
  @PrimaryColumn('uuid')
  id!: string;
}
