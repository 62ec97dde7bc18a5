import { type Content, local, type Markup, markup } from '../markup';

interface SearchBox {
  label?: string;
  query?: string;
  /** Parameters that are sent along unseen. */
  kept?: [string, string][];
  /** Further fields. */
  more?: Content;
}

export function searchBox({
  label = 'Search the catalogue',
  query,
  kept = [],
  more,
}: SearchBox = {}): Markup {
  const hint = label === 'Search the catalogue' ? 'Title, name or subject' : label;
  return markup`<form class="search" role="search" aria-label="${label}" action="${local('/search')}">
<div class="box"><input type="search" name="q" dir="auto" value="${query}" aria-label="${label}" placeholder="${hint}"><button>Search</button></div>
${kept.map(([name, value]) => markup`<input type="hidden" name="${name}" value="${value}">`)}${more}
</form>`;
}
