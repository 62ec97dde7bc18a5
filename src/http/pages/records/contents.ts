// A publication's table of contents.
import { type Content, markup } from '../markup';
import { type Credit, creators, type Named, recordLink } from '../parts/credits';
import { aside, list, paragraph } from '../parts/sections';
import { phrase, shortened } from '../parts/text';
import { type PageRange, pageRange } from './tree';

export const CONTENTS = `
fragment ContentsLine on ContentsEntry {
  depth heading firstPage lastPage part { id label }
  expression { id label language work { contributions { ...Credit } } }
}`;

export interface ContentsLine extends PageRange {
  depth: number;
  heading: string | null;
  part: Named | null;
  expression: (Named & { language: string | null; work: { contributions: Credit[] } }) | null;
}

function line(entry: ContentsLine): Content {
  const { heading, expression, part } = entry;
  const target = part ?? expression;
  const title = target && recordLink({ id: target.id, label: shortened(target.label) }, expression?.language);
  return paragraph(
    'contents-line',
    markup`<span>${heading && markup`<b>${phrase(heading)}</b> `}<span class="title">${title}</span>${aside(creators(expression?.work.contributions ?? []))}</span><span class="quiet">${pageRange(entry)}</span>`,
  );
}

/** Each entry holds the deeper ones that follow it. */
export function contents(entries: ContentsLine[]): Content {
  const groups: { entry: ContentsLine; under: ContentsLine[] }[] = [];
  for (const entry of entries) {
    const open = groups.at(-1);
    if (open && entry.depth > open.entry.depth) open.under.push(entry);
    else groups.push({ entry, under: [] });
  }
  return list(
    'contents',
    groups.map(({ entry, under }) => [line(entry), contents(under)]),
  );
}
