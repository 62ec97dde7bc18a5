// Renders a record of any kind as one entry of a list, such as a search result.
import { type Content, markup } from '../markup';
import { type Credit, creators, type RecordRef, statementOfResponsibility } from './credits';
import { picture, type Picture } from './files';
import { type Dated, type Imprint, imprint, withoutDay } from './imprint';
import type { Counted } from './paging';
import { joinWithDots, list, paragraph } from './sections';
import { bidiText, truncate, withSubtitle } from './text';
import { knownEnumLabel, languageLabel, enumLabel, countedUpToCap } from './display-values';
import { link, recordPath } from './links';
import { type NamedUnit, unitName, ancestorPath, unitKindAndDate, callNumber } from './units';
import { DerivativeKind } from '../../../values/derivatives';

export const ENTRY_FRAGMENTS = `
fragment Entry on CatalogueRecord {
  __typename id label
  ... on Work {
    form originalLanguage date { text edtf } ...WorkCover
    contributions { ...Credit }
    manifestations { cappedCount }
  }
  ... on Manifestation {
    subtitle cover { ...Picture } expression { language }
    credits { ...Credit }
    ...Imprint
  }
  ... on Agent { agentType dates qualifier works { cappedCount } }
  ... on Series { seriesType creator { label } members { cappedCount } }
  ... on ArchivalUnit { ...UnitName extent ancestors { ...UnitName } }
}

fragment WorkCover on Work {
  cover { ...Picture }
  covered: manifestations(first: 1, filter: { hasCover: true }) { nodes { cover { ...Picture } } }
}

fragment Imprint on Manifestation {
  entryType edition places hostTitle volume number part pages date { text edtf }
  publishers { ...Credit }
}`;

export interface WorkCover {
  cover: Picture | null;
  covered: { nodes: { cover: Picture | null }[] };
}

/** The work's own cover, or else that of its oldest manifestation that has one. */
export const coverOf = ({ cover, covered }: WorkCover): Picture | null =>
  cover ?? covered.nodes[0]?.cover ?? null;

export type Entry = RecordRef &
  (
    | (Dated &
        WorkCover & {
          __typename: 'Work';
          form: string;
          originalLanguage: string | null;
          contributions: Credit[];
          manifestations: Counted;
        })
    | (Imprint & {
        __typename: 'Manifestation';
        subtitle: string | null;
        cover: Picture | null;
        expression: { language: string | null };
        credits: Credit[];
      })
    | {
        __typename: 'Agent';
        agentType: string;
        dates: string | null;
        qualifier: string | null;
        works: Counted;
      }
    | { __typename: 'Series'; seriesType: string; creator: { label: string } | null; members: Counted }
    | (NamedUnit & { extent: string | null; ancestors: NamedUnit[] })
  );

interface Summary {
  title?: string;
  language?: string | null;
  cover?: Picture | null;
  /** The line under the title: who made the record or, for an archival unit, where it is. */
  line?: Content;
  /** The imprint, or the host of a part. */
  source?: Content;
  details: Content[];
}

function summaryOf(entry: Entry, withinId?: string): Summary {
  switch (entry.__typename) {
    case 'Work':
      return {
        language: entry.originalLanguage,
        cover: coverOf(entry),
        line: creators(entry.contributions),
        details: [
          knownEnumLabel(entry.form, 'form') ?? enumLabel('Work'),
          bidiText(withoutDay(entry)),
          entry.manifestations.cappedCount > 1 && countedUpToCap(entry.manifestations.cappedCount, 'edition'),
        ],
      };
    case 'Manifestation':
      return {
        title: withSubtitle(entry.label, entry.subtitle),
        language: entry.expression.language,
        cover: entry.cover,
        line: statementOfResponsibility(entry.credits),
        // Unless the manifestation is a part, its label includes the volume and number already.
        source: imprint(entry.hostTitle ? entry : { ...entry, volume: null, number: null, part: null }),
        details: [enumLabel(entry.entryType), languageLabel(entry.expression.language)],
      };
    case 'Agent':
      return {
        details: [
          enumLabel(entry.agentType),
          bidiText(entry.dates),
          bidiText(entry.qualifier),
          countedUpToCap(entry.works.cappedCount, 'work'),
        ],
      };
    case 'Series':
      return {
        line: bidiText(entry.creator?.label),
        details: [
          knownEnumLabel(entry.seriesType) ?? enumLabel('Series'),
          countedUpToCap(entry.members.cappedCount, 'title'),
        ],
      };
    default:
      return {
        title: unitName(entry),
        line: ancestorPath(entry.ancestors, withinId),
        details: [
          ...unitKindAndDate(entry),
          bidiText(entry.extent && truncate(entry.extent, 60)),
          callNumber(entry.code),
        ],
      };
  }
}

interface EntryOptions {
  /** More lines, below the others. */
  more?: Content;
  /** Where the title leads. By default, to the record's page. */
  path?: string;
  /** The words to mark in the title. */
  matches?: string[];
  /** The archival unit that is being searched. */
  withinId?: string;
}

export function entry(
  record: Entry,
  { more, path = recordPath(record.id), matches, withinId }: EntryOptions = {},
): Content {
  const { title = record.label, language, cover, line, source, details } = summaryOf(record, withinId);
  return markup`<div class="entry"><div>
<p class="title">${link(path, bidiText(truncate(title), language, matches))}</p>
${paragraph('line', line)}${paragraph('quiet', joinWithDots(...details, source))}${more}
</div>${picture(cover, DerivativeKind.THUMBNAIL, 'lazy')}</div>`;
}

export const entries = (records: Entry[]): Content =>
  list(
    'entries',
    records.map((record) => entry(record)),
  );
