// A unit of the archive, or a copy of a book: both are items, and one item may be both.
import { counted } from '../../../values/text';
import { type Content, markup, separated } from '../markup';
import type { Visit } from '../page';
import { type Credit, creditFacts, type Named, recordLink } from '../parts/credits';
import { callNumber, type Level, levelTerm } from '../parts/entries';
import { fileLink, fileSummary, type HeldFile, viewer } from '../parts/files';
import { type Dated, type Imprint, imprint } from '../parts/imprint';
import { isWebAddress, searchPath, unfollowedLink } from '../parts/links';
import type { Counted, Paged } from '../parts/paging';
import { searchBox } from '../parts/search-box';
import { aside, dotted, facts, list, paragraph, section } from '../parts/sections';
import { description, phrase, prose, shortened } from '../parts/text';
import { duration, languageTerm } from '../parts/wording';
import { exportLinks } from '../search/form';
import * as lists from './attachments';
import { type About, PAGERS, type RecordView } from './frame';
import * as things from './things';

export const UNIT = `
fragment UnitPage on ArchivalUnit {
  title code levelName extent containers accessConditions description urls date { ...FullDate }
  ancestors { id label } contributions { ...Credit } subjects { path } identifiers { ...Number }
  totals { itemCount fileCount durationSeconds }
  children(first: $first, after: $after, last: $last, before: $before) {
    totalCount pageInfo { ...Paging }
    nodes {
      __typename id label code levelName containers date { text } children { totalCount }
      ... on Item { title language type { name } file { ...HeldFile } }
    }
  }
  ... on Item {
    holdingInstitution city shelfMark language type { name } copyDate { ...FullDate } file { ...HeldFile }
    manifestation { id label expression { language } ...Imprint }
  }
}`;

/** Only an item has these. */
interface OfItem {
  title?: string | null;
  language?: string | null;
  type?: { name: string } | null;
  file?: HeldFile | null;
}

interface Placed extends Named, OfItem, Record<'code' | 'levelName' | 'containers', string | null> {
  __typename: Level;
}

type Child = Placed & Dated & { children: Counted };

export interface Unit
  extends
    About,
    Placed,
    Record<'extent' | 'accessConditions' | 'description', string | null>,
    Partial<Record<'holdingInstitution' | 'city' | 'shelfMark', string | null>> {
  urls: string[];
  date: lists.FullDate | null;
  ancestors: Named[];
  contributions: Credit[];
  subjects: lists.Term[];
  identifiers: lists.Identifier[];
  totals: { itemCount: number; fileCount: number; durationSeconds: number };
  children: Paged<Child>;
  copyDate?: lists.FullDate | null;
  manifestation?: (Named & Imprint & { expression: { language: string | null } }) | null;
}

const kindOf = (unit: Placed): Content => (unit.type ? phrase(unit.type.name) : levelTerm(unit));

/** An untitled transcription is better known as that than by its code. */
const nameOf = (unit: Placed): string =>
  unit.type && !unit.title
    ? [unit.type.name, languageTerm(unit.language ?? null)].filter(Boolean).join(', ')
    : unit.label;

function child(unit: Child): Content {
  const { id, code, date, containers, children, file } = unit;
  const details = dotted(
    (unit.title ?? !unit.type) && kindOf(unit),
    phrase(date?.text),
    children.totalCount > 0 && counted(children.totalCount, 'unit'),
    phrase(containers),
    file && fileSummary(file),
  );
  return markup`<div><p class="title">${recordLink({ id, label: shortened(nameOf(unit)) })}</p>${paragraph('quiet', details)}</div>${paragraph('quiet', callNumber(code))}`;
}

function holdings({ totals: { itemCount, fileCount, durationSeconds }, children }: Unit): Content {
  const some = (count: number, noun: string): Content => count > 0 && counted(count, noun);
  return (
    children.totalCount > 0 &&
    separated(', ', some(itemCount, 'item'), some(fileCount, 'file'), duration(durationSeconds))
  );
}

function exportsOf({ __typename, code }: Unit): Content {
  if (!code) return null;
  const findingAid =
    __typename === 'Fonds' && unfollowedLink(searchPath({ code, format: 'ead' }), 'EAD finding aid');
  return paragraph('line', dotted(findingAid, ...exportLinks([['code', code]], 'unit')));
}

export function unitView(visit: Visit, unit: Unit): RecordView {
  const { site } = visit;
  const { code, ancestors, manifestation: book, file = null, children } = unit;
  const identifiers = unit.identifiers.filter(({ value }) => value !== code);
  const parent = ancestors.at(-1);
  // Outside the archive, a copy goes by its book, and its own title only tells it from other copies.
  const shelved = parent ? null : book;
  const heading = shelved?.label ?? nameOf(unit);
  const within =
    code &&
    children.totalCount > 0 &&
    unit.__typename !== 'Item' &&
    searchBox({ label: `Search within this ${levelTerm(unit).toLowerCase()}`, kept: [['code', code]] });
  return {
    kind: shelved ? 'Copy' : kindOf(unit),
    heading,
    language: shelved?.expression.language,
    subtitle: shelved && unit.title,
    trail: shelved ? [shelved] : ancestors,
    summary: [
      viewer(file, heading),
      file && paragraph('line', fileLink(file)),
      facts([
        ['Code', callNumber(code)],
        [
          'Copy of',
          book && [
            recordLink({ id: book.id, label: shortened(book.label) }, book.expression.language),
            aside(imprint(book)),
          ],
        ],
        ['Held by', separated(', ', phrase(unit.holdingInstitution), phrase(unit.city))],
        ['Shelf mark', callNumber(unit.shelfMark ?? null)],
        ...creditFacts(unit.contributions),
        lists.dateFact('Date', unit.copyDate ?? unit.date),
        ['Language', languageTerm(unit.language ?? null)],
        ['Extent', phrase(unit.extent)],
        ['Holds', unit.__typename !== 'Item' && holdings(unit)],
        ['Kept in', phrase(unit.containers)],
        ['Access', prose(unit.accessConditions)],
        lists.subjectsFact(unit.subjects),
        ...lists.identifierFacts(identifiers),
        lists.addressesFact(unit.urls),
      ]),
      section('Description', description(unit.description)),
      PAGERS.main.section(
        visit,
        unit.__typename === 'Item' ? 'With this item' : 'Contents',
        children,
        (nodes) => [within, list('entries units', nodes.map(child))],
      ),
    ],
    sections: section('Export', exportsOf(unit)),
    thing: {
      '@type':
        unit.__typename === 'Item'
          ? code
            ? 'ArchiveComponent'
            : 'CreativeWork'
          : ['ArchiveComponent', 'Collection'],
      ...things.creditProperties(site, unit.contributions),
      identifier: [...[code, unit.shelfMark].filter(Boolean), ...things.identifierValues(identifiers)],
      dateCreated: things.exactDate(unit.date),
      abstract: things.abstractOf(unit.description),
      materialExtent: unit.extent,
      conditionsOfAccess: unit.accessConditions,
      keywords: unit.subjects.map(({ path }) => path),
      sameAs: unit.urls.filter(isWebAddress),
      isPartOf: parent && things.thingFor(site, 'ArchiveComponent', parent),
      exampleOfWork: book && things.thingFor(site, 'CreativeWork', book),
      associatedMedia: things.mediaOf(site, file),
    },
  };
}
