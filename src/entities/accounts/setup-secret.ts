import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The secret of a link that makes the first admin. It is no `Credential`, because it belongs to no user. */
@Entity()
export class SetupSecret {
  @PrimaryColumn('text')
  secretHash!: string;

  @Column('timestamptz')
  expiresAt!: Date;
}
