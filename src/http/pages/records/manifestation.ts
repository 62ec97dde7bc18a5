import type { FieldValues } from '../../../values/fields/field-list';
import type { MANIFESTATION_FIELDS } from '../../../values/fields/manifestation';
import { type Content, markup, joinContent } from '../markup';
import type { PageContext } from '../page';
import {
  creditsBelowByline,
  type Credit,
  creditFacts,
  type RecordRef,
  recordLink,
  statementOfResponsibility,
} from '../parts/credits';
import { fileLink, type Picture } from '../parts/files';
import { editionWords, type Imprint } from '../parts/imprint';
import { slugPath, link, recordPath } from '../parts/links';
import type { Counted, PagedConnection } from '../parts/paging';
import {
  remark,
  joinWithDots,
  facts,
  collapsible,
  joinWithBreaks,
  list,
  paragraph,
  section,
} from '../parts/sections';
import { htmlDescription, bidiText, truncate } from '../parts/text';
import {
  counted,
  countedUpToCap,
  enumLabel,
  formatDate,
  languageLabel,
  languageWords,
  type ShownDate,
} from '../parts/display-values';
import * as lists from './owned-lists';
import { type ContentsLine, contentsSection, type Part } from './contents';
import { type About, customFacts, PAGERS, type RecordView } from './record-page';
import type { Reference } from '../../../formats/page-tags/reference';
import { describeManifestation } from '../../../formats/schema-org';
import { type Copy, copyName } from './editions';
import { t } from '../messages';

/** The scalar fields that the page shows, apart from those of `Imprint`. This list both selects and types them. */
const SHOWN_FIELDS = [
  'subtitle', 'incipit', 'setTitle', 'pageCount', 'volumeCount', 'degree', 'institution', 'rights',
  'productionCredit', 'description', 'urls', 'otherNames',
] as const; // prettier-ignore

export const MANIFESTATION_FRAGMENT = `
fragment ManifestationPage on Manifestation {
  ${SHOWN_FIELDS.join(' ')}
  authorSlug slug isbn13 entryType edition places volume number part pages
  hostTitle host { id label } printingOf { id label date { text edtf } }
    printings(first: 100) { nodes { id label date { text edtf } } } date { ...FullDate } censorDate { ...FullDate } cover { ...Picture }
  credits { ...Credit } publishers { ...Credit } alternativeTitles { ...OtherTitle }
  identifiers { ...Number } series { ...InSeries } tags { path } ownContents { ...ContentsLine }
  parts(first: $partsFirst, after: $partsAfter, last: $partsLast, before: $partsBefore) {
    cappedCount pageInfo { ...Paging } nodes { ...Part }
  }
  expression {
    id label language variantKinds
    work { id label cover { ...Picture } series { ...InSeries } subjects { path } customValues { ...CustomFact } manifestations { cappedCount } }
  }
  copies: items(first: $first, after: $after, last: $last, before: $before) {
    cappedCount pageInfo { ...Paging } nodes { ...Copy }
  }
  authorDate: citation gost: citation(style: GOST)
  biblatex: citation(style: BIBLATEX) cslJson: citation(style: CSL_JSON)
}`;

type Printing = RecordRef & { date: ShownDate | null };

export interface Manifestation
  extends
    About,
    Omit<Imprint, 'date'>,
    Pick<FieldValues<typeof MANIFESTATION_FIELDS>, (typeof SHOWN_FIELDS)[number]>,
    Record<'authorSlug' | 'slug' | 'authorDate' | 'gost' | 'biblatex' | 'cslJson', string> {
  __typename: 'Manifestation';
  isbn13: string | null;
  host: RecordRef | null;
  printingOf: Printing | null;
  printings: { nodes: Printing[] };
  date: lists.FullDate | null;
  censorDate: lists.FullDate | null;
  cover: Picture | null;
  credits: Credit[];
  alternativeTitles: lists.OtherTitle[];
  identifiers: lists.Identifier[];
  series: lists.InSeries[];
  tags: lists.Term[];
  ownContents: ContentsLine[];
  parts: PagedConnection<Part>;
  expression: RecordRef & {
    language: string | null;
    variantKinds: string[];
    work: RecordRef & {
      cover: Picture | null;
      series: lists.InSeries[];
      subjects: lists.Term[];
      customValues: About['customValues'];
      manifestations: Counted;
    };
  };
  copies: PagedConnection<Copy>;
}

function citations({ authorDate, gost, biblatex, cslJson }: Manifestation): Content {
  return [
    paragraph('citation', bidiText(authorDate)),
    collapsible(t('GOST'), paragraph('citation', bidiText(gost))),
    collapsible('BibLaTeX', markup`<pre>${biblatex}</pre>`),
    collapsible('CSL-JSON', markup`<pre>${cslJson}</pre>`),
  ];
}

