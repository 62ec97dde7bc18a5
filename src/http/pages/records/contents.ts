// A publication's table of contents.
import { withDash } from '../../../formats/citations/punctuation';
import { type Content, markup } from '../markup';
import type { PageContext } from '../page';
import { type Credit, creators, type RecordRef, recordLink } from '../parts/credits';
import type { PagedConnection } from '../parts/paging';
import { remark, list, paragraph, section } from '../parts/sections';
import { bidiText, truncate } from '../parts/text';
import { type PageRange, pageRange } from './editions';
import { PAGERS } from './record-page';
import { t } from '../messages';

export const CONTENTS_FRAGMENT = `
fragment ContentsLine on ContentsEntry { depth heading reason firstPage lastPage expression { ...ContainedText } }

fragment Part on Manifestation { id label pages expression { ...ContainedText } }

fragment ContainedText on Expression { id label language work { contributions { ...Credit } } }`;

type ContainedText = RecordRef & { language: string | null; work: { contributions: Credit[] } };

export interface ContentsLine extends PageRange {
  depth: number;
  heading: string | null;
  reason: string | null;
  expression: ContainedText | null;
}

export interface Part extends RecordRef {
  pages: string | null;
  expression: ContainedText;
}

function line(
  target: RecordRef | null,
  expression: ContainedText | null,
  pages: Content,
  heading?: string | null,
): Content {
  const title = target && recordLink({ id: target.id, label: truncate(target.label) }, expression?.language);
  return paragraph(
    'contents-line',
    markup`<span>${heading && markup`<b>${bidiText(heading)}</b> `}<span class="title">${title}</span>${remark(creators(expression?.work.contributions ?? []))}</span><span class="quiet">${pages}</span>`,
  );
}

/** Where an import has linked a line, its heading is the title and the author as printed, so that becomes the link. */
function entryLine(entry: ContentsLine): Content {
  const { expression, heading, reason } = entry;
  if (!expression || !heading || !reason) return line(expression, expression, pageRange(entry), heading);
  const withoutCredits = { ...expression, work: { contributions: [] } };
  return line({ id: expression.id, label: heading }, withoutCredits, pageRange(entry));
}

/** Renders the flat list of entries as nested lists, by their `depth`. */
function nestedContents(entries: ContentsLine[]): Content {
  const groups: { entry: ContentsLine; under: ContentsLine[] }[] = [];
  for (const entry of entries) {
    const open = groups.at(-1);
    if (open && entry.depth > open.entry.depth) open.under.push(entry);
    else groups.push({ entry, under: [] });
  }
  return list(
    'contents',
    groups.map(({ entry, under }) => [entryLine(entry), nestedContents(under)]),
  );
}

/** The listed entries, and then one page of the parts that they leave out. */
export function contentsSection(
  context: PageContext,
  entries: ContentsLine[],
  parts: PagedConnection<Part>,
): Content {
  const listedIds = new Set(entries.map(({ expression }) => expression?.id));
  const partLines = parts.nodes
    .filter(({ expression }) => !listedIds.has(expression.id))
    .map((part) => line(part, part.expression, part.pages && bidiText(withDash(part.pages))));
  return section(
    t('Contents'),
    [
      !parts.pageInfo.hasPreviousPage && nestedContents(entries),
      list('contents', partLines),
      PAGERS.parts.links(context, parts.pageInfo, parts.cappedCount, t('Contents'), '#contents'),
    ],
    'contents',
  );
}
