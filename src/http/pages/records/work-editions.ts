// The editions on the page of a work: all its texts by language or, if the reader came from a narrower search, the
// editions that match it.
import { COUNT_CAP } from '../../../catalogue/reading/paging';
import type { LabelledChoice } from '../../../catalogue/search/facet-labels';
import { groupBy, lookUp } from '../../../values/collections';
import { baseLanguage } from '../../../values/languages';
import { type Content, markup } from '../markup';
import { message, pageLanguage, t } from '../messages';
import type { PageContext } from '../page';
import { type Credit, type RecordRef, recordLink, translatedBy } from '../parts/credits';
import { collator, enumWords, formatDate, formatNumber, languageLabel } from '../parts/display-values';
import { downloadLink, fileSummary, type HeldFile } from '../parts/files';
import { type Dated, editionName, type Imprint } from '../parts/imprint';
import { link, nofollowLink, recordPath } from '../parts/links';
import type { Connection, Counted, PagedConnection, PageInfo } from '../parts/paging';
import { collapseAfter, joinWithDots, list, paragraph, remark, section } from '../parts/sections';
import { bidiText, truncate } from '../parts/text';
import { type CurrentSearch, SEARCH_ARGUMENTS } from '../search/current-search';
import { exportLinks } from '../search/exports';
import { recordPathWith } from '../search/hits';
import { limitChips, type LimitingRecords } from '../search/limits';
import { type Appearance, appearance, type Edition, edition, firstWithLinkToAll } from './editions';
import { PAGERS } from './record-page';

const PAGE = 'first: $first, after: $after, last: $last, before: $before';

export const WORK_EDITIONS_FRAGMENTS = `
fragment WorkEditions on Work {
  manifestations { cappedCount groups(by: [LANGUAGE]) @skip(if: $hasManyEditions) { values count } }
  ... @skip(if: $hasManyEditions) {
    withFiles: manifestations(first: 20, filter: { hasFile: true }) @skip(if: $isSearched) {
      cappedCount nodes { id ...Imprint expression { language } files(first: 5) { nodes { ...HeldFile } } }
    }
  }
  expressions(orderBy: LANGUAGE, ${PAGE}) @skip(if: $isSearched) {
    cappedCount pageInfo { ...Paging }
    nodes {
      id label language variantKinds date { text edtf } translators { ...Credit }
      manifestations(first: 5) { cappedCount nodes { ...Edition } }
      appearances(first: 5, filter: { isWhole: false }) { cappedCount nodes { ...Appearance } }
    }
  }
}

fragment MatchingEditions on Query {
  search(${SEARCH_ARGUMENTS}, orderBy: DATE, ${PAGE}) {
    totalCount ...ChosenValues pageInfo { ...Paging }
    nodes { ... on Manifestation { ...Edition expression { language translators { ...Credit } } } }
  }
  inSeries: series(id: $seriesId) { id label }
}`;

interface Text extends RecordRef, Dated {
  language: string | null;
  variantKinds: string[];
  translators: Credit[];
  manifestations: Connection<Edition>;
  appearances: Connection<Appearance>;
}

type EditionWithFiles = Imprint & {
  id: string;
  expression: { language: string | null };
  files: { nodes: HeldFile[] };
};

export interface WorkEditions extends RecordRef {
  originalLanguage: string | null;
  manifestations: Counted & { groups?: { values: (string | null)[]; count: number }[] };
  withFiles?: Connection<EditionWithFiles>;
  expressions?: PagedConnection<Text>;
}

export interface MatchingEditions extends LimitingRecords {
  current: CurrentSearch;
  search: {
    totalCount: number;
    chosenValues: LabelledChoice[];
    pageInfo: PageInfo;
    nodes: (Edition & { expression: Pick<Text, 'language' | 'translators'> })[];
  };
}

/** Counting by language and looking for files go through every edition, so the page of such a work does neither. */
export const hasManyEditions = ({ cappedCount }: Counted): boolean => cappedCount >= COUNT_CAP;

const VARIANTS: Record<string, string> = {
  SIGNATURE: message('another signature'),
  TITLE: message('another title'),
  TRANSLATION: message('another translation'),
};

export const variantWords = (kinds: string[]): string =>
  kinds.map((kind) => t(lookUp(VARIANTS, kind) ?? '') || enumWords(kind)).join(', ');

/** Groups by language: the original one first, then the reader's, then the others by name, and last the unknown. */
function byLanguage<Item>(
  work: WorkEditions,
  items: Item[],
  languageOf: (item: Item) => string | null | undefined,
): [string, Item[]][] {
  const leading = [baseLanguage(work.originalLanguage ?? '?'), pageLanguage()];
  const rank = (tag: string): number => (leading.includes(tag) ? leading.indexOf(tag) : tag ? 2 : 3);
  return [...groupBy(items, (item) => baseLanguage(languageOf(item) ?? ''))].sort(
    ([a], [b]) => rank(a) - rank(b) || collator().compare(languageLabel(a) ?? '', languageLabel(b) ?? ''),
  );
}

