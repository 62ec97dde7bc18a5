import { editingPath, WORKSPACE_PATH } from '../../values/workspace-paths';
import type { Site } from '../site';
import { link, nofollowLink, playgroundPath, withParameters } from './parts/links';
import { searchBox } from './parts/search-box';
import { type Content, localUrl, type Markup, markup } from './markup';
import type { HtmlPage, PageContext, Variables } from './page';
import { logoPath } from '../../catalogue/accounts/profile';
import { prose } from './parts/text';
import { pageLanguage, t } from './messages';
import { capitalised } from '../../formats/citations/punctuation';
import { browseMenu } from './browse';
import { LANGUAGE_PARAMETER } from './language-choice';
import { pageLanguages } from './languages';
import { headElements } from './record-metadata';
import { list } from './parts/sections';

/** The GraphQL operation that a page ran. The footer links to it in the playground. */
export interface SentOperation {
  operation: string;
  variables: Variables;
}

export interface LayoutOptions {
  sent?: SentOperation;
  /** The page's record, if the visitor is signed in and may edit it. */
  editableId?: string;
}

type Address = Pick<PageContext, 'path' | 'parameters'>;

/** Links to this page in the other languages, each named in its own. */
function languageSwitch({ path, parameters }: Address): Content {
  const links = pageLanguages().map((language) => {
    const name = capitalised(new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language);
    // With more slashes at its start, the path of a page that was not found would be a link to another host.
    const address = withParameters(
      path.replace(/^[/\\]+/, '/'),
      new URLSearchParams([...parameters, [LANGUAGE_PARAMETER, language]]),
    );
    const isCurrent = language === pageLanguage();
    return markup`<a rel="nofollow" lang="${language}" href="${localUrl(address)}"${isCurrent && markup` aria-current="true"`}>${name}</a>`;
  });
  return markup`<nav aria-label="${t('Language')}">${list('links', links)}</nav>`;
}

/** The HTML document around the body of a page. */
export function layout(
  { name, profile, isDemo }: Site,
  page: HtmlPage,
  address: Address,
  { sent, editableId }: LayoutOptions,
): Markup {
  const logo = logoPath(profile);
  return markup`<!doctype html>
<html lang="${pageLanguage()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${page.title === name ? name : `${page.title} – ${name}`}</title>
<link rel="stylesheet" href="${localUrl('/assets/theme.css')}">
<link rel="stylesheet" href="${localUrl('/assets/pages.css')}">
<link rel="icon" href="${localUrl('/assets/icon.svg')}">
${page.canonical ? markup`<link rel="canonical" href="${page.canonical}">` : markup`<meta name="robots" content="noindex">`}
<script type="module" src="${localUrl('/assets/suggestions.js')}"></script>
${page.script && markup`<script type="module" src="${localUrl(`/assets/${page.script}`)}"></script>`}${page.record && headElements(page.record)}
</head>
<body>
<a class="skip" href="#main">${t('Skip to the content')}</a>
<header class="masthead">
${isDemo && markup`<p class="demo">${t('This is a demo, and nothing is kept when it stops.')} ${nofollowLink(WORKSPACE_PATH, t('Try the staff workspace'))}</p>`}
<a class="name" href="${localUrl('/')}">${logo && markup`<img src="${localUrl(logo)}" alt="">`}<bdi>${name}</bdi></a>
${!page.hasSearch && searchBox()}
<div class="menus">${browseMenu(address.path)}${languageSwitch(address)}</div>
</header>
<main id="main">
${editableId && markup`<p class="edit">${link(editingPath(editableId), t('Edit'))}</p>`}
${page.body}
</main>
<footer class="colophon">
${profile.contact && markup`<address>${prose(profile.contact)}</address>`}
${sent && markup`<p>${t('This page is one GraphQL operation.')} ${link(playgroundPath(sent.operation, sent.variables), t('Open in playground'))}</p>`}
<p>${link('/opds', t('OPDS for reading apps'))} · ${link('/oai?verb=Identify', t('OAI-PMH for harvesters'))} · ${nofollowLink(WORKSPACE_PATH, t('Staff workspace'))}</p>
</footer>
</body>
</html>
`;
}
