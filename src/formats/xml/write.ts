// Builds XML that is well formed whatever text it is given. Names come from the code, and are not checked.

/** Markup that is already escaped, which a plain string never is. */
export class Xml {
  constructor(readonly markup: string) {}
}

type Absent = null | undefined | false;
export type XmlContent = Xml | string | number | Absent | readonly XmlContent[];
export type XmlAttributes = Record<string, string | number | Absent>;

// XML 1.0 cannot hold these even as references. With the `u` flag, a surrogate is only matched without its pair.
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

// A parser would turn a bare carriage return into a line feed, and white space in an attribute into a space.
const IN_TEXT = /[&<>\r]/g;
const IN_ATTRIBUTE = /[&<>"\t\n\r]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(value: string | number, signs: RegExp): string {
  return String(value)
    .replace(FORBIDDEN, '')
    .replace(signs, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);
}

const isAbsent = (value: unknown): value is Absent =>
  value === null || value === undefined || value === false;

export function markupOf(content: XmlContent): string {
  if (isAbsent(content)) return '';
  if (content instanceof Xml) return content.markup;
  return typeof content === 'object' ? content.map(markupOf).join('') : escaped(content, IN_TEXT);
}

/** For an element whose content is streamed. */
export function startTag(name: string, attributes: XmlAttributes): string {
  let start = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (!isAbsent(value)) start += ` ${key}="${escaped(value, IN_ATTRIBUTE)}"`;
  }
  return `<${start}>`;
}

/** Attributes and content that are null, undefined or false are left out. */
export function element(name: string, attributes: XmlAttributes, ...content: XmlContent[]): Xml {
  const [start, inside] = [startTag(name, attributes), markupOf(content)];
  return new Xml(inside === '' ? `${start.slice(0, -1)}/>` : `${start}${inside}</${name}>`);
}

/** An element that holds a text, or nothing if there is no text. */
export function textElement(name: string, text: string | number | Absent): Xml | undefined {
  return isAbsent(text) || text === '' ? undefined : element(name, {}, text);
}

export function xmlDocument(root: Xml): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}\n`;
}

/** The attributes that tell a validator where to find the schema of a namespace. */
export function schemaLocation(namespace: string, schema: string): XmlAttributes {
  return {
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xsi:schemaLocation': `${namespace} ${schema}`,
  };
}
