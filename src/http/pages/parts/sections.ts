import { type Content, isBlank, markup, separated, unlessBlank } from '../markup';

export function section(heading: Content, content: Content, id?: string): Content {
  return unlessBlank(
    content,
    () => markup`<section${id && markup` id="${id}"`}><h2>${heading}</h2>\n${content}</section>\n`,
  );
}

export type Fact = [name: string, value: Content];

/** Those that have a value. */
export function facts(rows: Fact[]): Content {
  const known = rows.filter(([, value]) => !isBlank(value));
  const pairs = known.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>\n`);
  return unlessBlank(pairs, () => markup`<dl class="facts">${pairs}</dl>\n`);
}

export const lines = (pieces: Content[]): Content => separated(markup`<br>`, ...pieces);

export const dotted = (...pieces: Content[]): Content => separated('\u00a0· ', ...pieces);

export const paragraph = (style: string, content: Content): Content =>
  unlessBlank(content, () => markup`<p class="${style}">${content}</p>`);

export const aside = (content: Content): Content =>
  unlessBlank(content, () => markup` <span class="quiet">${content}</span>`);

/** Shown when the reader asks for it. */
export const folded = (summary: string, content: Content): Content =>
  markup`<details><summary>${summary}</summary>${content}</details>`;

/** The first few of many, with the rest folded away. */
export function fewThenMore(items: Content[], few: number, show: (items: Content[]) => Content): Content {
  if (items.length <= few + 2) return show(items);
  return [show(items.slice(0, few)), folded(`${items.length - few} more`, show(items.slice(few)))];
}

export function list(style: string, items: Content[]): Content {
  return (
    items.length > 0 && markup`<ul class="${style}">${items.map((item) => markup`<li>${item}</li>\n`)}</ul>`
  );
}
