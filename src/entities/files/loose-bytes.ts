import { Column, Entity, PrimaryColumn } from 'typeorm';

/**
 * Bytes in a store that no file claims: noted before the first is written, or as their file lets go of them.
 * Whatever a crash interrupts can so be cleared away, without guessing at what else lies in the directory.
 */
@Entity()
export class LooseBytes {
  @PrimaryColumn('uuid')
  storeId!: string;

  @PrimaryColumn('text')
  storageKey!: string;

  /** Where their store is, if the catalogue does not have it until a restore commits. */
  @Column('text', { nullable: true })
  storePath!: string | null;

  /** The number of the process that is still writing them. Null if none is. */
  @Column('integer', { nullable: true })
  writer!: number | null;
}
