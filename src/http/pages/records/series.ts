import { markup } from '../markup';
import type { PageContext } from '../page';
import { type RecordRef, recordLink } from '../parts/credits';
import { entries, type Entry, entry } from '../parts/entries';
import type { Picture } from '../parts/files';
import type { PagedConnection } from '../parts/paging';
import { facts, list } from '../parts/sections';
import { bidiText } from '../parts/text';
import { enumLabel, knownEnumLabel } from '../parts/display-values';
import * as lists from './owned-lists';
import { type About, PAGERS, type RecordView } from './record-page';
import { describeSeries } from '../../../formats/schema-org';
import { t } from '../messages';

export const SERIES_FRAGMENT = `
fragment SeriesPage on Series {
  seriesType formerName identifiers { ...Number } cover { ...Picture } creator { id label agentType } parentSeries { id label }
  alternativeTitles { ...OtherTitle } genres { path } tags { path }
  synopses { text language } reviews { text source url }
  members(first: $first, after: $after, last: $last, before: $before) {
    cappedCount pageInfo { ...Paging } nodes { number record { ...Entry } }
  }
  subseries(after: $otherAfter, before: $otherBefore) {
    cappedCount pageInfo { ...Paging } nodes { ...Entry }
  }
}`;

export interface Series extends About {
  __typename: 'Series';
  seriesType: string;
  formerName: string | null;
  identifiers: lists.Identifier[];
  cover: Picture | null;
  creator: (RecordRef & { agentType: string }) | null;
  parentSeries: RecordRef | null;
  alternativeTitles: lists.OtherTitle[];
  genres: lists.Term[];
  tags: lists.Term[];
  synopses: lists.Synopsis[];
  reviews: lists.Review[];
  members: PagedConnection<{ number: string | null; record: Entry }>;
  subseries: PagedConnection<Entry>;
}

export function seriesView(context: PageContext, series: Series): RecordView {
  const { site } = context;
  const { creator, parentSeries, members } = series;
  const isNumbered = members.nodes.some(({ number }) => number);
  // A number such as `Second series, part 4` does not fit in the margin, so it becomes a caption.
  const style = members.nodes.some(({ number }) => number && number.length > 4) ? 'captioned' : 'numbered';
  return {
    kind: knownEnumLabel(series.seriesType) ?? enumLabel('Series'),
    byline: creator && recordLink(creator),
    breadcrumbs: parentSeries ? [parentSeries] : [],
    cover: series.cover,
    summary: [
      facts([
        ...lists.titleFacts(series.alternativeTitles),
        [t('Former name'), bidiText(series.formerName)],
        ...lists.identifierFacts(series.identifiers),
        lists.genresFact(series.genres),
        lists.tagsFact(series.tags),
      ]),
      lists.synopsisSection(series.synopses),
    ],
    sections: [
      PAGERS.main.section(context, isNumbered ? t('In reading order') : t('Titles'), members, (nodes) =>
        isNumbered
          ? list(
              `entries ${style}`,
              nodes.map(({ number, record }) => [
                markup`<span class="number">${bidiText(number)}</span>`,
                entry(record),
              ]),
            )
          : entries(nodes.map(({ record }) => record)),
      ),
      PAGERS.other.section(context, t('Series within it'), series.subseries, entries),
      lists.reviewsSection(series.reviews),
    ],
    metadata: { thing: describeSeries(site.baseUrl, series) },
  };
}
