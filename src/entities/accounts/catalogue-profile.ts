import { Column, Entity, PrimaryColumn } from 'typeorm';

/** What the catalogue says about itself. The table has one row. */
@Entity()
export class CatalogueProfile {
  @PrimaryColumn('integer')
  id!: number;

  /** Null until an admin names the catalogue. */
  @Column('text', { nullable: true })
  name!: string | null;
}
