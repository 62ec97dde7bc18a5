// A record of any kind, as one entry of a list.
import { counted, joined } from '../../../values/text';
import { type Content, markup, separated } from '../markup';
import { type Credit, creators, type Named, recordLink, responsibility } from './credits';
import { picture, type Picture } from './files';
import { type Dated, type Imprint, imprint } from './imprint';
import type { Counted } from './paging';
import { dotted, list, paragraph } from './sections';
import { phrase, shortened } from './text';
import { knownTerm, languageTerm, term } from './wording';

export const ENTRY = `
fragment Entry on CatalogueRecord {
  __typename id label
  ... on Work {
    form originalLanguage date { text } ...WorkCover
    contributions { ...Credit }
    manifestations { totalCount }
  }
  ... on Manifestation {
    subtitle cover { id name } expression { language }
    credits { ...Credit }
    ...Imprint
  }
  ... on Agent { agentType dates qualifier works { totalCount } }
  ... on Series { seriesType creator { label } members { totalCount } }
  ... on ArchivalUnit { code levelName date { text } extent ancestors { label } }
}

fragment WorkCover on Work {
  cover { id name }
  covered: manifestations(first: 1, filter: { hasCover: true }) { nodes { cover { id name } } }
}

fragment Imprint on Manifestation {
  entryType edition places hostTitle volume number part pages date { text }
  publishers { ...Credit }
}`;

export type Level = 'Fonds' | 'Corpus' | 'Collection' | 'Item';

export interface WorkCover {
  cover: Picture | null;
  covered: { nodes: { cover: Picture | null }[] };
}

/** Its own, or else that of its oldest edition that has one. */
export const coverOf = ({ cover, covered }: WorkCover): Picture | null =>
  cover ?? covered.nodes[0]?.cover ?? null;

export type Entry = Named &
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
    | (Dated & {
        __typename: Level;
        code: string | null;
        levelName: string | null;
        extent: string | null;
        ancestors: { label: string }[];
      })
  );

interface Summary {
  title?: string;
  language?: string | null;
  cover?: Picture | null;
  /** Who made it, or where it is. */
  line?: Content;
  source?: Content;
  details: Content[];
}

/** A finding aid's own name for a level says more than ours. */
export const levelTerm = (unit: { __typename: string; levelName: string | null }): string =>
  term(unit.levelName ?? unit.__typename);

export const callNumber = (code: string | null): Content => code && markup`<bdi class="code">${code}</bdi>`;

const some = ({ totalCount }: Counted, noun: string): Content => totalCount > 0 && counted(totalCount, noun);

/** The fonds and the parent. */
function whereabouts(ancestors: { label: string }[]): Content {
  const names = ancestors.map(({ label }) => phrase(shortened(label, 70)));
  if (names.length > 3) names.splice(1, names.length - 2, '…');
  return names.length > 0 && ['In ', separated(' › ', ...names)];
}

function summaryOf(entry: Entry): Summary {
  switch (entry.__typename) {
    case 'Work':
      return {
        language: entry.originalLanguage,
        cover: coverOf(entry),
        line: creators(entry.contributions),
        details: [
          knownTerm(entry.form) ?? 'Work',
          phrase(entry.date?.text),
          entry.manifestations.totalCount > 1 && some(entry.manifestations, 'edition'),
        ],
      };
    case 'Manifestation':
      return {
        title: joined(': ', entry.label, entry.subtitle),
        language: entry.expression.language,
        cover: entry.cover,
        line: responsibility(entry.credits),
        // The label of a whole volume has its numbers.
        source: imprint(entry.hostTitle ? entry : { ...entry, volume: null, number: null, part: null }),
        details: [term(entry.entryType), languageTerm(entry.expression.language)],
      };
    case 'Agent':
      return {
        details: [
          term(entry.agentType),
          phrase(entry.dates),
          phrase(entry.qualifier),
          some(entry.works, 'work'),
        ],
      };
    case 'Series':
      return {
        line: phrase(entry.creator?.label),
        details: [knownTerm(entry.seriesType) ?? 'Series', some(entry.members, 'title')],
      };
    default:
      return {
        line: whereabouts(entry.ancestors),
        details: [
          levelTerm(entry),
          phrase(entry.date?.text),
          phrase(entry.extent && shortened(entry.extent, 60)),
          callNumber(entry.code),
        ],
      };
  }
}

export function entry(record: Entry, more?: Content): Content {
  const { title = record.label, language, cover, line, source, details } = summaryOf(record);
  return markup`<div class="entry"><div>
<p class="title">${recordLink({ id: record.id, label: shortened(title) }, language)}</p>
${paragraph('line', line)}${paragraph('quiet', dotted(...details, source))}${more}
</div>${picture(cover, 'lazy')}</div>`;
}

export const entries = (records: Entry[]): Content =>
  list(
    'entries',
    records.map((record) => entry(record)),
  );
