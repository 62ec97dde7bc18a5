import { MaxLength } from 'class-validator';
import { Args, ArgsType, Field, ObjectType, Query, Resolver } from 'type-graphql';
import { HistoricalDate } from '../../entities/historical-date';
import { readDate } from '../../values/dates';
import { LONGEST_LINE } from '../../values/fields/limits';
import { cleanLine, storable } from '../../values/text';

@ArgsType()
class DateArguments {
  @Field(() => String, { description: 'As typed, such as `1701`, `1890?` or `1803–1804`.' })
  @MaxLength(LONGEST_LINE, { message: `$property may have at most ${LONGEST_LINE} characters.` })
  text!: string;
}

@ObjectType({ description: 'How a typed date is read.' })
class DateReading {
  @Field(() => HistoricalDate, {
    nullable: true,
    description: 'What would be stored. Null if the text is blank.',
  })
  date!: HistoricalDate | null;

  @Field(() => [String], { description: 'The warnings that saving it would give.' })
  warnings!: string[];
}

@Resolver()
export class DateReadingResolver {
  @Query(() => DateReading, { description: 'Shows how a mutation would read a typed date.' })
  dateReading(@Args(() => DateArguments) { text }: DateArguments): DateReading {
    const line = cleanLine(storable(text));
    const warnings: string[] = [];
    return { date: line ? readDate(line, (message) => warnings.push(message)) : null, warnings };
  }
}
