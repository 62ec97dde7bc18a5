import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { User } from '../accounts/user';
import { Reference } from '../columns';

/** A file that arrives in several requests. */
@Entity()
export class ResumableUpload {
  @PrimaryColumn('uuid')
  id!: string;

  @Reference(() => User, { indexed: false })
  ownerId!: string;

  /** Of the whole file. */
  @Column('bigint')
  size!: number;

  /** The header `Upload-Metadata`, which is only given back. */
  @Column('text', { nullable: true })
  metadata!: string | null;

  /** Set once its bytes have been stored as a file, for a sender who has missed the answer. Its parts are then gone. */
  @Column('jsonb', { nullable: true })
  answer!: { request: string; status: number; body: Record<string, unknown> } | null;

  @Column('timestamptz')
  expiresAt!: Date;
}

/** A run of the bytes of an upload. Its blob is in a store, so any server can go on with the upload. */
@Entity()
export class UploadPart {
  @PrimaryColumn('uuid')
  @ForeignKey(() => ResumableUpload, { onDelete: 'CASCADE' })
  uploadId!: string;

  /** The offset of its first byte. Of two requests that send the same bytes, this key lets only one keep them. */
  @PrimaryColumn('bigint')
  start!: number;

  @Column('bigint')
  size!: number;

  @Column('uuid')
  storeId!: string;

  @Column('text')
  storageKey!: string;
}
