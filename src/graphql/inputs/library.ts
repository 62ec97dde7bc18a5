import { InputType } from 'type-graphql';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import { EXPRESSION_FIELDS } from '../../values/fields/expression';
import { MANIFESTATION_FIELDS } from '../../values/fields/manifestation';
import { SERIES_FIELDS } from '../../values/fields/series';
import { WORK_FIELDS } from '../../values/fields/work';
import { type ContributionInput, Contributions } from './contribution-rows';
import { WholeList } from './description-rows';
import { LinkTo, NonBlankLine } from './fields';
import { type IdentifierInput, Identifiers } from './identifier-rows';
import { InputFields } from './kind-fields';
import { Memberships, type SeriesMembershipInput } from './membership-rows';
import { updateDescription, RecordFields } from './record';
import { Genres, Subjects, Tags } from './term-rows';

@InputType()
@InputFields(WORK_FIELDS, { except: ['title'] })
abstract class WorkFields extends RecordFields {
  static override readonly entity = Work;

  @Contributions() contributions?: ContributionInput[] | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
  @Memberships('Work') series?: SeriesMembershipInput[] | null;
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
  @NonBlankLine({ presence: 'required' }) title!: string;
}

@InputType({ description: updateDescription('a work') })
export class WorkUpdateInput extends WorkFields {
  @NonBlankLine() title?: string | null;
}

@InputType()
@InputFields(EXPRESSION_FIELDS, { except: ['title'] })
abstract class ExpressionFields extends RecordFields {
  static override readonly entity = Expression;

  @LinkTo(
    ['Expression'],
    'The expression of the same work that it is a variant, an excerpt or an episode of.',
  )
  variantOfId?: string | null;
  @Contributions() contributions?: ContributionInput[] | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
}

@InputType({ description: 'A new expression of a work.' })
export class ExpressionCreateInput extends ExpressionFields {
  @LinkTo(['Work'], 'The work that it is an expression of.', 'required') workId!: string;
  @NonBlankLine({ description: "As on the title page. By default, the work's." }) title?: string | null;
}

@InputType({ description: updateDescription('an expression') })
export class ExpressionUpdateInput extends ExpressionFields {
  @LinkTo(['Work'], 'Moves it to another work.', 'notNull') workId?: string;
  @NonBlankLine() title?: string | null;
}

@InputType()
@InputFields(MANIFESTATION_FIELDS, { except: ['title'] })
export abstract class ManifestationFields extends RecordFields {
  static override readonly entity = Manifestation;

  @LinkTo(['Manifestation'], 'The publication that it is a part of.') hostId?: string | null;
  @LinkTo(['Manifestation'], 'The manifestation that it is a later printing of.') printingOfId?:
    string | null;
  @Contributions() contributions?: ContributionInput[] | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
  @Memberships('Manifestation') series?: SeriesMembershipInput[] | null;
  @Tags() tags?: string[] | null;
  @WholeList() alternativeTitles?: object[] | null;
  @WholeList() contents?: object[] | null;
  @WholeList() covers?: object[] | null;
}

@InputType({ description: 'A new manifestation of an expression.' })
export class ManifestationCreateInput extends ManifestationFields {
  @LinkTo(['Expression'], 'The expression that it embodies.', 'required') expressionId!: string;
  @NonBlankLine({ description: "As printed. By default the expression's; null for a source that has none." })
  title?: string | null;
}

@InputType({ description: updateDescription('a manifestation') })
export class ManifestationUpdateInput extends ManifestationFields {
  @LinkTo(['Expression'], 'Moves it to another expression.', 'notNull') expressionId?: string;
  @NonBlankLine() title?: string | null;
}

@InputType()
@InputFields(SERIES_FIELDS, { except: ['name'] })
abstract class SeriesFields extends RecordFields {
  static override readonly entity = Series;

  @LinkTo(['Series'], 'The series that it is part of.') parentId?: string | null;
  @LinkTo(['Agent'], 'Its principal creator.') creatorId?: string | null;
  @Identifiers() identifiers?: IdentifierInput[] | null;
  @Tags() tags?: string[] | null;
  @Genres() genres?: string[] | null;
  @WholeList() alternativeTitles?: object[] | null;
  @WholeList() synopses?: object[] | null;
  @WholeList() reviews?: object[] | null;
  @WholeList() covers?: object[] | null;
}

@InputType({ description: 'A new series.' })
export class SeriesCreateInput extends SeriesFields {
  @NonBlankLine({ presence: 'required' }) name!: string;
}

@InputType({ description: updateDescription('a series') })
export class SeriesUpdateInput extends SeriesFields {
  @NonBlankLine({ presence: 'notNull' }) name?: string;
}
