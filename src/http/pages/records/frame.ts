// What the pages of all records share.
import { capitalised } from '../../../formats/citations/punctuation';
import { recordAddress } from '../../../exchange/export/records';
import { groupBy } from '../../../values/collections';
import { type Content, markup, unlessBlank } from '../markup';
import type { Page, Visit } from '../page';
import { type Named, recordLink } from '../parts/credits';
import { picture, type Picture } from '../parts/files';
import { link, recordPath } from '../parts/links';
import { Pager } from '../parts/paging';
import { paragraph, section } from '../parts/sections';
import { phrase, prose, shortened } from '../parts/text';

export const ABOUT = `
fragment About on CatalogueRecord { __typename id label information notes { noteType text } }`;

export interface About extends Named {
  information: string | null;
  notes: { noteType: string; text: string }[];
}

/** A record has one main list, and may have two lesser ones. */
export const PAGERS = { main: new Pager('', 50), other: new Pager('other'), archive: new Pager('archive') };

export interface RecordView {
  kind: Content;
  /** By default, its label. */
  heading?: string;
  language?: string | null;
  subtitle?: string | null;
  byline?: Content;
  /** From the top down to what is directly above it. */
  trail?: Named[];
  cover?: Picture | null;
  /** Another path that it will always have. */
  alias?: string;
  /** What comes before the notes, and what after. */
  summary: Content;
  sections: Content;
  thing: object;
}

function notes({ information, notes: typed }: About): Content {
  const all = [...(information ? [{ noteType: 'general', text: information }] : []), ...typed];
  return [...groupBy(all, ({ noteType }) => noteType)].map(([type, group]) =>
    section(
      type === 'general' ? 'Notes' : capitalised(type.replace(/[-_]/g, ' ')),
      group.map(({ text }) => prose(text)),
    ),
  );
}

function breadcrumb(trail: Named[]): Content {
  const steps = trail.map(
    ({ id, label }) => markup`<li>${recordLink({ id, label: shortened(label, 70) })}</li>`,
  );
  return unlessBlank(steps, () => markup`<nav class="trail" aria-label="Breadcrumb"><ol>${steps}</ol></nav>`);
}

function lengthOf(title: string): string {
  if (title.length > 200) return 'longest';
  return title.length > 70 ? 'long' : 'short';
}

export function framed({ site }: Visit, record: About, view: RecordView): Page {
  const { id } = record;
  const label = view.heading ?? record.label;
  const address = recordAddress(site.baseUrl, id);
  return {
    title: shortened(label, 100),
    canonical: address,
    thing: { '@id': address, url: address, name: label, ...view.thing },
    body: markup`${breadcrumb(view.trail ?? [])}
<article class="record">
<header>
<p class="kind">${view.kind}</p>
<h1 class="${lengthOf(label)}">${phrase(label, view.language)}</h1>
${paragraph('subtitle', phrase(view.subtitle, view.language))}${paragraph('byline', view.byline)}
</header>
${view.cover && markup`<div class="cover">${picture(view.cover, 'eager', `Picture for ${shortened(label, 100)}`)}</div>`}
<div class="body">
${view.summary}${notes(record)}${view.sections}
<p class="permalink quiet">Permanent address: ${link(recordPath(id), address)}${view.alias && markup`<br>Also at ${link(view.alias, view.alias)}`}</p>
</div>
</article>`,
  };
}
