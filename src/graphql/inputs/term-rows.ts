import { GENRES, SUBJECTS, TAGS, type Vocabulary } from '../../catalogue/records/vocabularies';
import { ensureTerms } from '../../catalogue/writing/terms';
import { together } from '../../catalogue/writing/together';
import { invalid } from '../../values/errors';
import { LONGEST_TAG, tagKey } from '../../values/tags';
import { cleanLine } from './fields';
import { ListOf, type RowBuilder, WHOLE_LIST } from './list-field';

export function readTermPath({ noun }: Vocabulary, typed: string, path: string[]): string {
  const termPath = cleanLine(typed);
  if (!tagKey(termPath) || termPath.length > LONGEST_TAG)
    throw invalid(path, `A ${noun} has 1 to ${LONGEST_TAG} characters.`);
  if (termPath.startsWith('!'))
    throw invalid(path, `A ${noun} cannot start with "!", which negates it in a filter.`);
  return termPath;
}

export function termRow(vocabulary: Vocabulary): RowBuilder<string> {
  const ensure = together(({ db }, paths: string[]) => ensureTerms(db, vocabulary, paths));
  return async (typed, { unitOfWork }, path) => {
    const termPath = readTermPath(vocabulary, typed, path);
    return { [`${vocabulary.noun}Id`]: (await ensure(unitOfWork, [termPath])).get(tagKey(termPath))?.id };
  };
}

const Terms = (vocabulary: Vocabulary) => (): PropertyDecorator =>
  ListOf(
    `${vocabulary.noun}s`,
    String,
    termRow(vocabulary),
    `Paths such as \`${vocabulary.example}\`. ${WHOLE_LIST}`,
  );

export const Tags = Terms(TAGS);

export const Genres = Terms(GENRES);

export const Subjects = Terms(SUBJECTS);
