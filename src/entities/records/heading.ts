import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { AgentType } from '../../values/names';

export enum BrowseIndex {
  NAMES = 'NAMES',
  SUBJECTS = 'SUBJECTS',
  SERIES = 'SERIES',
  TITLES = 'TITLES',
}

/**
 * A line of an A to Z index that a record is filed under. It is derived with the search documents: see
 * `catalogue/search/headings.ts`. It has no foreign key, whose checks would slow imports.
 */
@Entity()
@Index(['browseIndex', 'key'])
export class Heading {
  @PrimaryColumn('uuid')
  recordId!: string;

  /** What the index is sorted by. Rows with the same key make one line, as the records of one subject do. */
  @PrimaryColumn({ type: 'text', collation: 'C' })
  key!: string;

  @Column('text')
  browseIndex!: BrowseIndex;

  @Column('text')
  text!: string;

  @Column('text', { nullable: true })
  agentType!: AgentType | null;

  @Column('boolean')
  isPublic!: boolean;
}
