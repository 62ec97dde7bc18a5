// How the files of an import are to be read, where their content does not say.
import { Field, InputType } from 'type-graphql';
import { isKnownEncoding } from '../../formats/decoding';
import type { ColumnMapping, ReadHints } from '../../formats/interchange';
import { checkColumnMappings } from '../../formats/sheet-types';
import { invalid } from '../../values/errors';

@InputType({ description: 'What a column of a sheet means.' })
export class ColumnMappingInput {
  @Field(() => String, { description: 'Its header or, if it has none, a name such as `column 3`.' })
  header!: string;

  @Field(() => String, { nullable: true, description: 'One of `columnFields`. Null has the column ignored.' })
  field?: string | null;
}

export const COLUMNS_DESCRIPTION =
  'What the columns of sheets mean. Those that are not named are read as usual.';
export const ENCODING_DESCRIPTION =
  'That of text files, such as `windows-1251`. By default it is recognised.';

export function checkedReadHints(given: {
  columns?: ColumnMappingInput[] | null;
  encoding?: string | null;
}): Pick<ReadHints, 'columns' | 'encoding'> {
  const columns = given.columns?.map(({ header, field = null }): ColumnMapping => ({ header, field }));
  const encoding = given.encoding || undefined;
  checkColumnMappings(columns ?? []);
  if (encoding && !isKnownEncoding(encoding))
    throw invalid('encoding', 'Use a name such as windows-1252, windows-1251 or macintosh.');
  return { columns, encoding };
}
