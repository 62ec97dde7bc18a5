import { describeEnum } from '../enums';

/**
 * The kinds of catalogue record. Each is also the name of a GraphQL type. catalogue/records/kinds.ts defines what
 * each can do.
 */
export const RECORD_KINDS = [
  'Work',
  'Expression',
  'Manifestation',
  'Agent',
  'Series',
  'Fonds',
  'Corpus',
  'Collection',
  'Item',
  'File',
  'Store',
  'Folder',
  'Device',
] as const;

export type RecordKind = (typeof RECORD_KINDS)[number];

export const ARCHIVAL_KINDS = ['Fonds', 'Corpus', 'Collection', 'Item'] as const;

export const isArchivalKind = (kind: string): boolean => (ARCHIVAL_KINDS as readonly string[]).includes(kind);

export enum Visibility {
  PUBLIC = 'PUBLIC',
  HIDDEN = 'HIDDEN',
}
describeEnum(Visibility, 'Visibility', 'Who may see a record.', {
  PUBLIC: 'Everyone, unless something above it is hidden.',
  HIDDEN: 'Only editors. The records under it are hidden too.',
});

export enum Quality {
  EMPTY = 'EMPTY',
  DRAFT = 'DRAFT',
  FAIR = 'FAIR',
  ACCEPTABLE = 'ACCEPTABLE',
  FINISHED = 'FINISHED',
  TO_REVIEW = 'TO_REVIEW',
  VALIDATED = 'VALIDATED',
}
describeEnum(
  Quality,
  'Quality',
  'How complete and well checked a record is. This does not affect who sees it.',
  {
    EMPTY: 'Little more than a name.',
    DRAFT: 'Entered or imported, and not yet worked on.',
    FAIR: 'Usable, with gaps.',
    ACCEPTABLE: 'Good enough, though more could be said.',
    FINISHED: 'Nothing is left to add.',
    TO_REVIEW: 'Someone should check it.',
    VALIDATED: 'Someone has checked it.',
  },
);
