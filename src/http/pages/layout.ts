import { link, playgroundPath } from './parts/links';
import { searchBox } from './parts/search-box';
import { local, Markup, markup } from './markup';
import type { Page, Site, Variables } from './page';

export interface Asked {
  operation: string;
  variables: Variables;
}

/** With no `<` in it, no text can end the element. */
function structuredData(thing: object): Markup {
  const json = JSON.stringify({ '@context': 'https://schema.org', ...thing }, (_, value: unknown) =>
    value === null || value === '' || (Array.isArray(value) && value.length === 0) ? undefined : value,
  );
  return new Markup(() => `<script type="application/ld+json">${json.replaceAll('<', '\\u003c')}</script>`);
}

export function layout({ name }: Site, page: Page, asked?: Asked): Markup {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${page.title === name ? name : `${page.title} – ${name}`}</title>
<link rel="stylesheet" href="${local('/assets/pages.css')}">
<link rel="icon" href="${local('/assets/icon.svg')}">
${page.canonical ? markup`<link rel="canonical" href="${page.canonical}">` : markup`<meta name="robots" content="noindex">`}
${page.thing && structuredData(page.thing)}
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header class="masthead">
<a class="name" href="${local('/')}"><bdi>${name}</bdi></a>
${!page.hasSearch && searchBox()}
</header>
<main id="main">
${page.body}
</main>
<footer class="colophon">
${asked && markup`<p>This page is one GraphQL operation. ${link(playgroundPath(asked.operation, asked.variables), 'Open in playground')}</p>`}
<p>${link('/opds', 'OPDS for reading apps')} · ${link('/oai?verb=Identify', 'OAI-PMH for harvesters')}</p>
</footer>
</body>
</html>
`;
}