/** Links to the editions in each language, with their numbers. */
function languageLinks(work: WorkEditions): Content {
  const links = byLanguage(work, work.manifestations.groups ?? [], ({ values }) => values[0])
    .filter(([tag]) => tag)
    .map(([tag, groups]) =>
      nofollowLink(
        `${recordPathWith(work.id, [['facet', `language:${tag}`]])}#list`,
        markup`${languageLabel(tag)} <span class="count">${formatNumber(groups.reduce((sum, { count }) => sum + count, 0))}</span>`,
      ),
    );
  return (
    links.length > 1 && markup`<nav aria-label="${t('Editions by language')}">${list('formats', links)}</nav>`
  );
}

function textWithEditions(text: Text, isUnderLanguage: boolean): Content {
  const { id, label, language, translators, variantKinds, date } = text;
  const under = [
    ...firstWithLinkToAll(
      text.manifestations,
      (one) => edition(one, text),
      id,
      message('{count, plural, other {All # editions}}'),
    ),
    ...firstWithLinkToAll(
      text.appearances,
      appearance,
      id,
      message('{count, plural, other {All # appearances}}'),
    ),
  ];
  const title = recordLink({ id, label: truncate(label) }, language);
  const details = [
    !isUnderLanguage && languageLabel(language),
    bidiText(formatDate(date)),
    translatedBy(translators, recordLink),
    variantWords(variantKinds),
  ];
  return [
    isUnderLanguage ? markup`<h4 class="title">${title}</h4>\n` : markup`<h3>${title}</h3>\n`,
    paragraph('quiet', joinWithDots(...details)),
    list('tree', under),
  ];
}

function textsByLanguage(work: WorkEditions, texts: Text[]): Content {
  const groups = byLanguage(work, texts, ({ language }) => language);
  const hasHeadings = groups.length > 1;
  return groups.map(([tag, group]) => [
    hasHeadings && markup`<h3 class="group">${languageLabel(tag) ?? t('Language not stated')}</h3>\n`,
    list(
      'texts',
      group.map((text) => textWithEditions(text, hasHeadings)),
    ),
  ]);
}

function downloads({ id, withFiles, manifestations }: WorkEditions): Content {
  const { nodes = [], cappedCount = 0 } = withFiles ?? {};
  const lines = nodes.flatMap((one) =>
    one.files.nodes.map((file) => [
      downloadLink(file, fileSummary(file)),
      remark(joinWithDots(languageLabel(one.expression.language), editionName(one))),
    ]),
  );
  const all = nofollowLink(
    `${recordPathWith(id, [['has_file', 'true']])}#list`,
    t('All the editions that have files'),
  );
  return section(t('Download'), [
    collapseAfter(lines, 4, (some) => list('downloads', some)),
    (cappedCount > nodes.length || hasManyEditions(manifestations)) && paragraph('more', all),
  ]);
}

function matchingEditions(
  context: PageContext,
  work: WorkEditions,
  { current, search, ...records }: MatchingEditions,
): Content {
  const editions = search.nodes.map((one) => {
    const { language, translators } = one.expression;
    return edition(
      one,
      { label: work.label, language },
      languageLabel(language),
      translatedBy(translators, recordLink),
    );
  });
  const heading = t('Editions that match');
  return section(
    [heading, markup` <span class="count">${formatNumber(search.totalCount)}</span>`],
    [
      limitChips(
        current,
        search.chosenValues.filter(({ facet }) => facet !== 'kind'),
        records,
        [],
      ),
      list('entries', editions),
      PAGERS.main.links(context, search.pageInfo, search.totalCount, heading, '#list'),
      paragraph('more', link(`${recordPath(work.id)}#list`, t('All texts and editions'))),
      languageLinks(work),
    ],
    'list',
  );
}

export function editionSections(
  context: PageContext,
  work: WorkEditions,
  matches?: MatchingEditions,
): Content {
  if (matches) return matchingEditions(context, work, matches);
  const { expressions } = work;
  return [
    downloads(work),
    expressions &&
      PAGERS.main.section(
        context,
        expressions.cappedCount > 1 ? t('Texts and translations') : t('Text and editions'),
        expressions,
        (texts) => [languageLinks(work), textsByLanguage(work, texts)],
      ),
  ];
}

export function editionExports(work: WorkEditions, matches?: MatchingEditions): Content {
  const publication = matches ? matches.search.totalCount : work.manifestations.cappedCount;
  const links = exportLinks(
    [...(matches?.current.parameters ?? []), ['work', work.id]],
    { publication },
    !matches,
  );
  return section(t('Export the editions'), list('formats', links));
}
