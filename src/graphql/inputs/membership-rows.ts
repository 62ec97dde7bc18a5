import { Float, InputType } from 'type-graphql';
import { SeriesMembership } from '../../entities/attachments/series-membership';
import { positionIn } from '../../values/series';
import { fieldsOf, InputField, Line, LinkTo } from './fields';
import { ListOf, type RowOf, WHOLE } from './list-field';

@InputType({ description: 'A place in a series.' })
export class SeriesMembershipInput {
  static readonly entity = SeriesMembership;

  @LinkTo(['Series'], 'The series.', 'required')
  seriesId!: string;

  @Line()
  number?: string | null;

  @InputField(() => Float, { description: 'The position to sort by. By default, the number in `number`.' })
  position?: number | null;
}

export const membershipRow: RowOf<SeriesMembershipInput> = async (input, editing, path) => ({
  number: null,
  position: positionIn(input.number ?? null),
  ...(await fieldsOf(input, editing, path)),
});

export const Memberships = (): PropertyDecorator =>
  ListOf('series', SeriesMembershipInput, membershipRow, WHOLE);
