// The search inside files, at /search/files. A member finds the words of the files that are for members too.
import type { TextPart } from '../../../catalogue/search/marking';
import { formatClockTime } from '../../../values/clock-times';
import { fileAddress } from '../../../values/file-names';
import { type Content, localUrl, markup } from '../markup';
import { t } from '../messages';
import type { LoadedPage, PageContext } from '../page';
import { type RecordRef, recordLink } from '../parts/credits';
import { formatCount } from '../parts/display-values';
import { nofollowLink, searchPath, withParameters } from '../parts/links';
import { type PagedConnection, Pager } from '../parts/paging';
import { joinWithDots, list, paragraph } from '../parts/sections';
import { bidiText, truncate } from '../parts/text';
import { type NamedUnit, unitName, unitRef } from '../parts/units';
import { pathAtTime } from '../parts/viewers';

export const IN_FILES_PATH = '/search/files';

export const IN_FILES_QUERY = `
query InFiles {
  searchInFiles(query: $query, after: $after, before: $before) {
    cappedCount pageInfo { ...Paging }
    nodes {
      page section startSeconds excerpt(query: $query) { text isMatch }
      file { id name item { ...UnitName manifestation { id label } parentUnit { ...UnitName } } }
    }
  }
}`;

interface Passage {
  page: number | null;
  section: string | null;
  startSeconds: number | null;
  excerpt: TextPart[];
  file: {
    id: string;
    name: string;
    item: NamedUnit & { manifestation: RecordRef | null; parentUnit: NamedUnit | null };
  };
}

const pager = new Pager();

export const inFilesLink = (query: string): Content =>
  nofollowLink(
    withParameters(IN_FILES_PATH, new URLSearchParams({ q: query })),
    t('Search for these words inside the files'),
  );

function entry({ page, section, startSeconds, excerpt, file }: Passage): Content {
  const { item } = file;
  // A transcription stands beside its recording, so that is where a time leads.
  const described = item.type ? item.parentUnit : null;
  const { id, label } = item.manifestation ?? unitRef(described ?? item);
  const place = joinWithDots(
    bidiText((described ?? item).code),
    bidiText(described ? unitName(item) : file.name),
    page && nofollowLink(`${fileAddress('', file)}#page=${page}`, t('page {page, number}', { page })),
    bidiText(section),
    startSeconds !== null &&
      nofollowLink(pathAtTime((described ?? item).id, startSeconds), formatClockTime(startSeconds)),
  );
  const text = excerpt.map((part) => (part.isMatch ? markup`<mark>${part.text}</mark>` : part.text));
  return markup`<p class="title">${recordLink({ id, label: truncate(label) })}</p>${paragraph('quiet', place)}<p class="passage"><bdi>${text}</bdi></p>`;
}

export async function inFilesPage(context: PageContext): Promise<LoadedPage> {
  const query = context.parameters.get('q')?.trim() ?? '';
  const { reader } = context;
  const variables = { query, ...pager.variables(context) };
  const { searchInFiles: found } = await context.runQuery<{ searchInFiles: PagedConnection<Passage> }>(
    'InFiles',
    variables,
    reader,
  );
  return {
    render() {
      const title = t('Search inside the files');
      const count =
        found.cappedCount > 0
          ? t('Passages found: {count}', { count: formatCount(found.cappedCount) })
          : t('No passage has all these words.');
      return {
        title,
        hasSearch: true,
        body: markup`<div class="found"><h1>${title}</h1>
<form class="search" role="search" aria-label="${title}" action="${localUrl(IN_FILES_PATH)}"><div class="box"><input type="search" name="q" dir="auto" value="${query}" aria-label="${title}"><button>${t('Search')}</button></div></form>
${query && paragraph('line', joinWithDots(count, nofollowLink(searchPath({ q: query }), t('Search the catalogue'))))}
${reader.role === null && paragraph('quiet', t('Files that are for members are searched only for those who are signed in.'))}
${list('entries', found.nodes.map(entry))}${pager.links(context, found.pageInfo, found.cappedCount, t('Results'))}</div>`,
      };
    },
  };
}
