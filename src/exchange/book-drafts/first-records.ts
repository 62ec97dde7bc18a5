// Runs the reader of a format on one file, for as many publications as there may be drafts.
import type { Format, InputFile, InterchangeRecord, Problem } from '../../formats/interchange';
import { MAX_DRAFTS } from './drafts';

type Remark = Omit<Problem, 'file'>;

export interface FirstRecords {
  records: (InterchangeRecord & { warnings: string[] })[];
  /** What the reader said of the whole file, and of records that it could not read. */
  remarks: Remark[];
  hasMore: boolean;
  hasArchivalUnits: boolean;
}

/** The readers speak of an import, and here there is none. */
const reworded = (message: string): string =>
  message.replace(/\b(was|is) not imported\b/, '$1 left out').replace(' It was imported all the same.', '');

export async function firstRecords(
  format: Format,
  file: InputFile,
  encoding?: string,
): Promise<FirstRecords> {
  const remarks: Remark[] = [];
  const noting = (severity: Remark['severity']) => (_: InputFile, where: string | null, message: string) =>
    void remarks.push({ severity, where, message: reworded(message) });
  const context = {
    encoding,
    warn: noting('warning'),
    fail: noting('error'),
    earlier: () => Promise.resolve([]),
  };
  const records: InterchangeRecord[] = [];
  let hasArchivalUnits = false;
  for await (const record of format.read([file], context)) {
    if ('unit' in record) hasArchivalUnits = true;
    else if ('authority' in record)
      context.fail(
        file,
        record.where,
        'It was left out: it is an authority record, which describes no publication.',
      );
    else if (records.push(record) > MAX_DRAFTS) break;
  }
  const hasMore = records.length > MAX_DRAFTS;
  const places = new Set(records.map(({ where }) => where));
  // A reader may be ahead of what it has given, so its warnings about unknown places may be about later records.
  const isOfNoDraft = ({ severity, where }: Remark): boolean =>
    severity === 'error' || where === null || (!places.has(where) && !hasMore && !hasArchivalUnits);
  return {
    records: records.slice(0, MAX_DRAFTS).map((record) => ({
      ...record,
      warnings: remarks
        .filter(({ severity, where }) => severity === 'warning' && where === record.where)
        .map(({ message }) => message),
    })),
    remarks: remarks.filter(isOfNoDraft),
    hasMore,
    hasArchivalUnits,
  };
}
