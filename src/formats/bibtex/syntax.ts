// Splits a .bib file into entries. This is our own because @retorquere/bibtex-parser reads under 1 MB a
// second, drops an entry over an unknown LaTeX command, and keeps half of one with an unclosed brace.
import { quoted } from '../../values/text';
import { BlockReader, type RawFields, SyntaxFault, type Value } from './block-reader';

export interface RawEntry {
  type: string;
  key: string;
  line: number;
  inParentheses: boolean;
  fields: RawFields;
}

export interface Fault {
  line: number;
  message: string;
  losesEntry: boolean;
}

export interface ParsedFile {
  entries: RawEntry[];
  strings: { name: string; value: Value; line: number }[];
  preambles: Value[];
  faults: Fault[];
}

/** Line numbers for offsets that mostly rise. */
function lineCounter(text: string): (offset: number) => number {
  let [line, lineStart] = [1, 0];
  return (offset) => {
    for (; offset < lineStart; line--)
      lineStart = lineStart < 2 ? 0 : text.lastIndexOf('\n', lineStart - 2) + 1;
    for (
      let end = text.indexOf('\n', lineStart);
      end !== -1 && end < offset;
      end = text.indexOf('\n', lineStart)
    ) {
      [line, lineStart] = [line + 1, end + 1];
    }
    return line;
  };
}

const BLOCK_AT_LINE_START = /^[^\S\n]*@[^\S\n]*[A-Za-z][\w-]*\s*[{(]/m;
/** As many as there are, with none given back to what follows. */
const all = (signs: string): string => `${signs}*(?!${signs})`;
// The same with a field or a definition after it, which the text of an abstract will hardly have.
const WHOLE_BLOCK_START = new RegExp(
  `${BLOCK_AT_LINE_START.source}(?:${all('[^,={}\\n]')}|${all('\\s')}${all('[^\\s,={}]')})${all('[\\s,]')}[\\w-]*\\s*=`,
  'm',
);
const LOOKS_LIKE_FIELD = /^[\s,]*[\w-]+\s*=\s*[{"\w]/;

function search(text: string, pattern: RegExp, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/**
 * Entries inside an @comment are commented out with it. If it is never closed, it ends with its line.
 * `unclosed` collects the braces that are found to have no end, so that the file is searched to its end only once.
 */
function endOfComment(text: string, from: number, unclosed: Set<number>): number {
  if (text[from - 1] !== '{' || unclosed.has(from)) return from;
  const braces = /[{}]/g;
  const open = [from];
  for (let brace = search(text, braces, from); brace; brace = braces.exec(text)) {
    if (brace[0] === '{') open.push(braces.lastIndex);
    else open.pop();
    if (open.length === 0) return braces.lastIndex;
  }
  for (const start of open) unclosed.add(start);
  return from;
}

export function parseBib(text: string): ParsedFile {
  const parsed: ParsedFile = { entries: [], strings: [], preambles: [], faults: [] };
  const lineAt = lineCounter(text);
  const [lineStarts, wholeStarts] = [
    new RegExp(BLOCK_AT_LINE_START, 'gm'),
    new RegExp(WHOLE_BLOCK_START, 'gm'),
  ];
  // Between entries: a comment, the start of a block, or an entry that lacks its opening brace or its @.
  const blocks =
    /^[^\S\n]*%.*|%[^\S\n]*@.*|(?:^[^\S\n]*|(?<=[})][^\S\n]{0,9},?))@[^\S\n]*([A-Za-z][\w-]*)\s*([{(])|(?<![\w.])@([A-Za-z][\w-]*)(\{)|^(?:@\w+[^\S\n]+|[A-Za-z]+\{)[^\s,]+,\s*[\w-]+\s*=/gm;
  const unclosed = new Set<number>();
  let limit = 0;

  for (let start = blocks.exec(text); start; start = blocks.exec(text)) {
    if (start[0].trimStart().startsWith('%')) continue;
    const [type, opener] = [(start[1] ?? start[3])?.toLowerCase(), start[2] ?? start[4]];
    const [line, from] = [lineAt(start.index), blocks.lastIndex];
    if (!type) {
      // Taking away the @ is also an old way to comment an entry out.
      const losesEntry = start[0].startsWith('@');
      const message = losesEntry
        ? 'The entry was skipped: its opening brace is missing.'
        : 'This looks like an entry without its @, and was taken for a comment.';
      parsed.faults.push({ line, message, losesEntry });
      continue;
    }
    if (type === 'comment') {
      blocks.lastIndex = endOfComment(text, from, unclosed);
      continue;
    }
    // An entry never reaches past the next one, so that an unclosed brace cannot swallow its neighbours.
    if (limit < from) limit = search(text, wholeStarts, from)?.index ?? text.length;
    const read = (escapesBraces: boolean): BlockReader => {
      const reader = new BlockReader(text.slice(from, limit), opener === '(' ? ')' : '}', escapesBraces);
      if (type === 'preamble') parsed.preambles.push(reader.value(type));
      else if (type === 'string')
        for (const [name, value] of reader.fields()) parsed.strings.push({ name, value, line });
      else
        parsed.entries.push({
          type,
          key: reader.key(),
          line,
          inParentheses: opener === '(',
          fields: reader.fields(),
        });
      return reader;
    };
    const outcome = attempt(() => read(false));
    const reader = outcome instanceof SyntaxFault ? attempt(() => read(true)) : outcome;
    if (reader instanceof SyntaxFault) {
      const { message, offset } = outcome as SyntaxFault;
      const losesEntry = !['string', 'preamble', 'xdata'].includes(type);
      const key = /^\s*([^\s,={}]+)\s*,/.exec(text.slice(from, from + 200))?.[1];
      const what = losesEntry ? `The entry${key ? ` ${quoted(key)}` : ''}` : `The @${type}`;
      parsed.faults.push({
        line,
        message: `${what} was skipped: ${message} (line ${lineAt(from + offset)}).`,
        losesEntry,
      });
      blocks.lastIndex = search(text, lineStarts, from)?.index ?? text.length;
      continue;
    }
    const end = (blocks.lastIndex = from + reader.offset);
    if (LOOKS_LIKE_FIELD.test(text.slice(end, Math.min(limit, end + 200)))) {
      reader.warnings.push({
        offset: reader.offset,
        message: 'One brace too many ends the entry here, and the fields after it were not read.',
      });
    }
    for (const { offset, message } of reader.warnings)
      parsed.faults.push({ line: lineAt(from + offset), message, losesEntry: false });
  }
  return parsed;
}

function attempt<T>(read: () => T): T | SyntaxFault {
  try {
    return read();
  } catch (error) {
    if (error instanceof SyntaxFault) return error;
    throw error;
  }
}
