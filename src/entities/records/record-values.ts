import { describeEnum } from '../enums';

/** Each is the name of a GraphQL type. */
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

export enum Visibility {
  PUBLIC = 'PUBLIC',
  HIDDEN = 'HIDDEN',
}
describeEnum(Visibility, 'Visibility', 'Who may see a record.', {
  PUBLIC: 'Everyone, unless something above it is hidden.',
  HIDDEN: 'Only editors. The same then goes for all that is under it.',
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
  'How far the editors have got with a record. It has no bearing on who sees it.',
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
