import { SaxesParser } from 'saxes';
import { remembered } from '../../values/collections';
import { sanitiser } from '../../values/html';
import { causeOf, PlainError } from '../../values/errors';
import { checkLength, INPUT_LIMITS } from '../../values/input-limits';
import { storable } from '../../values/text';
import { decodeText } from '../decoding';
import type { XmlElement } from './element';
import { withOwnEntities } from './entities';

const HARMLESS_FAULTS =
  /malformed comment|duplicate attribute|disallowed character\.|malformed character entity/;
const CDATA_OR_AMPERSAND = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?:#x?[\da-f]{1,8};|(\w{1,32});)?/gi;

const localName = (name: string): string => name.slice(name.lastIndexOf(':') + 1).toLowerCase();

/** Spells out HTML's entities. Any other, and a bare ampersand, become plain text: nothing is expanded. */
function withoutEntities(xml: string): string {
  const spelt = new Map<string, string>();
  return xml.replace(CDATA_OR_AMPERSAND, (found, name?: string) => {
    if (found === '&') return '&amp;';
    if (!name || /^(?:amp|lt|gt|quot|apos)$/.test(name)) return found;
    return remembered(spelt, found, () =>
      sanitiser()(found).replaceAll('\u00a0', ' ').replace('"', '&quot;'),
    );
  });
}

export function parseXml(xml: string, documentName: string, firstLine = 1): XmlElement {
  const top: XmlElement = { name: '', attributes: {}, children: [] };
  const open = [top];
  const parser = new SaxesParser();
  // Blank lines before the declaration are common, and are left out.
  const body = xml.trimStart();
  const linesBefore = xml.slice(0, xml.length - body.length).split('\n').length + firstLine - 2;
  const fault = (cause: string): PlainError =>
    new PlainError(`${documentName} has faulty XML at line ${parser.line + linesBefore} (${cause})`);
  const valueOf = (text: string): string => {
    checkLength(`${documentName} has a text at line ${parser.line + linesBefore} that`, text.length);
    return storable(text);
  };
  const addText = (text: string): void => void open.at(-1)?.children.push(valueOf(text));
  parser.on('error', (error) => {
    if (!HARMLESS_FAULTS.test(error.message)) throw fault(causeOf(error).replace(/^\d+:\d+: /, ''));
  });
  parser.on('opentag', (tag) => {
    if (open.length > INPUT_LIMITS.xmlDepth)
      throw fault(`elements are nested more than ${INPUT_LIMITS.xmlDepth} deep`);
    const attributes = Object.entries(tag.attributes)
      .filter(([name]) => !name.startsWith('xmlns'))
      .map(([name, value]) => [localName(name), valueOf(value)] as const);
    const element = {
      name: localName(tag.name),
      attributes: Object.fromEntries(attributes),
      children: [],
      line: parser.line + linesBefore,
    };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => void open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(withoutEntities(body)).close();
  const root = top.children.find((child) => typeof child !== 'string');
  if (!root) throw fault('there is no element');
  return root;
}

export function declaredEncoding(bytes: Buffer): string | undefined {
  return /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
}

interface Reading {
  encoding?: string;
  warn: (message: string) => void;
  /** For a piece of a longer document: the encoding that the document declares, and where the piece starts. */
  declared?: string;
  firstLine?: number;
  /** Spells out the entities whose text the document itself gives. */
  ownEntities?: boolean;
}

/** The root element. `documentName` is the subject of the error if the document is not well formed. */
export function readXml(
  bytes: Buffer,
  documentName: string,
  { encoding, warn, declared = declaredEncoding(bytes), firstLine, ownEntities }: Reading,
): XmlElement {
  const { text, warning } = decodeText(bytes, { named: encoding, declared });
  const root = parseXml(
    ownEntities ? withOwnEntities(text, documentName, warn) : text,
    documentName,
    firstLine,
  );
  if (warning) warn(warning);
  return root;
}

/** The name of the root element, if these bytes start an XML document. */
export function rootNameIn(head: Buffer): string | undefined {
  const { text } = decodeText(head);
  const body = text.replace(
    /<\?[^]*?(?:\?>|$)|<!--[^]*?(?:-->|$)|<!DOCTYPE[^[>]*(?:\[[^]*?(?:\]\s*>|$)|>|$)/g,
    '',
  );
  // A DOCTYPE with many entities may fill the whole head.
  const name = (body.trim() ? /^\s*<([\w:.-]+)/.exec(body) : /<!DOCTYPE\s+([\w:.-]+)/.exec(text))?.[1];
  return name && localName(name);
}
