// Converts EAD's mixed content to HTML, to plain text, or to a single line.
import { lookUp } from '../../values/collections';
import { plainText, safeHtml } from '../../values/html';
import { escapeHtml, singleLine } from '../../values/text';
import { attribute, elementsIn, type XmlElement } from '../xml';

type Node = XmlElement | string;

const RENDERINGS: Record<string, string[]> = {
  bold: ['strong'],
  bolditalic: ['strong', 'em'],
  boldunderline: ['strong', 'u'],
  italic: ['em'],
  sub: ['sub'],
  super: ['sup'],
  underline: ['u'],
};
const LISTS = new Set(['list', 'chronlist', 'table']);
const ROWS = new Set(['item', 'defitem', 'chronitem', 'listhead', 'row']);
/** Elements whose children are separate values, often with no space between the tags. */
const CELLS = new Set(
  `defitem chronitem listhead row eventgrp chronitemset indexentry namegrp ptrgrp dateset daterange languageset
   langmaterial physdesc persname corpname famname name geogname subject title relation`.split(/\s+/),
);
const PHRASES = new Set(
  `abbr corpname date datesingle daterange emph expan extptr extref famname foreign function genreform geogname language
   lb name num occupation part persname ptr quote ref span subarea subject title unitdate unitid unittitle origination
   archref bibref edition imprint publisher bibseries`.split(/\s+/),
);

export const hasOwnText = ({ children }: XmlElement): boolean =>
  children.some((child) => typeof child === 'string' && child.trim() !== '');

function inner(element: XmlElement, showsAddresses: boolean): string {
  const asCells =
    CELLS.has(element.name) &&
    !hasOwnText(element) &&
    (ROWS.has(element.name) || elementsIn(element).every(({ name }) => name !== 'emph'));
  const parts = element.children.map((child) => phrase(child, showsAddresses));
  if (!asCells) return parts.join('');
  return parts
    .map(singleLine)
    .filter((part) => part && part !== '<br>')
    .join(ROWS.has(element.name) ? ' — ' : ', ');
}

function phrase(node: Node, showsAddresses: boolean): string {
  if (typeof node === 'string') return escapeHtml(node);
  if (node.name === 'lb') return '<br>';
  if (node.name === 'geographiccoordinates' || node.name === 'script') return '';
  if (LISTS.has(node.name)) return list(node, showsAddresses);
  const html = inner(node, showsAddresses);
  const address = escapeHtml(attribute(node, 'href'));
  if (address) {
    const text =
      html.trim() || escapeHtml(attribute(node, 'title') || attribute(node, 'linktitle')) || address;
    const shown = showsAddresses
      ? text + (text === address ? '' : ` (${address})`)
      : `<a href="${address}">${text}</a>`;
    return html.trim() ? html.replace(html.trim(), () => shown) : shown;
  }
  if (node.name === 'footnote') return ` (${html.trim()})`;
  if (!PHRASES.has(node.name)) return ` ${html} `;
  const render = attribute(node, 'render');
  if (render.endsWith('singlequote')) return `‘${html}’`;
  if (render.endsWith('doublequote') || node.name === 'quote') return `“${html}”`;
  const tags = lookUp(RENDERINGS, render) ?? { emph: ['em'], title: ['cite'] }[node.name] ?? [];
  return tags.reduceRight((inside, tag) => `<${tag}>${inside}</${tag}>`, html);
}

function list(element: XmlElement, showsAddresses: boolean): string {
  const rowsIn = (parent: XmlElement): XmlElement[] =>
    elementsIn(parent).flatMap((child) =>
      /^t(?:group|head|body)$/.test(child.name) ? rowsIn(child) : child,
    );
  const rows = rowsIn(element)
    .map((row) => singleLine(inner(row, showsAddresses)))
    .filter(Boolean);
  const tag = [attribute(element, 'type'), attribute(element, 'listtype')].includes('ordered') ? 'ol' : 'ul';
  return rows.length > 0 ? `<${tag}>${rows.map((row) => `<li>${row}</li>`).join('')}</${tag}>` : '';
}

/** EAD lets a list stand inside a paragraph, and HTML does not. */
function blocks(parent: XmlElement, showsAddresses: boolean): string[] {
  if (CELLS.has(parent.name) || attribute(parent, 'href'))
    return [`<p>${singleLine(phrase(parent, showsAddresses))}</p>`];
  const found: string[] = [];
  let run = '';
  const endRun = (): void => {
    if (run.trim()) found.push(`<p>${singleLine(run)}</p>`);
    run = '';
  };
  // The entries of a bibliography are phrases that stand alone.
  const isRunning = parent.name === 'p' || hasOwnText(parent);
  for (const child of parent.children) {
    if (typeof child === 'string' || child.name === 'footnote' || (PHRASES.has(child.name) && isRunning)) {
      run += phrase(child, showsAddresses);
      continue;
    }
    endRun();
    if (LISTS.has(child.name)) found.push(list(child, showsAddresses));
    else if (child.name === 'head') found.push(`<h4>${singleLine(inner(child, showsAddresses))}</h4>`);
    else if (child.name === 'blockquote')
      found.push(`<blockquote>${blocks(child, showsAddresses).join('')}</blockquote>`);
    else if (child.name === 'address')
      found.push(
        `<p>${blocks(child, showsAddresses)
          .map((line) => line.slice(3, -4))
          .join('<br>')}</p>`,
      );
    else for (const block of blocks(child, showsAddresses)) found.push(block);
  }
  endRun();
  return found;
}

/** A section without its `head`, which only repeats the name of the field. */
export function withoutHeading(section: XmlElement): XmlElement {
  return {
    ...section,
    children: section.children.filter((child) => typeof child === 'string' || child.name !== 'head'),
  };
}

export function htmlOf(sections: XmlElement[]): string | null {
  const html = sections.flatMap((section) => blocks(section, false)).join('');
  return (html && safeHtml(html)) || null;
}

/** With a blank line between paragraphs, and the address of each link after its text. */
export function proseOf(sections: XmlElement[]): string | null {
  const texts = sections.flatMap((section) => blocks(section, true)).map(plainText);
  return (
    texts
      .filter(Boolean)
      .join('\n\n')
      .replace(/(?<! ) +$/gm, '') || null
  );
}

export function phraseOf(element: XmlElement): string {
  return singleLine(plainText(inner(element, false)));
}
