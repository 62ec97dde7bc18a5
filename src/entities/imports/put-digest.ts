import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { RegistryEntry } from '../records/registry-entry';

/** A digest of what `recordsPut` was last given for a record. It is not in the record's state, where a new one would make a new version. */
@Entity()
export class PutDigest {
  @PrimaryColumn('uuid')
  @ForeignKey(() => RegistryEntry, { onDelete: 'CASCADE' })
  recordId!: string;

  @Column('text')
  digest!: string;
}
