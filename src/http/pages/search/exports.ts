// The links that export a selection of records.
import { writers } from '../../../formats';
import type { ExportedKind } from '../../../formats/exported';
import { lookUp } from '../../../values/collections';
import { type Content, markup } from '../markup';
import { message, t } from '../messages';
import { cappedMessage } from '../parts/display-values';
import { nofollowLink, searchPath } from '../parts/links';
import type { Parameter } from './current-search';

const FORMAT_NAMES: Record<string, string> = {
  csv: 'CSV', xlsx: 'Excel', biblatex: 'BibLaTeX', ris: 'RIS', 'csl-json': 'CSL-JSON', jsonl: 'JSON Lines',
  'oai-dc': 'Dublin Core', marcxml: 'MARCXML',
}; // prettier-ignore

const ROWS = message('{count, plural, one {# row} other {# rows}}');

/**
 * One link for each format that can hold some of the records, with their number. Formats that write a single tree, such
 * as EAD, are left out. `isCapped` says that the count is a `cappedCount`.
 */
export function exportLinks(
  selection: Parameter[],
  counts: Partial<Record<ExportedKind, number>>,
  isCapped = false,
): Content[] {
  return writers.flatMap(({ name, kinds, writesTree }) => {
    const count = kinds.reduce((sum, kind) => sum + (counts[kind] ?? 0), 0);
    if (writesTree || count === 0) return [];
    const rows = isCapped ? cappedMessage(ROWS, count) : t(ROWS, { count });
    return nofollowLink(
      searchPath([...selection, ['format', name]]),
      markup`${lookUp(FORMAT_NAMES, name) ?? name} <span class="count">${rows}</span>`,
    );
  });
}
