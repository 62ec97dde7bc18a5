import { Matches } from 'class-validator';
import { GraphQLLocalDate } from 'graphql-scalars';
import { InputType } from 'type-graphql';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import { EntryType } from '../../values/entry-types';
import { SeriesType } from '../../values/series';
import { Audience, InScope, NovelisationSource, VariantKind, WorkForm } from '../../values/works';
import { type ContributionInput, Contributions } from './contribution-rows';
import { WholeList } from './description-rows';
import {
  Addresses,
  Count,
  GroundedDate,
  Html,
  Prose,
  InputField,
  Language,
  Line,
  Lines,
  LinkTo,
  Name,
  Plain,
  TypedDate,
} from './fields';
import { type IdentifierInput, Identifiers } from './identifier-rows';
import { Memberships, type SeriesMembershipInput } from './membership-rows';
import { changesTo, RecordFields } from './record';
import { Genres, Subjects, Tags } from './term-rows';

@InputType()
abstract class WorkFields extends RecordFields {
  static override readonly entity = Work;

  @Line() numbering?: string | null;
  @GroundedDate('When it was first published.') date?: string | null;
  @Language() originalLanguage?: string | null;
  @Line() firstAppearance?: string | null;
  @Plain(WorkForm) form?: WorkForm;
  @Plain(NovelisationSource) novelisationOf?: NovelisationSource;
  @Plain(InScope) inScope?: InScope;
  @Plain(Audience) audience?: Audience;
  @Line() audienceAge?: string | null;
  @Contributions() contributions?: ContributionInput[] | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
  @Memberships() series?: SeriesMembershipInput[] | null;
  @Tags() tags?: string[] | null;
  @Genres() genres?: string[] | null;
  @Subjects() subjects?: string[] | null;
  @WholeList() alternativeTitles?: object[] | null;
  @WholeList() synopses?: object[] | null;
  @WholeList() reviews?: object[] | null;
  @WholeList() languages?: object[] | null;
  @WholeList() ratings?: object[] | null;
  @WholeList() relations?: object[] | null;
  @WholeList() covers?: object[] | null;
}

@InputType({ description: 'A new work.' })
export class WorkCreateInput extends WorkFields {
  @Name({ presence: 'required' }) title!: string;
}

@InputType({ description: changesTo('a work') })
export class WorkUpdateInput extends WorkFields {
  @Name() title?: string | null;
}

@InputType()
abstract class ExpressionFields extends RecordFields {
  static override readonly entity = Expression;

  @Language() language?: string | null;
  @Line() signedAs?: string | null;
  @LinkTo(['Expression'], 'The text of the same work that it is a variant, an excerpt or an episode of.')
  variantOfId?: string | null;
  @InputField<VariantKind[]>(() => [VariantKind], {}, (given) =>
    Object.values(VariantKind).filter((kind) => given.includes(kind)),
  )
  variantKinds?: VariantKind[] | null;
  @Count() episodeNumber?: number | null;
  @Plain(Boolean) serialised?: boolean;
  @Prose() serialDescription?: string | null;
  @GroundedDate('When this text was first published.') date?: string | null;
  @Contributions() contributions?: ContributionInput[] | null;
}

@InputType({ description: 'A new text of a work.' })
export class ExpressionCreateInput extends ExpressionFields {
  @LinkTo(['Work'], 'The work that it is a text of.', 'required') workId!: string;
  @Name({ description: "As on the title page. By default, the work's." }) title?: string | null;
}

@InputType({ description: changesTo('an expression') })
export class ExpressionUpdateInput extends ExpressionFields {
  @LinkTo(['Work'], 'Moves it to another work.', 'kept') workId?: string;
  @Name() title?: string | null;
}

@InputType()
export abstract class ManifestationFields extends RecordFields {
  static override readonly entity = Manifestation;

  @LinkTo(['Manifestation'], 'The publication that it is a part of.') hostId?: string | null;
  @Plain(EntryType) entryType?: EntryType;
  @Line() subtitle?: string | null;
  @Line() nonFilingArticle?: string | null;
  @Line() incipit?: string | null;
  @Line() shortLabel?: string | null;
  @Line() citationKey?: string | null;
  @Line() hostTitle?: string | null;
  @Line() setTitle?: string | null;
  @Line() edition?: string | null;
  @Lines() places?: string[] | null;
  @GroundedDate('When it was published or, for a manuscript, written.') date?: string | null;
  @TypedDate("The date of the censor's mark.") censorDate?: string | null;
  @Line() volume?: string | null;
  @Line() number?: string | null;
  @Line() part?: string | null;
  @Count() volumeCount?: number | null;
  @Line() pages?: string | null;
  @Count() pageCount?: number | null;
  @Line() degree?: string | null;
  @Line() institution?: string | null;
  @Html() description?: string | null;
  @Line() rights?: string | null;
  @Line() productionCredit?: string | null;
  @Line() maturityRating?: string | null;
  @Addresses('Its web addresses.') urls?: string[] | null;
  @Lines() otherNames?: string[] | null;
  @InputField(
    () => GraphQLLocalDate,
    {},
    undefined,
    Matches(/^[12]/, { message: '$property is too far from today.' }),
  )
  addedOn?: string | null;
  @Contributions() contributions?: ContributionInput[] | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
  @Memberships() series?: SeriesMembershipInput[] | null;
  @Tags() tags?: string[] | null;
  @WholeList() alternativeTitles?: object[] | null;
  @WholeList() contents?: object[] | null;
  @WholeList() covers?: object[] | null;
}

@InputType({ description: 'A new publication of a text.' })
export class ManifestationCreateInput extends ManifestationFields {
  @LinkTo(['Expression'], 'The text that it embodies.', 'required') expressionId!: string;
  @Name({ description: "As printed. By default the expression's; null for a source that has none." }) title?:
    string | null;
}

@InputType({ description: changesTo('a manifestation') })
export class ManifestationUpdateInput extends ManifestationFields {
  @LinkTo(['Expression'], 'Moves it to another text.', 'kept') expressionId?: string;
  @Name() title?: string | null;
}

@InputType()
abstract class SeriesFields extends RecordFields {
  static override readonly entity = Series;

  @Line() formerName?: string | null;
  @Plain(SeriesType) seriesType?: SeriesType;
  @LinkTo(['Series'], 'The series that it is part of.') parentId?: string | null;
  @LinkTo(['Agent'], 'Its principal creator.') creatorId?: string | null;
  @Tags() tags?: string[] | null;
  @Genres() genres?: string[] | null;
  @WholeList() alternativeTitles?: object[] | null;
  @WholeList() synopses?: object[] | null;
  @WholeList() reviews?: object[] | null;
  @WholeList() covers?: object[] | null;
}

@InputType({ description: 'A new series.' })
export class SeriesCreateInput extends SeriesFields {
  @Name({ presence: 'required' }) name!: string;
}

@InputType({ description: changesTo('a series') })
export class SeriesUpdateInput extends SeriesFields {
  @Name({ presence: 'kept' }) name?: string;
}
