import { Float, InputType } from 'type-graphql';
import { findOrCreateSeries, type MemberKind } from '../../catalogue/editing/series';
import { SeriesMembership } from '../../entities/owned-lists/series-membership';
import { present } from '../../values/collections';
import { invalid } from '../../values/errors';
import { positionIn } from '../../values/series';
import { convertInput, InputField, Line, LinkTo, NonBlankLine } from './fields';
import { ListOf, type RowBuilder, WHOLE_LIST } from './list-field';

@InputType({ description: 'A place in a series. Give either `seriesId` or `name`.' })
export class SeriesMembershipInput {
  static readonly entity = SeriesMembership;

  @LinkTo(['Series'], 'A series in the catalogue.')
  seriesId?: string | null;

  @NonBlankLine({ description: 'The series of that name is used, or created if there is none.' })
  name?: string | null;

  @Line()
  number?: string | null;

  @InputField(() => Float, { description: 'The position to sort by. By default, the number in `number`.' })
  position?: number | null;
}

export function requireSeriesIdOrName(
  { seriesId, name }: Pick<SeriesMembershipInput, 'seriesId' | 'name'>,
  path: string[],
): void {
  if (present(seriesId) === present(name))
    throw invalid([...path, 'seriesId'], 'Give either a seriesId or a name.');
}

export const membershipRow =
  (memberKind: MemberKind): RowBuilder<SeriesMembershipInput> =>
  async (input, editing, path) => {
    requireSeriesIdOrName(input, path);
    const { name, ...row } = await convertInput(input, editing, path);
    if (typeof name === 'string')
      row.seriesId = await findOrCreateSeries(editing.unitOfWork, name, memberKind, [...path, 'name']);
    return { number: null, position: positionIn(input.number ?? null), ...row };
  };

export const Memberships = (memberKind: MemberKind): PropertyDecorator =>
  ListOf('series', SeriesMembershipInput, membershipRow(memberKind), WHOLE_LIST);
