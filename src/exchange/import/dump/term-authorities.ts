// Brings in what the authority records of a dump say of subjects and genres.
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { TermReferenceType } from '../../../values/authority-relations';
import { inBatches } from '../../../values/batches';
import { uniqueBy } from '../../../values/collections';
import { invalid } from '../../../values/errors';
import type { Json } from '../../../values/json';
import { LONGEST_TAG, tagKey } from '../../../values/tags';
import { storable } from '../../../values/text';
import { type IncomingTerm, storeTerms } from '../authorities/terms';
import type { ReportBuilder } from '../report';
import { isObject } from './check-fields';
import { atLine } from './definitions';
import type { Line } from './read';

const LONGEST_KEY = 1000;

function termIn({ number, fields: { key, vocabulary, path, references, content = {} } }: Line): IncomingTerm {
  const refuse = (field: string, expected: string): never => {
    throw atLine(number, invalid(field, `It must be ${expected}.`));
  };
  const textIn = (field: string, value: unknown, longest = LONGEST_TAG): string =>
    typeof value === 'string' && tagKey(value) && value.length <= longest && storable(value) === value
      ? value
      : refuse(field, `a text of 1 to ${longest} characters`);
  const types = Object.values(TermReferenceType);
  const rows: unknown[] = Array.isArray(references) ? references : refuse('references', 'a list');
  return {
    key: textIn('key', key, LONGEST_KEY),
    content: content as Json,
    authority: {
      vocabulary:
        vocabulary === 'subject' || vocabulary === 'genre'
          ? vocabulary
          : refuse('vocabulary', 'subject or genre'),
      path: textIn('path', path),
      references: rows.map((row, index) => {
        const given = isObject(row) ? row : {};
        return {
          referenceType:
            types.find((type) => type === given.referenceType) ??
            refuse(`references.${index}.referenceType`, `one of ${types.join(', ')}`),
          path: textIn(`references.${index}.path`, given.path),
        };
      }),
    },
  };
}

/** Like a record, one that the catalogue has is left as it is. */
export async function addTermAuthorities(
  unitOfWork: UnitOfWork,
  lines: Line[],
  report: ReportBuilder,
): Promise<void> {
  const terms = uniqueBy(lines.map(termIn), ({ key }) => key);
  for await (const batch of inBatches(terms, unitOfWork.batchSize))
    for (const outcome of await storeTerms(unitOfWork, batch, true)) report.count(outcome);
}
