// The branches under a work: editions, and their copies.
import { joined } from '../../../values/text';
import { type Content, isBlank, markup, separated } from '../markup';
import { type Named, recordLink } from '../parts/credits';
import { callNumber } from '../parts/entries';
import { fileSummary, type HeldFile } from '../parts/files';
import { editionName, type Imprint, imprint } from '../parts/imprint';
import { link, recordPath } from '../parts/links';
import type { Listed } from '../parts/paging';
import { aside, dotted, list, paragraph } from '../parts/sections';
import { phrase, shortened } from '../parts/text';
import { number } from '../parts/wording';

export const TREE = `
fragment Edition on Manifestation {
  id label subtitle ...Imprint
  copies: items(first: 5) { totalCount nodes { ...Copy } }
}

fragment Copy on Item { id title code holdingInstitution city shelfMark file { ...HeldFile } }

fragment Appearance on ContentsEntry { firstPage lastPage manifestation { id label ...Imprint } }`;

export interface Copy {
  id: string;
  title: string | null;
  code: string | null;
  holdingInstitution: string | null;
  city: string | null;
  shelfMark: string | null;
  file: HeldFile | null;
}

export interface Edition extends Named, Imprint {
  subtitle: string | null;
  copies: Listed<Copy>;
}

export interface PageRange {
  firstPage: string | null;
  lastPage: string | null;
}

export interface Appearance extends PageRange {
  manifestation: Named & Imprint;
}

export const pageRange = ({ firstPage, lastPage }: PageRange): Content =>
  phrase(joined('–', firstPage, lastPage !== firstPage && lastPage));

/** The start of a list, and then a link to the record that pages through all of it. */
export function branches<Node>(
  { nodes, totalCount }: Listed<Node>,
  show: (node: Node) => Content,
  ownerId: string,
  plural: string,
): Content[] {
  const all = link(`${recordPath(ownerId)}#list`, `All ${number(totalCount)} ${plural}`);
  return [...nodes.map((node) => show(node)), ...(totalCount > nodes.length ? [paragraph('more', all)] : [])];
}

export function copyName({ title, code, holdingInstitution, city, shelfMark, file }: Copy): Content {
  const place = separated(
    ', ',
    phrase(title),
    phrase(holdingInstitution),
    phrase(city),
    callNumber(shelfMark ?? code),
  );
  if (!isBlank(place)) return place;
  return file ? 'Digital copy' : 'Copy';
}

const copy = (item: Copy): Content =>
  paragraph('copy', [link(recordPath(item.id), copyName(item)), item.file && aside(fileSummary(item.file))]);

/** An edition is known by its imprint. Its title is given only where it is not that of its text. */
export function edition(book: Edition, text: Named & { language: string | null }): Content {
  const title = joined(': ', book.label, book.subtitle);
  const ownTitle = title !== text.label && phrase(shortened(title), text.language);
  return [
    markup`<p>${link(recordPath(book.id), editionName(book))}</p>`,
    paragraph('quiet', ownTitle),
    list('tree', branches(book.copies, copy, book.id, 'copies')),
  ];
}

export function appearance(entry: Appearance): Content {
  const { id, label } = entry.manifestation;
  const pages = entry.firstPage && ['p. ', pageRange(entry)];
  return markup`<p>In ${recordLink({ id, label: shortened(label, 140) })}</p>${paragraph('quiet', dotted(imprint(entry.manifestation), pages))}`;
}
