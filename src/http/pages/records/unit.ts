// The page of an archival unit of any level. An item may be a unit of the archive, a copy of a manifestation, or
// both.
import { type Content, markup, joinContent } from '../markup';
import type { PageContext } from '../page';
import { type Credit, creditFacts, inRole, type RecordRef, recordLink } from '../parts/credits';
import { fileLink, fileSummary } from '../parts/files';
import { type Imprint, imprint } from '../parts/imprint';
import { searchPath, nofollowLink, link } from '../parts/links';
import type { PageInfo } from '../parts/paging';
import { searchBox } from '../parts/search-box';
import { remark, joinWithDots, facts, list, paragraph, section } from '../parts/sections';
import { htmlDescription, bidiText, prose, truncate } from '../parts/text';
import { counted, formatDuration, languageLabel } from '../parts/display-values';
import * as lists from './owned-lists';
import { type About, PAGERS, type RecordView } from './record-page';
import type { Reference } from '../../../formats/page-tags/reference';
import { AgentType, nameParts, typedName } from '../../../values/names';
import { describeUnit } from '../../../formats/schema-org';
import type { Totals } from '../../../catalogue/reading/reader';
import { rich, t } from '../messages';
import { uniqueBy } from '../../../values/collections';
import { type NamedUnit, levelLabel, unitKindAndDate, unitName, callNumber, unitRef } from '../parts/units';
import { SEARCH_ARGUMENTS, ORDER_ARGUMENTS, type CurrentSearch } from '../search/current-search';
import { exportLinks } from '../search/exports';
import { hitPath } from '../search/hits';
import { markersSection, type Transcript, type ViewedFile, viewerOf } from '../parts/viewers';
import { MARKER_FIELDS, type ShownMarker } from '../../markers';

export const UNIT_FRAGMENTS = `
fragment UnitPage on ArchivalUnit {
  ...UnitName extent containers accessConditions description urls date { ...FullDate }
  ancestors { ...UnitName accessConditions } contributions { ...Credit } subjects { path } identifiers { ...Number }
  totals { childCount corpusCount collectionCount itemCount fileCount durationSeconds }
  children(first: $first, after: $after, last: $last, before: $before) {
    pageInfo { ...Paging }
    nodes { ...UnitName containers totals { childCount } ... on Item { file { ...ViewedFile } } }
  }
  ... on Item {
    holdingInstitution city location shelfMark copyDate { ...FullDate } file { ...ViewedFile } ${MARKER_FIELDS}
    manifestation { id label expression { language } ...Imprint }
  }
}

fragment NeighbouringHits on Query {
  previous: search(${SEARCH_ARGUMENTS}, ${ORDER_ARGUMENTS}, last: 1, before: $hit) { edges { cursor node { id } } }
  next: search(${SEARCH_ARGUMENTS}, ${ORDER_ARGUMENTS}, first: 1, after: $hit) { edges { cursor node { id } } }
}`;

interface UnitSummary extends NamedUnit {
  containers: string | null;
  file?: ViewedFile | null;
}

type Child = UnitSummary & { totals: { childCount: number } };

export interface NeighbouringHits extends Record<
  'previous' | 'next',
  { edges: { cursor: string; node: { id: string } }[] }
> {
  current: CurrentSearch;
}

export interface Unit
  extends
    About,
    UnitSummary,
    Record<'extent' | 'accessConditions' | 'description', string | null>,
    Partial<Record<'holdingInstitution' | 'city' | 'location' | 'shelfMark', string | null>> {
  urls: string[];
  date: lists.FullDate | null;
  ancestors: (NamedUnit & Pick<Unit, 'accessConditions'>)[];
  contributions: Credit[];
  subjects: lists.Term[];
  identifiers: lists.Identifier[];
  totals: Omit<Totals, 'size'>;
  children: { nodes: Child[]; pageInfo: PageInfo };
  markers?: ShownMarker[];
  copyDate?: lists.FullDate | null;
  manifestation?: (RecordRef & Imprint & { expression: { language: string | null } }) | null;
}

const kindOf = (unit: UnitSummary): Content => (unit.type ? bidiText(unit.type.name) : levelLabel(unit));

function child(unit: Child): Content {
  const { id, code, containers, totals, file } = unit;
  const details = joinWithDots(
    ...unitKindAndDate(unit),
    counted(totals.childCount, 'unit'),
    bidiText(containers),
    file && fileSummary(file),
  );
  return markup`<div><p class="title">${recordLink({ id, label: truncate(unitName(unit)) })}</p>${paragraph('quiet', details)}</div>${paragraph('quiet', callNumber(code))}`;
}

function holdings({ totals: { childCount, itemCount, fileCount, durationSeconds } }: Unit): Content {
  return (
    childCount > 0 &&
    joinContent(', ', counted(itemCount, 'item'), counted(fileCount, 'file'), formatDuration(durationSeconds))
  );
}

function exportsOf({ __typename, code, totals }: Unit): Content {
  if (!code) return null;
  const findingAid =
    __typename === 'Fonds' ? [nofollowLink(searchPath({ code, format: 'ead' }), t('EAD finding aid'))] : [];
  const unit = 1 + totals.corpusCount + totals.collectionCount + totals.itemCount;
  return list('formats', [...findingAid, ...exportLinks([['code', code]], { unit })]);
}

/** The conditions of the units above apply too, so each is shown with the unit that states it, the nearest first. */
function accessConditions(unit: Unit): Content {
  const stating = [unit, ...unit.ancestors.toReversed()].filter((one) => one.accessConditions);
  return uniqueBy(stating, (one) => one.accessConditions).map((one) => [
    prose(one.accessConditions),
    one !== unit &&
      paragraph(
        'quiet',
        rich('Stated for {unit}', { unit: recordLink({ id: one.id, label: truncate(unitName(one), 70) }) }),
      ),
  ]);
}

