// Renders manifestations, their items and their tables of contents as nested lists, on the pages of works and
// expressions.
import { joined } from '../../../values/text';
import { type Content, isBlank, markup, joinContent } from '../markup';
import { creators, type Credit, recordLink, type RecordRef } from '../parts/credits';
import { callNumber } from '../parts/units';
import { downloadLink, fileSummary, type HeldFile } from '../parts/files';
import { editionName, type Imprint, imprint } from '../parts/imprint';
import { link, recordPath } from '../parts/links';
import type { Connection } from '../parts/paging';
import { remark, joinWithDots, list, paragraph } from '../parts/sections';
import { bidiText, truncate, withSubtitle } from '../parts/text';
import { cappedMessage, counted } from '../parts/display-values';
import { seriesLink, type InSeries } from './owned-lists';
import { message, rich, t } from '../messages';

export const EDITION_FRAGMENTS = `
fragment Edition on Manifestation {
  id label subtitle pageCount isbn13 ...Imprint contributions { ...Credit } series { ...InSeries }
  copies: items(first: 5) { cappedCount nodes { ...Copy } }
}

fragment Copy on Item { id title code holdingInstitution city location shelfMark file { ...HeldFile } }

fragment Appearance on ContentsEntry { firstPage lastPage manifestation { id label ...Imprint } }`;

export interface Copy {
  id: string;
  title: string | null;
  code: string | null;
  holdingInstitution: string | null;
  city: string | null;
  location: string | null;
  shelfMark: string | null;
  file: HeldFile | null;
}

export interface Edition extends RecordRef, Imprint {
  subtitle: string | null;
  pageCount: number | null;
  isbn13: string | null;
  contributions: Credit[];
  series: InSeries[];
  copies: Connection<Copy>;
}

export interface PageRange {
  firstPage: string | null;
  lastPage: string | null;
}

export interface Appearance extends PageRange {
  manifestation: RecordRef & Imprint;
}

export const pageRange = ({ firstPage, lastPage }: PageRange): Content =>
  bidiText(joined('–', firstPage, lastPage !== firstPage && lastPage));

/** The first items of a list and, if there are more, a link to the record whose page has them all. */
export function firstWithLinkToAll<Node>(
  { nodes, cappedCount }: Connection<Node>,
  show: (node: Node) => Content,
  ownerId: string,
  allMessage: string,
): Content[] {
  const all = link(`${recordPath(ownerId)}#list`, cappedMessage(allMessage, cappedCount));
  return [
    ...nodes.map((node) => show(node)),
    ...(cappedCount > nodes.length ? [paragraph('more', all)] : []),
  ];
}

export function copyName({
  title,
  code,
  holdingInstitution,
  city,
  location,
  shelfMark,
  file,
}: Copy): Content {
  const name = joinContent(
    ', ',
    bidiText(title),
    bidiText(holdingInstitution),
    bidiText(city),
    bidiText(location),
    callNumber(shelfMark ?? code),
  );
  if (!isBlank(name)) return name;
  return file ? t('Digital copy') : t('Copy');
}

const copy = (item: Copy): Content =>
  paragraph('copy', [
    link(recordPath(item.id), copyName(item)),
    item.file && remark(joinWithDots(downloadLink(item.file, t('Download')), fileSummary(item.file))),
  ]);

/** What an imprint does not say, and may be all that differs between two editions. */
function distinctions({ contributions, publishers, series, pageCount, isbn13 }: Edition): Content[] {
  const others = contributions.filter(
    ({ agent }) => !publishers.some((publisher) => publisher.agent.id === agent.id),
  );
  return [
    creators(others),
    ...series.map(seriesLink),
    counted(pageCount, 'page'),
    isbn13 && `ISBN\u00a0${isbn13}`,
  ];
}

/** A manifestation is named by its imprint. Its title is shown only if it differs from that of its expression. */
export function edition(
  manifestation: Edition,
  expression: { label: string; language: string | null },
  ...more: Content[]
): Content {
  const title = withSubtitle(manifestation.label, manifestation.subtitle);
  const ownTitle = title !== expression.label && bidiText(truncate(title), expression.language);
  return [
    markup`<p>${link(recordPath(manifestation.id), editionName(manifestation))}</p>`,
    paragraph('quiet', joinWithDots(ownTitle, ...more, ...distinctions(manifestation))),
    list(
      'tree',
      firstWithLinkToAll(
        manifestation.copies,
        copy,
        manifestation.id,
        message('{count, plural, other {All # copies}}'),
      ),
    ),
  ];
}

export function appearance(entry: Appearance): Content {
  const { id, label } = entry.manifestation;
  const pages = entry.firstPage && rich('p. {pages}', { pages: pageRange(entry) });
  return markup`<p>${rich('In {place}', { place: recordLink({ id, label: truncate(label, 140) }) })}</p>${paragraph('quiet', joinWithDots(imprint(entry.manifestation), pages))}`;
}
