import type { InterchangeRecord } from '../../formats/interchange';
import { unlessRefused } from '../../formats/refusals';
import { checkCount, INPUT_LIMITS } from '../../values/input-limits';
import type { Tally } from './report';

function checkLists(record: InterchangeRecord): InterchangeRecord {
  const { credits, keywords, series, copies, contents, notes, parallelTitles, description, work } =
    record.publication;
  const lists = {
    names: credits,
    keywords,
    series: [...series, ...(work?.series ?? [])],
    copies,
    headings: contents,
    notes,
    titles: parallelTitles,
    identifiers: description.identifiers,
    subjects: work?.subjects,
    genres: work?.genres,
  };
  for (const [plural, list = []] of Object.entries(lists))
    checkCount('it', list.length, INPUT_LIMITS.listLength, plural);
  return record;
}

/** Whatever its format, a record with a list beyond the limit fails. */
export function withoutLongLists(records: InterchangeRecord[], tally: Tally): InterchangeRecord[] {
  return records.filter((record) =>
    unlessRefused(
      () => checkLists(record),
      (cause) => tally.fail(record.file, record.where, `It was not imported: ${cause}.`),
    ),
  );
}
