import { GENRES, SUBJECTS, TAGS, type Vocabulary } from '../../catalogue/records/vocabularies';
import { ensureTerms } from '../../catalogue/writing/terms';
import { invalid } from '../../values/errors';
import { LONGEST_TAG, tagKey } from '../../values/tags';
import { tidy } from './fields';
import { ListOf, type RowOf, WHOLE } from './list-field';

export const termRow =
  (vocabulary: Vocabulary): RowOf<string> =>
  async (typed, { unit }, path) => {
    const [termPath, { noun }] = [tidy(typed), vocabulary];
    if (!tagKey(termPath) || termPath.length > LONGEST_TAG)
      throw invalid(path, `A ${noun} has 1 to ${LONGEST_TAG} characters.`);
    if (termPath.startsWith('!'))
      throw invalid(path, `A ${noun} cannot start with "!", which negates it in a filter.`);
    return { [`${noun}Id`]: (await ensureTerms(unit.sql, vocabulary, [termPath])).get(tagKey(termPath))?.id };
  };

const Terms = (vocabulary: Vocabulary) => (): PropertyDecorator =>
  ListOf(
    `${vocabulary.noun}s`,
    String,
    termRow(vocabulary),
    `Paths such as \`${vocabulary.example}\`. ${WHOLE}`,
  );

export const Tags = Terms(TAGS);

export const Genres = Terms(GENRES);

export const Subjects = Terms(SUBJECTS);