/** A unit with children is searched itself, and any other within its fonds. */
function searchWithin(unit: Unit): Content {
  const scope = unit.totals.childCount > 0 && unit.__typename !== 'Item' ? unit : unit.ancestors[0];
  return (
    scope?.code &&
    searchBox({
      scope: t('Search within “{name}”', { name: truncate(unitName(scope), 70) }),
      hidden: [['code', scope.code]],
    })
  );
}

function hitLinks({ previous, next, current }: NeighbouringHits): Content {
  const step = ({ edges: [edge] }: NeighbouringHits['next'], text: string): Content =>
    edge && nofollowLink(hitPath(edge.node.id, edge.cursor, current), text);
  return markup`<nav class="pager hits" aria-label="${t('Results')}"><span>${step(previous, t('← Previous result'))}</span>
${link(searchPath(current.parameters), t('All results'))}<span>${step(next, t('Next result →'))}</span></nav>`;
}

/** The secondary items with a language and a text, which stand beside a recording. */
function transcriptsOf({ children }: Unit, mayOpen: (file: ViewedFile) => boolean): Transcript[] {
  return children.nodes.flatMap((unit) => {
    const { file, language = null } = unit;
    const isText = file && /^text\/|^application\/pdf$/.test(file.mediaType);
    return isText && language && mayOpen(file) ? { name: unitName(unit), language, file } : [];
  });
}

/** The API cites only publications, so this is the little that a reference manager needs to keep a unit. */
function referenceOf({ file, contributions, date, code, language }: Unit, title: string): Reference {
  const parts = /^\d{4}(?:-(?:0\d|1[0-2])(?:-\d\d)?)?(?![\dX])/
    .exec(date?.edtf ?? '')?.[0]
    .split('-')
    .map(Number);
  return {
    type:
      { audio: 'song', video: 'motion_picture', image: 'graphic' }[file?.mediaType.slice(0, 5) ?? ''] ??
      'manuscript',
    title,
    author: inRole(contributions, 'AUTHOR', 'COMPOSER', 'PERFORMER').map(
      ({ agent }) =>
        (agent.agentType === 'PERSON' && nameParts(typedName(agent.label, AgentType.PERSON))) || {
          literal: agent.label,
        },
    ),
    issued: parts && { 'date-parts': [parts] },
    language,
    'call-number': code,
  };
}

export function unitView(context: PageContext, unit: Unit, hits?: NeighbouringHits): RecordView {
  const { site, parameters } = context;
  const { code, ancestors, manifestation, file = null, children, totals } = unit;
  const identifiers = unit.identifiers.filter(({ value }) => value !== code);
  const parent = ancestors.at(-1);
  // An item outside the archive is headed by its manifestation's title. Its own title only distinguishes it from
  // other copies.
  const copyOf = parent ? null : manifestation;
  const heading = copyOf?.label ?? unitName(unit);
  const mayOpen = ({ openAccess }: ViewedFile): boolean => openAccess || context.reader.role !== null;
  const viewer =
    file && mayOpen(file)
      ? viewerOf({
          itemId: unit.id,
          label: heading,
          file,
          startTime: parameters.get('t'),
          transcripts: transcriptsOf(unit, mayOpen),
        })
      : { html: file && paragraph('line', fileLink(file)), script: undefined };
  return {
    script: viewer.script,
    kind: copyOf ? t('Copy') : kindOf(unit),
    heading,
    language: copyOf?.expression.language,
    subtitle: copyOf && unit.title,
    breadcrumbs: copyOf ? [copyOf] : ancestors.map(unitRef),
    top: hits && hitLinks(hits),
    summary: [
      searchWithin(unit),
      viewer.html,
      markersSection(unit.id, unit.markers ?? []),
      facts([
        [t('Code'), callNumber(code)],
        [
          t('Copy of'),
          manifestation && [
            recordLink(
              { id: manifestation.id, label: truncate(manifestation.label) },
              manifestation.expression.language,
            ),
            remark(imprint(manifestation)),
          ],
        ],
        [t('Held by'), joinContent(', ', bidiText(unit.holdingInstitution), bidiText(unit.city))],
        [t('Location'), bidiText(unit.location)],
        [t('Shelf mark'), callNumber(unit.shelfMark ?? null)],
        ...creditFacts(unit.contributions),
        lists.dateFact(t('Date'), unit.copyDate ?? unit.date),
        [t('Language'), languageLabel(unit.language ?? null)],
        [t('Extent'), bidiText(unit.extent)],
        [t('Holds'), unit.__typename !== 'Item' && holdings(unit)],
        [t('Kept in'), bidiText(unit.containers)],
        [t('Access'), accessConditions(unit)],
        lists.subjectsFact(unit.subjects),
        ...lists.identifierFacts(identifiers),
        lists.urlsFact(unit.urls),
      ]),
      section(t('Description'), htmlDescription(unit.description)),
      PAGERS.main.section(
        context,
        unit.__typename === 'Item' ? t('With this item') : t('Contents'),
        { ...children, cappedCount: totals.childCount },
        (nodes) => list('entries units', nodes.map(child)),
      ),
    ],
    sections: section(t('Export'), exportsOf(unit)),
    metadata: {
      thing: describeUnit(site.baseUrl, {
        ...unit,
        identifiers,
        isItem: unit.__typename === 'Item',
        parent: parent && unitRef(parent),
        parts: children.nodes.map(unitRef),
      }),
      ...(code && { exportedAs: 'unit', reference: referenceOf(unit, heading) }),
      files: file ? [file] : [],
    },
  };
}
