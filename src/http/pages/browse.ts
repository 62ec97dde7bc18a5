// The indexes from A to Z, at /browse/names and so on.
import type { Initial } from '../../catalogue/search/browsing';
import { COUNT_CAP } from '../../catalogue/reading/paging';
import { groupBy, lookUp } from '../../values/collections';
import { Refusal, RefusalCode } from '../../values/errors';
import { type Content, localUrl, markup } from './markup';
import { message, rich, t } from './messages';
import type { HtmlPage, LoadedPage, PageContext } from './page';
import { type Credit, creators, type RecordRef, sortedWords } from './parts/credits';
import { type CountedNoun, countedUpToCap } from './parts/display-values';
import { link, nofollowLink, recordPath, searchPath, withParameters } from './parts/links';
import { type PageInfo, Pager } from './parts/paging';
import { joinWithDots, list, paragraph, remark } from './parts/sections';
import { bidiText, truncate } from './parts/text';

export const BROWSE_QUERY = `
query Browse {
  browse(index: $index, agentType: $agentType, from: $from, first: $first, after: $after, last: $last, before: $before) {
    initials { letter script } pageInfo { ...Paging }
    entries {
      heading see count
      record {
        id label
        ... on Agent { dates qualifier }
        ... on Series { creator { label } }
        ... on Work { contributions { ...Credit } }
      }
    }
  }
}`;

interface Line {
  heading: string;
  see: string[];
  count: number;
  record:
    | (RecordRef & {
        dates?: string | null;
        qualifier?: string | null;
        creator?: { label: string } | null;
        contributions?: Credit[];
      })
    | null;
}

interface BrowseData {
  initials: Initial[];
  pageInfo: PageInfo;
  entries: Line[];
}

interface Index {
  title: string;
  /** What the count of a line counts. */
  noun: CountedNoun;
}

/** By the last segment of their path, which is their `BrowseIndex` in lower case. */
const INDEXES: Record<string, Index> = {
  names: { title: message('Names'), noun: 'record' },
  subjects: { title: message('Subjects'), noun: 'record' },
  series: { title: message('Series|plural'), noun: 'title' },
  titles: { title: message('Titles'), noun: 'edition' },
};

/** The values of the parameter `type`, for the index of names. */
const AGENT_TYPES: Record<string, { label: string; agentType?: string }> = {
  '': { label: message('All|names') },
  people: { label: message('People'), agentType: 'PERSON' },
  bodies: { label: message('Organisations'), agentType: 'ORGANISATION' },
};

const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Syrc'];

const pager = new Pager('', 60);

const choice = (path: string, content: Content, isCurrent: boolean): Content =>
  markup`<a href="${localUrl(path)}"${isCurrent && markup` aria-current="true"`}>${content}</a>`;

export function browseMenu(currentPath: string): Content {
  const links = Object.entries(INDEXES).map(([name, { title }]) =>
    choice(`/browse/${name}`, t(title), currentPath === `/browse/${name}`),
  );
  return markup`<nav aria-label="${t('Browse')}">${list('links', links)}</nav>`;
}

function line({ heading, see: preferred, count, record }: Line, { noun }: Index): Content {
  const path = record ? recordPath(record.id) : searchPath({ facet: `subject:${heading}` });
  // A pseudonym or a translated title leads to a record with another name.
  const labels = record && sortedWords(record.label) !== sortedWords(heading) ? [record.label] : preferred;
  const see = labels.map((label) => rich('see {name}', { name: bidiText(truncate(label, 70)) }));
  const about = [record?.dates, record?.qualifier, record?.creator?.label].map((text) => bidiText(text));
  return markup`<p>${link(path, bidiText(truncate(heading, 120)))}${remark(joinWithDots(...see, ...about, creators(record?.contributions ?? [])))}</p>${paragraph('count', countedUpToCap(count, noun))}`;
}

/** Georgian has capitals in Unicode, but does not use them for initials. */
const initialLabel = ({ letter, script }: Initial): string =>
  letter === '0' ? '0–9' : script === 'Hani' ? '漢字' : script === 'Geor' ? letter : letter.toUpperCase();

function renderIndex(
  context: PageContext,
  index: Index,
  { initials, entries, pageInfo }: BrowseData,
): HtmlPage {
  const { path, parameters, site } = context;
  const type = parameters.get('type') ?? '';
  const pathWith = (given: Record<string, string>): string =>
    withParameters(path, new URLSearchParams(Object.entries(given).filter(([, value]) => value)));
  const types = Object.entries(index === INDEXES.names ? AGENT_TYPES : {}).map(([value, { label }]) =>
    choice(pathWith({ type: value, from: parameters.get('from') ?? '' }), t(label), value === type),
  );
  const alphabets = [...groupBy(initials, ({ script }) => script)].map(([script, letters]) =>
    list(
      RIGHT_TO_LEFT.includes(script ?? '') ? 'letters reversed' : 'letters',
      letters.map((initial) => nofollowLink(pathWith({ type, from: initial.letter }), initialLabel(initial))),
    ),
  );
  const title = t(index.title);
  return {
    title,
    canonical: parameters.size === 0 ? site.baseUrl + path : undefined,
    body: markup`<div class="index"><h1>${title}</h1>
${list('links', types)}
<nav class="alphabets" aria-label="${t('First letters')}">${alphabets}</nav>
<form class="box" action="${localUrl(path)}">${type && markup`<input type="hidden" name="type" value="${type}">`}
<input name="from" dir="auto" value="${parameters.get('from')}" aria-label="${t('Jump to')}" placeholder="${t('Jump to')}"><button>${t('Go')}</button></form>
${
  list(
    'lines',
    entries.map((entry) => line(entry, index)),
  ) ||
  paragraph('line', pageInfo.hasPreviousPage ? t('The index ends before this.') : t('This index is empty.'))
}
${pager.links(context, pageInfo, COUNT_CAP, title)}</div>`,
  };
}

export async function browsePage(context: PageContext, name: string): Promise<LoadedPage> {
  const index = lookUp(INDEXES, name);
  if (!index) throw new Refusal(RefusalCode.NOT_FOUND, [], 'There is no such index.');
  const { parameters } = context;
  const { browse } = await context.runQuery<{ browse: BrowseData }>('Browse', {
    index: name.toUpperCase(),
    agentType:
      index === INDEXES.names ? lookUp(AGENT_TYPES, parameters.get('type') ?? '')?.agentType : undefined,
    from: parameters.get('from')?.trim() || undefined,
    ...pager.variables(context),
  });
  return { render: () => renderIndex(context, index, browse) };
}
