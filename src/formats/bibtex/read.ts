import { unique } from '../../values/collections';
import { isId } from '../../values/ids';
import { growthOf } from '../../values/input-limits';
import { quoted } from '../../values/text';
import { decodeText } from '../decoding';
import type { InputFile, InterchangeRecord, ReadContext } from '../interchange';
import { unlessRefused } from '../refusals';
import { BIBTEX, DANCEBOOKS, type Dialect, isPlainDialect, latexDialect, plainDialect } from './dialects';
import { Entry, type FieldValues, ORIGIN_FIELD } from './entry';
import { type Grow, macrosIn } from './latex';
import { publicationOf } from './publication';
import { type KeptEntry, type Referable, References } from './references';
import { Strings } from './strings';
import { parseBib, type ParsedFile, type RawEntry } from './syntax';

interface RunEntry extends Referable {
  file: InputFile;
  where: string;
  dialect: Dialect;
  complete: boolean;
  grow: Grow;
}

interface RunFile {
  file: InputFile;
  parsed: ParsedFile;
  grow: Grow;
}

// JabRef and Emacs name the encoding in a comment at the top.
const DECLARED_ENCODING = /^%.*?coding:[^\S\n]*([\w-]+)/im;

function parseFile(file: InputFile, context: ReadContext): ParsedFile {
  const declared = DECLARED_ENCODING.exec(file.bytes.subarray(0, 1000).toString('latin1'))?.[1];
  const { text, warning } = decodeText(file.bytes, { named: context.encoding, declared });
  if (warning) context.warn(file, null, warning);
  const parsed = parseBib(text);
  for (const { line, message, losesEntry } of parsed.faults)
    (losesEntry ? context.fail : context.warn)(file, `line ${line}`, message);
  const { entries, strings, preambles, faults } = parsed;
  if (entries.length + strings.length + preambles.length + faults.length === 0)
    context.warn(file, null, 'It has no entries.');
  return parsed;
}

const placeOf = ({ line }: RawEntry): string => `line ${line}`;

const skipping =
  (context: ReadContext, file: InputFile, where: string, key: string) =>
  (cause: string): void =>
    context.fail(file, where, `The entry${key ? ` ${quoted(key)}` : ''} was skipped: ${cause}.`);

function lengthOf(fields: FieldValues): number {
  let length = 0;
  for (const value of fields.values()) length += value.length;
  return length;
}

/** A repeated field is kept under a numbered name. */
function addField(
  fields: FieldValues,
  name: string,
  value: string,
  dialect: Dialect,
  warn: RunEntry['warn'],
): void {
  const first = fields.get(name);
  if (!first?.trim()) fields.set(name, value);
  else if (/^keywords?$/.test(name))
    fields.set(name, `${first}${dialect === plainDialect ? ' |' : ','} ${value}`);
  else if (first !== value) {
    warn(`The field ${quoted(name)} is repeated, and only its first value was used.`);
    fields.set(`${name} (${fields.size + 1})`, value);
  }
}

function expandEntry(
  raw: RawEntry,
  { file, parsed, grow }: RunFile,
  dialect: Dialect,
  strings: Strings,
  context: ReadContext,
): RunEntry {
  const where = placeOf(raw);
  const warn = (message: string): void =>
    context.warn(file, where, raw.key ? `${raw.key.slice(0, 80)}: ${message}` : message);
  const fields: FieldValues = new Map();
  const missing: string[] = [];
  for (const [name, value] of raw.fields) {
    const { text, undefinedNames } = strings.expand(`its field "${name}"`, value, parsed, raw.line);
    if (value.some((piece) => typeof piece !== 'string')) grow(text.length);
    addField(fields, name, text, dialect, warn);
    for (const undefinedName of undefinedNames) missing.push(undefinedName);
  }
  if (missing.length > 0) {
    warn(
      `No file defines the @string ${unique(missing).map(quoted).join(', ')}. Import all the files of a bibliography together.`,
    );
  }
  return {
    type: raw.type,
    key: raw.key,
    format: dialect.format,
    fields,
    file,
    where,
    dialect,
    warn,
    grow,
    complete: missing.length === 0,
  };
}

export async function readBibFiles(files: InputFile[], context: ReadContext): Promise<InterchangeRecord[]> {
  const parsedFiles = files.map((file) => ({
    file,
    parsed: parseFile(file, context),
    grow: growthOf(file.bytes.length),
  }));
  const strings = new Strings(parsedFiles.map(({ parsed }) => parsed));
  const preambles = parsedFiles.flatMap(({ file, parsed, grow }) =>
    parsed.preambles.map((value) =>
      unlessRefused(
        () => {
          const { text } = strings.expand('it', value, parsed, Infinity);
          grow(text.length);
          return text;
        },
        (cause) => context.warn(file, null, `A @preamble was skipped: ${cause}.`),
      ),
    ),
  );
  const macros = macrosIn(preambles.join('\n'));
  const macrosUsedIn = (fields: FieldValues): number =>
    macros.size === 0
      ? 0
      : [...[...fields.values()].join(' ').matchAll(/\\([A-Za-z]+)/g)].filter(([, name = '']) =>
          macros.has(name),
        ).length;

  const entries = parsedFiles.flatMap((runFile) => {
    const { file, parsed, grow } = runFile;
    const latex = latexDialect(macros, grow);
    // In our own exports, what looks like HTML is the text itself.
    const exported = latexDialect(macros, grow, { dropsHtml: false });
    const latexOf = ({ fields }: RawEntry): Dialect =>
      fields.some(([name]) => name === ORIGIN_FIELD) ? exported : latex;
    const plain = context.format ? context.format === DANCEBOOKS : isPlainDialect(parsed.entries);
    return parsed.entries.flatMap(
      (raw) =>
        unlessRefused(
          () => expandEntry(raw, runFile, plain ? plainDialect : latexOf(raw), strings, context),
          skipping(context, file, placeOf(raw), raw.key),
        ) ?? [],
    );
  });
  const references = await References.among(entries, [BIBTEX, DANCEBOOKS], context);

  const records = new Map<Referable, InterchangeRecord>();
  for (const entry of entries.filter(({ type }) => type !== 'xdata')) {
    const { file, where, format, type, dialect, warn, grow } = entry;
    const { fields, complete } = references.resolve(entry);
    const key = entry.key || null;
    const content: KeptEntry = { type, fields: Object.fromEntries(entry.fields) };
    const publication = unlessRefused(
      () => {
        if (fields !== entry.fields) grow(lengthOf(fields) - lengthOf(entry.fields));
        return publicationOf(new Entry(type, key, fields, dialect, warn));
      },
      skipping(context, file, where, entry.key),
    );
    if (!publication) continue;
    records.set(entry, {
      file,
      where,
      format,
      key,
      originId: [entry.fields.get(ORIGIN_FIELD) ?? ''].find(isId),
      content,
      complete: complete && entry.complete,
      definitionsUsed: macrosUsedIn(fields),
      publication,
    });
  }
  for (const [entry, record] of records) {
    const { host } = references.resolve(entry);
    record.host = host && (host.earlierId ?? records.get(host));
  }
  return [...records.values()];
}
