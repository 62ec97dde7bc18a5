import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn, Unique } from 'typeorm';
import { User } from '../accounts/user';
import { Reference } from '../columns';
import { Quality, type RecordKind, Visibility } from './record-values';

/** The one row that every record has, whatever its kind, so that anything can point at any record. */
@Entity('record')
@Unique(['id', 'kind'])
@Index('record_not_public', ['id'], { where: 'NOT is_public' })
@Check('record_visibility', `visibility IN ('PUBLIC', 'HIDDEN')`)
@Check('record_public_only_if_shown', `NOT is_public OR (visibility = 'PUBLIC' AND deleted_at IS NULL)`)
@Check('record_merged_only_if_deleted', 'merged_into_id IS NULL OR deleted_at IS NOT NULL')
export class RegistryEntry {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('text')
  kind!: RecordKind;

  @Column('text')
  label!: string;

  @Column('integer')
  version!: number;

  @Column('text', { default: Visibility.PUBLIC })
  visibility!: Visibility;

  /** Neither it nor anything above it is hidden or deleted. Stored, so that a read checks one column. */
  @Column('boolean')
  isPublic!: boolean;

  @Column('text', { default: Quality.DRAFT })
  quality!: Quality;

  @Column('text', { nullable: true })
  information!: string | null;

  @Column('text', { nullable: true })
  privateNote!: string | null;

  @Column('timestamptz')
  createdAt!: Date;

  @Column('timestamptz')
  updatedAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Index({ where: 'deleted_at IS NOT NULL' })
  deletedAt!: Date | null;

  /** Never a record that is merged itself. */
  @Column('uuid', { nullable: true })
  @ForeignKey(() => RegistryEntry, { onDelete: 'CASCADE' })
  @Index({ where: 'merged_into_id IS NOT NULL' })
  mergedIntoId!: string | null;

  // Each is null where a command did it, and not a user.

  @Reference(() => User, { nullable: true, indexed: false })
  createdById!: string | null;

  @Reference(() => User, { nullable: true, indexed: false })
  updatedById!: string | null;

  @Reference(() => User, { nullable: true, indexed: false })
  deletedById!: string | null;
}
