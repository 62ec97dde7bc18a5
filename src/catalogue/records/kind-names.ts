// The kinds of record, in the words of a message or a description.
import type { RecordKind } from '../../entities/records/record-values';

export const withArticle = (kind: RecordKind): string =>
  `${/^[AEIOU]/.test(kind) ? 'an' : 'a'} ${kind.toLowerCase()}`;

/** Such as `a work, a series or an agent`. */
export const anyOf = (kinds: readonly RecordKind[]): string =>
  kinds
    .map(withArticle)
    .join(', ')
    .replace(/, (?!.*,)/, ' or ');
