// The fields that a bulk edit can set. They are declared from the same lists as the inputs of single records, so they have
// the same rules. Each class adds the fields of one entity, whose descriptions it inherits.
import { InputType } from 'type-graphql';
import type { Entity } from '../../database/tables';
import { Item } from '../../entities/archive/item';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Work } from '../../entities/library/work';
import { Quality, Visibility } from '../../entities/records/record-values';
import { ITEM_FIELDS, UNIT_FIELDS } from '../../values/fields/archival-unit';
import { EXPRESSION_FIELDS } from '../../values/fields/expression';
import { MANIFESTATION_FIELDS } from '../../values/fields/manifestation';
import { WORK_FIELDS } from '../../values/fields/work';
import { NonBlankLine, Plain, Prose } from './fields';
import { InputFields } from './kind-fields';

@InputType()
@InputFields(MANIFESTATION_FIELDS, { except: ['title'] })
abstract class ManifestationValues {
  static readonly entity: Entity = Manifestation;

  @NonBlankLine() title?: string | null;
  @Prose() information?: string | null;
  @Prose() privateNote?: string | null;
  @Plain(Visibility) visibility?: Visibility;
  @Plain(Quality) quality?: Quality;
}

@InputType()
@InputFields(EXPRESSION_FIELDS, { except: ['title', 'date', 'variantKinds'] })
abstract class ExpressionValues extends ManifestationValues {
  static override readonly entity: Entity = Expression;
}

@InputType()
@InputFields(WORK_FIELDS, { except: ['title', 'date', 'dateFollowsEditions'] })
abstract class WorkValues extends ExpressionValues {
  static override readonly entity: Entity = Work;
}

@InputType({
  description:
    'Values for fields of books and archival units. An omitted field is left unchanged, and null clears a field.',
})
@InputFields(
  { ...UNIT_FIELDS, ...ITEM_FIELDS },
  { except: ['title', 'date', 'description', 'urls', 'language'] },
)
export class BulkFieldsInput extends WorkValues {
  static override readonly entity: Entity = Item;
}
