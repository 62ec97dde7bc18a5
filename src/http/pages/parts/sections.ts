// Small building blocks of HTML. Most render nothing when their content is blank.
import { type Content, isBlank, markup, joinContent, unlessBlank } from '../markup';
import { t } from '../messages';
import { link, recordPath } from './links';
import { bidiText, truncate } from './text';

export function section(heading: Content, content: Content, id?: string): Content {
  return unlessBlank(
    content,
    () => markup`<section${id && markup` id="${id}"`}><h2>${heading}</h2>\n${content}</section>\n`,
  );
}

/** One row of a record's table of details, such as `['Edition', '2nd ed.']`. */
export type Fact = [name: string, value: Content];

/** A definition list of the facts that have a value. */
export function facts(rows: Fact[]): Content {
  const known = rows.filter(([, value]) => !isBlank(value));
  const pairs = known.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>\n`);
  return unlessBlank(pairs, () => markup`<dl class="facts">${pairs}</dl>\n`);
}

export const joinWithBreaks = (pieces: Content[]): Content => joinContent(markup`<br>`, ...pieces);

export const joinWithDots = (...pieces: Content[]): Content => joinContent('\u00a0· ', ...pieces);

export const paragraph = (className: string, content: Content): Content =>
  unlessBlank(content, () => markup`<p class="${className}">${content}</p>`);

/** A remark in a muted colour, after the content that it qualifies. */
export const remark = (content: Content): Content =>
  unlessBlank(content, () => markup` <span class="quiet">${content}</span>`);

/** A `<details>` element. */
export const collapsible = (summary: string, content: Content, isOpen = false): Content =>
  markup`<details${isOpen && ' open'}><summary>${summary}</summary>${content}</details>`;

/** Shows the first few items and collapses the rest, unless the rest is only one or two. */
export function collapseAfter(items: Content[], few: number, show: (items: Content[]) => Content): Content {
  if (items.length <= few + 2) return show(items);
  return [
    show(items.slice(0, few)),
    collapsible(t('{count, plural, other {# more}}', { count: items.length - few }), show(items.slice(few))),
  ];
}

export function list(className: string, items: Content[]): Content {
  return (
    items.length > 0 &&
    markup`<ul class="${className}">${items.map((item) => markup`<li>${item}</li>\n`)}</ul>`
  );
}

export function breadcrumb(trail: { id: string; label: string }[]): Content {
  const steps = trail.map(
    ({ id, label }) => markup`<li>${link(recordPath(id), bidiText(truncate(label, 70)))}</li>`,
  );
  return unlessBlank(
    steps,
    () => markup`<nav class="trail" aria-label="${t('Breadcrumb')}"><ol>${steps}</ol></nav>`,
  );
}
