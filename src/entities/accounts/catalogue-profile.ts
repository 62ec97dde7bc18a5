import { Column, Entity, PrimaryColumn } from 'typeorm';

/** What the catalogue says about itself. The table has one row. */
@Entity()
export class CatalogueProfile {
  @PrimaryColumn('integer')
  id!: number;

  /** Null until an admin names the catalogue. */
  @Column('text', { nullable: true })
  name!: string | null;

  @Column('text', { nullable: true })
  introduction!: string | null;

  @Column('text', { nullable: true })
  contact!: string | null;

  /** It is small, so it is kept here and not in a store. */
  @Column('bytea', { nullable: true })
  logo!: Buffer | null;

  @Column('text', { nullable: true })
  logoType!: string | null;

  @Column('text', { nullable: true })
  logoChecksum!: string | null;
}