const copy = (item: Copy): Content => [
  markup`<p>${link(recordPath(item.id), copyName(item))}</p>`,
  item.file && paragraph('line', fileLink(item.file)),
];

const printing = (other: Printing): Content => [recordLink(other), remark(bidiText(formatDate(other.date)))];

function manifestationFacts(manifestation: Manifestation): Content {
  const { work, language } = manifestation.expression;
  const { cappedCount } = work.manifestations;
  return facts([
    ...creditFacts(creditsBelowByline(manifestation.credits)),
    [t('Also named'), joinWithBreaks(manifestation.otherNames.map((name) => bidiText(name)))],
    ...lists.titleFacts(manifestation.alternativeTitles),
    [t('Opening words'), bidiText(manifestation.incipit, language)],
    [t('In'), manifestation.host ? recordLink(manifestation.host) : bidiText(manifestation.hostTitle)],
    [t('Part of the set'), bidiText(manifestation.setTitle, language)],
    [t('Edition'), editionWords(manifestation.edition)],
    [t('A printing of'), manifestation.printingOf && printing(manifestation.printingOf)],
    [t('Later printings'), joinWithBreaks(manifestation.printings.nodes.map(printing))],
    [t('Place'), joinContent('; ', ...manifestation.places.map((place) => bidiText(place)))],
    ...creditFacts(manifestation.publishers),
    [t('Degree'), bidiText(manifestation.degree)],
    [t('Institution'), bidiText(manifestation.institution)],
    lists.dateFact(t('Date'), manifestation.date),
    lists.dateFact(t('Censor’s mark'), manifestation.censorDate),
    [t('Volume'), bidiText(manifestation.volume)],
    [t('Number'), bidiText(manifestation.number)],
    [t('Part'), bidiText(manifestation.part)],
    [t('Pages'), bidiText(manifestation.pages)],
    [
      t('Extent'),
      joinContent(
        ', ',
        counted(manifestation.volumeCount, 'volume'),
        counted(manifestation.pageCount, 'page'),
      ),
    ],
    [t('Language'), languageLabel(language)],
    lists.seriesFact([...work.series, ...manifestation.series]),
    lists.subjectsFact(work.subjects),
    ...customFacts(work),
    lists.tagsFact(manifestation.tags),
    ...lists.identifierFacts(manifestation.identifiers),
    lists.urlsFact(manifestation.urls),
    [t('Rights'), bidiText(manifestation.rights)],
    [t('Produced by'), bidiText(manifestation.productionCredit)],
    [
      t('Work'),
      [
        recordLink({ id: work.id, label: truncate(work.label, 60) }),
        cappedCount > 1 && remark(countedUpToCap(cappedCount, 'edition')),
      ],
    ],
  ]);
}

export function manifestationView(context: PageContext, manifestation: Manifestation): RecordView {
  const { site } = context;
  const { expression, credits } = manifestation;
  const { work, language } = expression;
  const cover = manifestation.cover ?? work.cover;
  const isTranslation =
    credits.some(({ role }) => role === 'TRANSLATOR') || expression.variantKinds.includes('TRANSLATION');
  return {
    kind: joinWithDots(enumLabel(manifestation.entryType), bidiText(formatDate(manifestation.date))),
    language,
    subtitle: manifestation.subtitle,
    byline: statementOfResponsibility(credits, recordLink),
    // With only one manifestation, the work and the expression would merely repeat its title.
    breadcrumbs:
      work.manifestations.cappedCount > 1
        ? [
            work,
            {
              id: expression.id,
              label: language ? t('Text in {language}', { language: languageWords(language) }) : t('Text'),
            },
          ]
        : [],
    cover,
    alias: slugPath(manifestation.authorSlug, manifestation.slug),
    summary: [
      manifestationFacts(manifestation),
      PAGERS.main.section(context, t('Copies and files'), manifestation.copies, (copies) =>
        list('entries', copies.map(copy)),
      ),
      section(t('Description'), htmlDescription(manifestation.description)),
    ],
    sections: [
      contentsSection(context, manifestation.ownContents, manifestation.parts),
      section(t('Cite'), citations(manifestation)),
    ],
    metadata: {
      thing: describeManifestation(site.baseUrl, {
        ...manifestation,
        cover,
        expression: { ...expression, isTranslation },
      }),
      exportedAs: 'publication',
      reference: (JSON.parse(manifestation.cslJson) as Reference[])[0],
      files: manifestation.copies.nodes.flatMap(({ file }) => file ?? []),
    },
  };
}
