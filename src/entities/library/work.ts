import { ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Audience, InScope, NovelisationSource, WorkForm } from '../../values/works';
import { Choice, Key, OptionalDate, OptionalText, Ordered } from '../columns';
import type { HistoricalDate } from '../historical-date';
import { CatalogueRecord, RECORD_INTERFACES } from '../records/catalogue-record';
import './work-enums';

@Entity()
@Ordered()
@ObjectType({ description: 'A creation, whatever its language or edition.', implements: RECORD_INTERFACES })
export class Work extends CatalogueRecord {
  @OptionalText('The title that it is known by.')
  title!: string | null;

  @OptionalText('What tells it from other works of the same title, such as `vol. 2, no. 3`.')
  numbering!: string | null;

  @OptionalDate('When it was first published. An import gives the earliest date that it knows.')
  date!: HistoricalDate | null;

  @OptionalText('The language that it was written in, as a BCP 47 tag.')
  originalLanguage!: string | null;

  @OptionalText('Where it first appeared, such as a magazine and its issue.')
  firstAppearance!: string | null;

  @Choice(WorkForm, 'What sort of creation it is.', WorkForm.UNKNOWN)
  form!: WorkForm;

  @Choice(NovelisationSource, 'What it is a novelisation of.', NovelisationSource.NOTHING)
  novelisationOf!: NovelisationSource;

  @Choice(
    InScope,
    'Whether it is in scope for this catalogue. That has no bearing on who sees it.',
    InScope.UNKNOWN,
  )
  inScope!: InScope;

  @Choice(Audience, 'Whom it is meant for.', Audience.UNKNOWN)
  audience!: Audience;

  @OptionalText('The age that it is meant for, such as `8+`.')
  audienceAge!: string | null;

  @Key({ nullable: true })
  @Index()
  titleKey!: string | null;

  @Key({ nullable: true })
  filingTitle!: string | null;

  @Key({ nullable: true })
  filingAuthor!: string | null;

  /** What an edition must agree on, beside title and creators, to join it on import. Null: none may. */
  @Column('text', { nullable: true, default: '' })
  matchScope!: string | null;
}
