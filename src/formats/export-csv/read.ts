import { present, unique } from '../../values/collections';
import { isId } from '../../values/ids';
import { INPUT_LIMITS } from '../../values/input-limits';
import { fold, quoted } from '../../values/text';
import { unguarded } from '../csv/lines';
import { reportedRows } from '../csv/reporting';
import { sheetDates } from '../csv/sheet-dates';
import { findHeader, FOOTER, readTable } from '../csv/table';
import { decodeText, looksBinary } from '../decoding';
import {
  type Format,
  type InputFile,
  type InterchangeRecord,
  LEVELS,
  type ReadContext,
  type UnitRecord,
} from '../interchange';
import { COLUMNS } from './columns';
import { Row } from './row';

const NAME = 'pressmark-csv';

const isHeader = (columns: string[]): boolean => columns.includes('pressmark_id');

type Read = UnitRecord | (InterchangeRecord & { hostOriginId: string | null });

function readSheet(file: InputFile, context: ReadContext): Read[] {
  const { text, warning } = decodeText(file.bytes, { named: context.encoding, keepsSpaces: true });
  if (warning) context.warn(file, null, warning);
  const header = findHeader(text, isHeader);
  if (!header) {
    context.fail(file, null, 'Its header lacks the column "pressmark_id".');
    return [];
  }
  const unknown = header.columns.filter((name) => name && !COLUMNS.some((column) => column === name));
  const rows = reportedRows(readTable(text, header), unknown, file, context);

  const dateOf = sheetDates(
    rows.flatMap(({ cells }) => [cells.date, cells.original_date, cells.added_on]).filter(present),
  );
  return rows.flatMap(({ line, cells }): Read[] => {
    const where = `line ${line}`;
    const content = Object.fromEntries(Object.entries(cells).map(([name, cell]) => [name, unguarded(cell)]));
    const row = new Row(content, dateOf, (message) => context.warn(file, where, message));
    const refuse = (message: string): [] => {
      context.fail(file, where, message);
      return [];
    };
    const originId = row.line('pressmark_id')?.toLowerCase();
    if (originId && !isId(originId))
      return refuse(`${quoted(originId)} is no pressmark_id. Leave it empty in a new row.`);
    const title = row.line('title') ?? '';
    if (!originId && line === rows.at(-1)?.line && FOOTER.test(title)) {
      context.warn(file, where, `The last row, ${quoted(title)}, is no record, and was left out.`);
      return [];
    }
    const common = { file, where, format: NAME, content, originId };

    const typedLevel = row.line('level');
    if (typedLevel !== null) {
      const level = LEVELS.find((candidate) => candidate.toLowerCase() === fold(typedLevel));
      if (level) return [{ ...common, ...row.unit(level) }];
      return refuse(`The level ${quoted(typedLevel)} is none of fonds, corpus, collection and item.`);
    }
    if (!originId && !(row.line('title') ?? row.line('incipit') ?? row.line('short_label')))
      return refuse('The row has no title.');
    return [
      {
        ...common,
        // An id means one record, whatever the file is called.
        ...(originId ? { key: originId, keyIsUnique: true, source: NAME } : { key: null }),
        complete: true,
        definitionsUsed: 0,
        publication: row.publication(),
        hostOriginId: row.line('host_id')?.toLowerCase() ?? null,
      },
    ];
  });
}

/** What is wrong with the chain of hosts that starts at `part`, if anything. */
function faultOfHosts(part: InterchangeRecord): string | undefined {
  for (let above = part.host, depth = 1; typeof above === 'object'; above = above.host, depth++) {
    if (above === part) return 'leads round in a circle';
    if (depth > INPUT_LIMITS.referenceDepth)
      return `is in a chain of more than ${INPUT_LIMITS.referenceDepth} references`;
  }
  return undefined;
}

async function read(files: InputFile[], context: ReadContext): Promise<Read[]> {
  const records = files.flatMap((file) => readSheet(file, context));
  const publications = records.filter((record) => 'publication' in record);
  const wanted = unique(publications.map(({ hostOriginId }) => hostOriginId).filter(present));
  const hosts = new Map<string | null | undefined, InterchangeRecord['host']>([
    ...(await context.earlier(wanted)).map(({ key, id }) => [key, id] as const),
    ...publications.toReversed().map((record) => [record.originId, record] as const),
  ]);
  const check = (part: InterchangeRecord): void => {
    const fault = faultOfHosts(part);
    if (!fault) return;
    context.warn(part.file, part.where, `Its host_id ${fault}, and was left out.`);
    part.host = undefined;
  };
  for (const part of publications) {
    part.host = hosts.get(part.hostOriginId);
    check(part);
  }
  // A chain whose parts come before their hosts is only now whole.
  publications.toReversed().forEach(check);
  return records;
}

export const exportCsv: Format = {
  names: [NAME],
  recognises: (head) => !looksBinary(head) && findHeader(decodeText(head).text, isHeader) !== undefined,
  read,
};
