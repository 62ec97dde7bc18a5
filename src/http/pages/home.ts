import { type Content, localUrl, markup } from './markup';
import type { HtmlPage, LoadedPage, PageContext } from './page';
import { type Credit, creators } from './parts/credits';
import { entries, type Entry } from './parts/entries';
import { picture, type Picture } from './parts/files';
import { link, recordPath, searchPath } from './parts/links';
import { searchBox } from './parts/search-box';
import { section } from './parts/sections';
import { bidiText, prose } from './parts/text';
import { formatNumber } from './parts/display-values';
import { message, rich, t } from './messages';
import type { Site } from '../site';
import { DerivativeKind } from '../../values/derivatives';

export const HOME_QUERY = `
query Home {
  works { totalCount }
  manifestations(first: 6, orderBy: ADDED, descending: true) { totalCount nodes { ...Entry } }
  agents { totalCount }
  allSeries { totalCount }
  allFonds(first: 6) { totalCount nodes { ...Entry } }
  covered: manifestations(first: 6, filter: { hasCover: true }, orderBy: ADDED, descending: true) {
    nodes { id label cover { ...Picture } expression { language } credits { ...Credit } }
  }
}`;

interface CoveredManifestation {
  id: string;
  label: string;
  cover: Picture | null;
  expression: { language: string | null };
  credits: Credit[];
}

interface Counted {
  totalCount: number;
}

type Connection<Node> = Counted & { nodes: Node[] };

interface HomeData {
  works: Counted;
  manifestations: Connection<Entry>;
  agents: Counted;
  allSeries: Counted;
  allFonds: Connection<Entry>;
  covered: { nodes: CoveredManifestation[] };
}

const howToImport = (): Content => markup`<div class="notice">
<h2>${t('The catalogue is empty')}</h2>
<p>${t('If it is yours, import your files where the server runs, and load this page again.')}</p>
<pre>npx pressmark import my-books.bib e-books/ finding-aid.xml</pre>
<p>${t('It reads MARC 21, BibTeX, EPUB, Calibre libraries, book lists as CSV and finding aids in EAD.')}
${rich('To look round a sample first, run {command}.', { command: markup`<code>npx pressmark serve --demo</code>` })}</p>
</div>`;

const searchPathForKind = (kind: string): string => searchPath({ facet: `kind:${kind}`, order_by: 'title' });

function counts({ works, manifestations, agents, allSeries, allFonds }: HomeData): Content[] {
  const kinds = [
    [searchPathForKind('Work'), works, message('{count, plural, one {work} other {works}}')],
    [
      searchPathForKind('Manifestation'),
      manifestations,
      message('{count, plural, one {publication} other {publications}}'),
    ],
    ['/browse/names', agents, message('{count, plural, one {name} other {names}}')],
    ['/browse/series', allSeries, message('{count, plural, other {series}}')],
    [searchPathForKind('Fonds'), allFonds, message('{count, plural, other {fonds}}')],
  ] as const;
  return kinds
    .filter(([, { totalCount }]) => totalCount > 0)
    .map(
      ([path, { totalCount }, noun]) =>
        markup`<li>${link(path, markup`<b>${formatNumber(totalCount)}</b> ${t(noun, { count: totalCount })}`)}</li>`,
    );
}

function coverShelf(manifestations: CoveredManifestation[]): Content {
  const covers = manifestations.map(
    ({ id, label, cover, expression, credits }) => markup`<li>
<a href="${localUrl(recordPath(id))}"><span class="stand">${picture(cover, DerivativeKind.THUMBNAIL, 'eager')}</span><span class="title">${bidiText(label, expression.language)}</span></a>
<span class="quiet">${creators(credits)}</span></li>`,
  );
  return covers.length > 0 && markup`<ul class="shelf">${covers}</ul>`;
}

function renderHome(site: Site, data: HomeData): HtmlPage {
  const { covered, manifestations, allFonds } = data;
  const totals = counts(data);
  const newest = link(
    searchPath({ facet: 'kind:Manifestation', order_by: 'added', descending: 'true' }),
    t('{count, plural, other {All # publications, the newest first}}', { count: manifestations.totalCount }),
  );
  const more = ({ nodes, totalCount }: Connection<Entry>, all: Content): Content =>
    totalCount > nodes.length && markup`<p class="more">${all}</p>`;
  return {
    title: site.name,
    canonical: `${site.baseUrl}/`,
    hasSearch: true,
    body: markup`<div class="welcome">
<h1>${t('Search the catalogue')}</h1>
${searchBox()}
${totals.length > 0 && markup`<ul class="counts">${totals}</ul>`}
</div>
${site.profile.introduction && markup`<div class="introduction">${prose(site.profile.introduction)}</div>`}
${totals.length === 0 && howToImport()}
${section(t('Newest covers'), coverShelf(covered.nodes))}
<div class="columns">
${section(t('Recently added'), [entries(manifestations.nodes), more(manifestations, newest)])}
${section(t('In the archive'), [entries(allFonds.nodes), more(allFonds, link(searchPathForKind('Fonds'), t('{count, plural, other {All # fonds}}', { count: allFonds.totalCount })))])}
</div>`,
  };
}

export async function homePage({ site, runQuery }: PageContext): Promise<LoadedPage> {
  const data = await runQuery<HomeData>('Home', {});
  return { render: () => renderHome(site, data) };
}
