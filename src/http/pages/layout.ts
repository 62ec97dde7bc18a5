import { editingPath, WORKSPACE_PATH } from '../../values/workspace-paths';
import type { Site } from '../site';
import { link, nofollowLink, playgroundPath } from './parts/links';
import { searchBox } from './parts/search-box';
import { localUrl, Markup, markup } from './markup';
import type { HtmlPage, Variables } from './page';
import { logoPath } from '../../catalogue/accounts/profile';
import { prose } from './parts/text';

/** The GraphQL operation that a page ran. The footer links to it in the playground. */
export interface SentOperation {
  operation: string;
  variables: Variables;
}

/** The JSON-LD script element, without empty values. `<` is escaped, so that no value can close the element. */
function structuredData(jsonLd: object): Markup {
  const json = JSON.stringify({ '@context': 'https://schema.org', ...jsonLd }, (_, value: unknown) =>
    value === null || value === '' || (Array.isArray(value) && value.length === 0) ? undefined : value,
  );
  return new Markup(() => `<script type="application/ld+json">${json.replaceAll('<', '\\u003c')}</script>`);
}

const DEMO_NOTICE = markup`<p class="demo">This is a demo, and nothing is kept when it stops. ${nofollowLink(WORKSPACE_PATH, 'Try the staff workspace')}</p>`;

export interface LayoutOptions {
  sent?: SentOperation;
  /** Whether the visitor is signed in, and may edit the page's record. */
  mayEdit?: boolean;
}

/** The HTML document around the body of a page. */
export function layout(
  { name, profile, isDemo }: Site,
  page: HtmlPage,
  { sent, mayEdit }: LayoutOptions,
): Markup {
  const logo = logoPath(profile);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${page.title === name ? name : `${page.title} – ${name}`}</title>
<link rel="stylesheet" href="${localUrl('/assets/theme.css')}">
<link rel="stylesheet" href="${localUrl('/assets/pages.css')}">
<link rel="icon" href="${localUrl('/assets/icon.svg')}">
${page.canonical ? markup`<link rel="canonical" href="${page.canonical}">` : markup`<meta name="robots" content="noindex">`}
${page.jsonLd && structuredData(page.jsonLd)}
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header class="masthead">
${isDemo && DEMO_NOTICE}
<a class="name" href="${localUrl('/')}">${logo && markup`<img src="${localUrl(logo)}" alt="">`}<bdi>${name}</bdi></a>
${!page.hasSearch && searchBox()}
</header>
<main id="main">
${mayEdit && page.recordId && markup`<p class="edit">${link(editingPath(page.recordId), 'Edit')}</p>`}
${page.body}
</main>
<footer class="colophon">
${profile.contact && markup`<address>${prose(profile.contact)}</address>`}
${sent && markup`<p>This page is one GraphQL operation. ${link(playgroundPath(sent.operation, sent.variables), 'Open in playground')}</p>`}
<p>${link('/opds', 'OPDS for reading apps')} · ${link('/oai?verb=Identify', 'OAI-PMH for harvesters')} · ${nofollowLink(WORKSPACE_PATH, 'Staff workspace')}</p>
</footer>
</body>
</html>
`;
}
