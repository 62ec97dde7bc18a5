import { Max, Min } from 'class-validator';
import { Float, InputType } from 'type-graphql';
import { Marker } from '../../entities/owned-lists/marker';
import { invalid } from '../../values/errors';
import { convertInput, NonBlankLine, Plain, Prose } from './fields';
import { ListOf } from './list-field';

/** Over eleven days. */
const LATEST_SECOND = 1_000_000;

@InputType({ description: 'A moment or a span in a recording.' })
class MarkerInput {
  static readonly entity = Marker;

  @Plain(Float, { presence: 'required' }) @Min(0) @Max(LATEST_SECOND) startSeconds!: number;
  @Plain(Float, { presence: undefined }) @Max(LATEST_SECOND) endSeconds?: number | null;
  @NonBlankLine({ presence: 'required' }) title!: string;
  @Prose() note?: string | null;
}

export const Markers = (): PropertyDecorator =>
  ListOf<MarkerInput>(
    'markers',
    MarkerInput,
    async (input, editing, path) => {
      if ((input.endSeconds ?? Infinity) <= input.startSeconds)
        throw invalid([...path, 'endSeconds'], 'A span must end after it starts. A moment has no end.');
      return { endSeconds: null, note: null, ...(await convertInput(input, editing, path)) };
    },
    'The whole list, in any order.',
  );
