import type { InterchangeRecord } from '../../../formats/interchange';
import { unlessRefused } from '../../../formats/refusals';
import { checkCount, INPUT_LIMITS } from '../../../values/input-limits';
import type { ReportBuilder } from '../report';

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

/** Whatever its format, a record fails if one of its lists, such as its names, is longer than the limit. */
export function passesListLimits(record: InterchangeRecord, report: ReportBuilder): boolean {
  const checked = unlessRefused(
    () => checkLists(record),
    (cause) => report.failRecord(record, `It was not imported: ${cause}.`),
  );
  return checked !== undefined;
}
