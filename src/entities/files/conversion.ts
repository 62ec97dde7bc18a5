// What is derived from the bytes of files. Backups leave these tables out, since a worker fills them again.
import { GraphQLSafeInt } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { DerivativeKind } from '../../values/derivatives';
import { EnumColumn, Flag, OptionalInt, OptionalSeconds, OptionalText, Text, Timestamp } from '../columns';
import { describeEnum } from '../enums';
import { File } from './file';

export enum ConversionStatus {
  DONE = 'DONE',
  FAILED = 'FAILED',
  POSTPONED = 'POSTPONED',
  NEEDS_FFMPEG = 'NEEDS_FFMPEG',
}
describeEnum(ConversionStatus, 'ConversionStatus', 'How the making of derivatives ended.', {
  DONE: 'All were made.',
  FAILED: 'The file is damaged, of an unknown kind, or over a limit. Some may have been made.',
  POSTPONED: 'A store failed. It is tried again in an hour.',
  NEEDS_FFMPEG: 'The worker has no `ffmpeg`. It is tried again once it has.',
});

@Entity()
@ObjectType({
  description: 'The last time that derivatives were made of a file, and what that found out about it.',
})
export class Conversion {
  @PrimaryColumn('uuid')
  @ForeignKey(() => File, { onDelete: 'CASCADE' })
  id!: string;

  /** That of the converters. A lower one has the file converted again. */
  @Column('integer')
  converterVersion!: number;

  @EnumColumn(ConversionStatus, 'How it ended.')
  status!: ConversionStatus;

  @OptionalText('Why it is not done. Null unless the viewer is an editor.')
  conversionProblem!: string | null;

  @Timestamp('When it ended.')
  convertedAt!: Date;

  @OptionalInt('In pixels, for a picture or the viewing copy of a video.')
  width!: number | null;

  @OptionalInt('In pixels, for a picture or the viewing copy of a video.')
  height!: number | null;

  @OptionalSeconds('For sound and video.')
  durationSeconds!: number | null;

  @Flag('Whether browsers play the original, so that it needs no copy.')
  playsAsItIs!: boolean;
}

describeEnum(DerivativeKind, 'DerivativeKind', 'What a derivative is for.', {
  THUMBNAIL: "A JPEG of up to 256 pixels a side: of a picture, a PDF's first page or a video.",
  PREVIEW: 'The same, of up to 1,000 pixels a side.',
  TILES: 'A pyramidal TIFF, from which the IIIF Image API cuts its pictures.',
  AUDIO: 'A listening copy, as MP3.',
  VIDEO: 'A viewing copy, as MP4.',
  WAVEFORM: 'JSON with `durationSeconds`, and `peaks` from 0 to 1 that are evenly spread over that time.',
  CAPTIONS: 'The cues of a WebVTT or SRT file, as WebVTT without styles.',
});

@Entity()
@ObjectType({
  description: 'A smaller or plainer copy of a file. Whoever may download the file may download this.',
})
export class Derivative {
  @PrimaryColumn('uuid')
  @ForeignKey(() => File, { onDelete: 'CASCADE' })
  fileId!: string;

  @PrimaryColumn('text')
  @Field(() => DerivativeKind, { description: 'What it is for.' })
  derivativeKind!: DerivativeKind;

  @Text('Its media type.')
  mediaType!: string;

  @Column('bigint')
  @Field(() => GraphQLSafeInt, { description: 'In bytes.' })
  size!: number;

  @OptionalInt('In pixels, for a picture or a video.')
  width!: number | null;

  @OptionalInt('In pixels, for a picture or a video.')
  height!: number | null;

  @Column('text')
  sha256!: string;

  @Column('uuid')
  storeId!: string;

  @Column('text')
  storageKey!: string;
}

@Entity()
@ObjectType({ description: 'A piece of the text of a file: about a page, or a sentence of a timed text.' })
export class Passage {
  @PrimaryColumn('uuid')
  @ForeignKey(() => File, { onDelete: 'CASCADE' })
  fileId!: string;

  @PrimaryColumn('integer')
  ordinal!: number;

  @Text('Plain text, on one line.')
  text!: string;

  @OptionalInt('In a PDF, the page, counted from 1.')
  page!: number | null;

  @OptionalText('In an EPUB, the heading of the chapter.')
  section!: string | null;

  @OptionalSeconds('In a timed text, when it is spoken.')
  startSeconds!: number | null;

  @Column('tsvector')
  @Index({ type: 'gin' })
  words!: string;
}

export const conversionEntities = [Conversion, Derivative, Passage];
