// Reads the lines of a dump, and turns that of a record back into a state.
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { invalid, PlainError } from '../../../values/errors';
import { requireValidList } from '../../../catalogue/editing/list-edits';
import { kinds } from '../../../catalogue/records/kinds';
import { lists, listsOf } from '../../../catalogue/records/lists';
import { stateColumns, commonColumns } from '../../../catalogue/records/state-columns';
import type { Fields, ListName } from '../../../catalogue/records/states';
import { type Vocabulary, vocabularies } from '../../../catalogue/records/vocabularies';
import { type RecordKind, RECORD_KINDS, Visibility } from '../../../entities/records/record-values';
import { bytesAt } from '../../../storage/containers';
import { safeHtml } from '../../../values/html';
import { isId } from '../../../values/ids';
import { tagKey, LONGEST_TAG } from '../../../values/tags';
import { checkedFields, checkedTexts, isObject } from './check-fields';
import { replacingIds } from '../../../catalogue/files/built-in-ids';

export interface Line {
  number: number;
  length: number;
  fields: Fields;
}

/** A dump is read more than once, so a pipe will not do. */
export async function isDump(file: string): Promise<boolean> {
  if (!(await stat(file).catch(() => undefined))?.isFile()) return false;
  const handle = await open(file).catch(() => undefined);
  const head = await (handle && bytesAt(handle, 0, 200).finally(() => handle.close()));
  return /^\ufeff?\s*\{[^\n]*"format" *: *"pressmark-dump"/.test(head?.toString() ?? '');
}

/** Throws if a line is no JSON object, since the file is then damaged. */
export async function* linesOf(
  file: string,
  ownIds: [inDump: string, own: string][] = [],
): AsyncGenerator<Line> {
  const input = createReadStream(file);
  let number = 0;
  try {
    for await (const text of createInterface({ input, crlfDelay: Infinity })) {
      number++;
      if (!text.trim()) continue;
      let fields: unknown;
      try {
        fields = JSON.parse(replacingIds(text.trim(), ownIds));
      } catch {
        // It is refused below.
      }
      if (!isObject(fields)) throw new PlainError(`Line ${number} is damaged: it is no JSON object.`);
      yield { number, length: text.length, fields };
    }
  } finally {
    input.destroy();
  }
}

export interface DumpedRecord {
  id: string;
  kind: RecordKind;
  createdAt?: string;
  /** Its state, without the members below. */
  fields: Fields;
  /** The paths in each of its lists of terms. */
  terms: Map<Vocabulary, string[]>;
  customValues: { field: string; value: string }[];
  itemType?: string;
  formerCodes: string[];
}

const CUSTOM_VALUE = ['field', 'value'].map((name) => ({
  name,
  property: name,
  type: 'text',
  nullable: false,
  initial: null,
}));

function rowsIn(list: ListName, given: unknown, columns = stateColumns(lists[list])): Fields[] {
  if (given === undefined) return [];
  if (!Array.isArray(given)) throw invalid(list, 'It must be a list.');
  return given.map((row, index) => checkedFields(lists[list].entity, columns, row, [list, String(index)]));
}

/** Plain text is stored with its quotation marks escaped, which is as safe and is kept. */
function sanitised(html: string): string | null {
  const safe = safeHtml(html);
  return safe === html.replaceAll('&quot;', '"') ? html : safe || null;
}

/** Refuses a line that the tables could not hold, or that the API could not give back. */
export function recordIn({
  kind: typedKind,
  id,
  createdAt,
  deleted = false,
  itemType,
  formerCodes,
  ...given
}: Fields): DumpedRecord {
  const kind = RECORD_KINDS.find((known) => known === typedKind);
  if (!kind) throw invalid('kind', 'It is no kind of record that this release knows.');
  if (typeof id !== 'string' || !isId(id)) throw invalid('id', 'It must be an id.');
  if (
    createdAt !== undefined &&
    !(typeof createdAt === 'string' && /^[12]/.test(createdAt) && new Date(createdAt).toJSON() === createdAt)
  )
    throw invalid('createdAt', 'It must be a time such as 2024-03-05T12:00:00.000Z.');
  if (typeof deleted !== 'boolean') throw invalid('deleted', 'It must be true or false.');
  if (itemType !== undefined && (typeof itemType !== 'string' || kind !== 'Item'))
    throw invalid('itemType', "It must be the name of an item's type.");

  const own: string[] = listsOf(kind);
  const columns = [...commonColumns, ...stateColumns(kinds[kind])].filter(
    ({ property }) => property !== 'typeId',
  );
  const scalars = Object.fromEntries(Object.entries(given).filter(([name]) => !own.includes(name)));
  const fields: Fields = { ...checkedFields(kinds[kind].entity, columns, scalars, []), deleted };
  if (typeof fields.description === 'string') fields.description = sanitised(fields.description);
  if (kinds[kind].isInternal) fields.visibility = Visibility.HIDDEN;
  if (fields.mergedIntoId && !deleted)
    throw invalid('mergedIntoId', 'A record that is merged must be deleted too.');

  const terms = new Map<Vocabulary, string[]>();
  for (const list of listsOf(kind).filter((name) => name !== 'customValues')) {
    const vocabulary = vocabularies.find(({ link }) => link === lists[list].entity);
    if (vocabulary) terms.set(vocabulary, checkedTexts(given[list], list));
    else requireValidList(list, (fields[list] = rowsIn(list, given[list])), [list]);
    if (vocabulary && terms.get(vocabulary)?.some((path) => !tagKey(path) || path.length > LONGEST_TAG))
      throw invalid(list, `A ${vocabulary.noun} has 1 to ${LONGEST_TAG} characters.`);
  }
  const customValues = rowsIn(
    'customValues',
    given.customValues,
    CUSTOM_VALUE,
  ) as DumpedRecord['customValues'];
  return {
    id,
    kind,
    createdAt,
    fields,
    terms,
    customValues,
    itemType,
    formerCodes: checkedTexts(formerCodes, 'formerCodes'),
  };
}
