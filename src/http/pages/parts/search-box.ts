import { type Content, localUrl, type Markup, markup } from '../markup';
import { t } from '../messages';

interface SearchBoxOptions {
  /** For a search within a part of the catalogue. Such a box suggests nothing, since suggestions come from the whole. */
  scope?: string;
  query?: string;
  /** Parameters that are submitted as hidden fields. */
  hidden?: [string, string][];
  /** Further form fields, below the box. */
  more?: Content;
}

export function searchBox({ scope, query, hidden = [], more }: SearchBoxOptions = {}): Markup {
  const label = scope ?? t('Search the catalogue');
  return markup`<form class="search" role="search" aria-label="${label}" action="${localUrl('/search')}"${!scope && markup` data-suggestions="${t('Suggestions')}"`}>
${scope && markup`<p class="quiet" aria-hidden="true">${scope}</p>`}<div class="box"><input type="search" name="q" dir="auto" value="${query}" aria-label="${label}" placeholder="${t('Title, name or subject')}"><button>${t('Search')}</button></div>
${hidden.map(([name, value]) => markup`<input type="hidden" name="${name}" value="${value}">`)}${more}
</form>`;
}
