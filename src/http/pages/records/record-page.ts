// The layout that the pages of all kinds of record share. The file of each kind builds a `RecordView`, and
// `renderRecordPage` turns that into a page.
import { capitalised } from '../../../formats/citations/punctuation';
import { recordAddress } from '../../../exchange/export/records';
import { groupBy } from '../../../values/collections';
import { type Content, markup } from '../markup';
import type { HtmlPage, PageContext } from '../page';
import { type RecordRef, recordLink } from '../parts/credits';
import { picture, type Picture } from '../parts/files';
import { link, recordPath } from '../parts/links';
import { Pager } from '../parts/paging';
import { breadcrumb, type Fact, facts, joinWithBreaks, paragraph, section } from '../parts/sections';
import { bidiText, prose, truncate } from '../parts/text';
import { coinsOf, type RecordMetadata } from '../record-metadata';
import { rich, t, translationOf } from '../messages';
import { DerivativeKind } from '../../../values/derivatives';

export const ABOUT_FRAGMENT = `
fragment About on CatalogueRecord { __typename id label information notes { noteType text }
    customValues { ...CustomFact }
  }
  fragment CustomFact on CustomValue { field { label fieldType } value target { id label } }`;

/** The fields that the page of every record shows. */
export interface About extends RecordRef {
  information: string | null;
  notes: { noteType: string; text: string }[];
  customValues: {
    field: { label: string; fieldType: string };
    value: string | null;
    target: RecordRef | null;
  }[];
}

/** The pagers for the lists on a record's page: one main list, and some secondary ones. */
export const PAGERS = {
  main: new Pager('', 50),
  other: new Pager('other'),
  archive: new Pager('archive'),
  episodes: new Pager('episodes'),
  parts: new Pager('parts', 100),
};

export interface RecordView {
  /** The line above the heading, which says what sort of record this is. */
  kind: Content;
  /** By default, the record's label. */
  heading?: string;
  language?: string | null;
  subtitle?: string | null;
  byline?: Content;
  /** The breadcrumb trail, from the top down to the record's parent. */
  breadcrumbs?: RecordRef[];
  /** What stands above the breadcrumb trail. */
  top?: Content;
  cover?: Picture | null;
  /** A second permanent path of the record. */
  alias?: string;
  /** `summary` comes before the record's notes, and `sections` after them. */
  summary: Content;
  sections: Content;
  metadata: RecordMetadata;
  script?: string;
}

/** If the notes of one type are no longer than this in total, they become a table row instead of a section. */
const LONGEST_BRIEF_NOTE = 300;

function notes({ information, notes: typed }: About): Content {
  const all = [...(information ? [{ noteType: 'general', text: information }] : []), ...typed];
  const general: Content[] = [];
  const brief: Fact[] = [];
  const long: Content[] = [];
  for (const [type, group] of groupBy(all, ({ noteType }) => noteType)) {
    const english = type.replace(/[-_]/g, ' ');
    const name = capitalised(translationOf(`${english}|note`) ?? english);
    const texts = group.map(({ text }) => prose(text));
    if (type === 'general') general.push(texts);
    else if (group.map(({ text }) => text).join('').length <= LONGEST_BRIEF_NOTE) brief.push([name, texts]);
    else long.push(section(name, texts));
  }
  return [long, section(t('Notes'), [general, facts(brief)])];
}

export function customFacts({ customValues }: Pick<About, 'customValues'>): Fact[] {
  const shown = ({ field, value, target }: About['customValues'][number]): Content => {
    if (target) return recordLink(target);
    return field.fieldType === 'BOOLEAN' ? (value === 'true' ? t('Yes') : t('No')) : bidiText(value);
  };
  const byField = [...groupBy(customValues, ({ field }) => field.label)];
  return byField.map(([label, values]) => [label, joinWithBreaks(values.map(shown))]);
}

function headingClass(title: string): string {
  if (title.length > 200) return 'longest';
  return title.length > 70 ? 'long' : 'short';
}

export function renderRecordPage({ site }: PageContext, record: About, view: RecordView): HtmlPage {
  const { id } = record;
  const label = view.heading ?? record.label;
  const address = recordAddress(site.baseUrl, id);
  const described = { ...view.metadata, baseUrl: site.baseUrl, address, name: label };
  return {
    title: truncate(label, 100),
    canonical: address,
    script: view.script,
    record: described,
    body: markup`${view.top}${breadcrumb(view.breadcrumbs ?? [])}
<article class="record">
<header>
<p class="kind">${view.kind}</p>
<h1 class="${headingClass(label)}">${bidiText(label, view.language)}</h1>
${paragraph('subtitle', bidiText(view.subtitle, view.language))}${paragraph('byline', view.byline)}
</header>
${view.cover && markup`<div class="cover">${picture(view.cover, DerivativeKind.PREVIEW, 'eager', t('Picture for {title}', { title: truncate(label, 100) }))}</div>`}
<div class="body">
${view.summary}${facts(customFacts(record))}${notes(record)}${view.sections}
<p class="permalink quiet">${rich('Permanent address: {address}', { address: link(recordPath(id), address) })}${view.alias && markup`<br>${rich('Also at {address}', { address: link(view.alias, site.baseUrl + view.alias) })}`}</p>
</div>${coinsOf(described)}
</article>`,
  };
}
