import { markup } from '../markup';
import type { Visit } from '../page';
import { type Named, recordLink } from '../parts/credits';
import { entries, type Entry, entry } from '../parts/entries';
import type { Picture } from '../parts/files';
import type { Paged } from '../parts/paging';
import { facts, list } from '../parts/sections';
import { phrase } from '../parts/text';
import { knownTerm } from '../parts/wording';
import * as lists from './attachments';
import { type About, PAGERS, type RecordView } from './frame';
import { agentClass, imageOf, thingFor } from './things';

export const SERIES = `
fragment SeriesPage on Series {
  seriesType formerName cover { id name } creator { id label agentType } parentSeries { id label }
  alternativeTitles { ...OtherTitle } genres { path } tags { path }
  synopses { text language } reviews { text source url }
  members(first: $first, after: $after, last: $last, before: $before) {
    totalCount pageInfo { ...Paging } nodes { number record { ...Entry } }
  }
  subseries(after: $otherAfter, before: $otherBefore) {
    totalCount pageInfo { ...Paging } nodes { ...Entry }
  }
}`;

export interface Series extends About {
  __typename: 'Series';
  seriesType: string;
  formerName: string | null;
  cover: Picture | null;
  creator: (Named & { agentType: string }) | null;
  parentSeries: Named | null;
  alternativeTitles: lists.OtherTitle[];
  genres: lists.Term[];
  tags: lists.Term[];
  synopses: lists.Synopsis[];
  reviews: lists.Review[];
  members: Paged<{ number: string | null; record: Entry }>;
  subseries: Paged<Entry>;
}

export function seriesView(visit: Visit, series: Series): RecordView {
  const { site } = visit;
  const { creator, parentSeries, members } = series;
  const isNumbered = members.nodes.some(({ number }) => number);
  // A number such as `Second series, part 4` does not fit in a margin.
  const style = members.nodes.some(({ number }) => number && number.length > 4) ? 'captioned' : 'numbered';
  return {
    kind: knownTerm(series.seriesType) ?? 'Series',
    byline: creator && recordLink(creator),
    trail: parentSeries ? [parentSeries] : [],
    cover: series.cover,
    summary: [
      facts([
        ...lists.titleFacts(series.alternativeTitles, 'name'),
        ['Former name', phrase(series.formerName)],
        lists.genresFact(series.genres),
        lists.tagsFact(series.tags),
      ]),
      lists.synopsisSection(series.synopses),
    ],
    sections: [
      PAGERS.main.section(visit, isNumbered ? 'In reading order' : 'Titles', members, (nodes) =>
        isNumbered
          ? list(
              `entries ${style}`,
              nodes.map(({ number, record }) => [
                markup`<span class="number">${phrase(number)}</span>`,
                entry(record),
              ]),
            )
          : entries(nodes.map(({ record }) => record)),
      ),
      PAGERS.other.section(visit, 'Series within it', series.subseries, entries),
      lists.reviewsSection(series.reviews),
    ],
    thing: {
      '@type': 'CreativeWorkSeries',
      alternateName: series.alternativeTitles.map(({ title }) => title),
      creator: creator && thingFor(site, agentClass(creator.agentType), creator),
      abstract: series.synopses[0]?.text,
      image: imageOf(site, series.cover),
      isPartOf: parentSeries && thingFor(site, 'CreativeWorkSeries', parentSeries),
      hasPart: members.nodes.map(({ number, record }) => ({
        ...thingFor(site, 'CreativeWork', record),
        position: number,
      })),
    },
  };
}
