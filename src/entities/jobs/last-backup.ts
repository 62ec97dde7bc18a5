import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Has one row once a backup has been made, by a job or by the command. */
@Entity()
export class LastBackup {
  @PrimaryColumn('integer')
  id!: number;

  @Column('timestamptz')
  madeAt!: Date;
}
