import { mutate, request } from '../api/client';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import { choice } from '../forms/controls/choices';
import { date } from '../forms/controls/date';
import { description } from '../forms/controls/description';
import { count, day, line, required } from '../forms/controls/text';
import type { FieldsOf, Values } from '../forms/fields';
import { entryTypes } from '../messages/enums';
import { contents, withTextLanguage } from './contents';
import type { EditableKind } from './editable-kind';
import {
  alternativeTitles,
  contributions,
  identifiers,
  lines,
  linkTo,
  linkToText,
  seriesMemberships,
  terms,
} from './lists';
import { t } from './messages';
import {
  ALTERNATIVE_TITLE,
  CONTRIBUTION,
  DATE_FIELDS,
  dateFields,
  IDENTIFIER,
  LINKED,
  MEMBERSHIP,
  inSection,
  RECORD_FIELDS,
  recordFields,
} from './shared-fields';
import { customFields } from './custom-values';

const FIELDS = graphql(
  `
    fragment ManifestationFields on Manifestation {
      ...RecordFields
      entryType
      title
      subtitle
      nonFilingArticle
      incipit
      shortLabel
      citationKey
      hostTitle
      setTitle
      edition
      places
      date {
        ...DateFields
      }
      censorDate {
        text
      }
      volume
      number
      part
      volumeCount
      pages
      pageCount
      degree
      institution
      description
      rights
      productionCredit
      maturityRating
      urls
      otherNames
      addedOn
      contributions {
        ...ContributionFields
      }
      alternativeTitles {
        ...AlternativeTitleFields
      }
      identifiers {
        ...IdentifierFields
      }
      series {
        ...MembershipFields
      }
      tags {
        path
      }
      contents: ownContents {
        expression {
          ...Linked
          work {
            contributions {
              agent {
                label
              }
            }
          }
        }
        heading
        depth
        firstPage
        lastPage
      }
      printingOfId: printingOf {
        ...Linked
      }
      hostId: host {
        ...Linked
      }
      expressionId: expression {
        ...Linked
        language
      }
    }
  `,
  [RECORD_FIELDS, ALTERNATIVE_TITLE, CONTRIBUTION, DATE_FIELDS, IDENTIFIER, LINKED, MEMBERSHIP],
);

const READ = graphql(
  `
    query ReadManifestation($id: ID!) {
      record: manifestation(id: $id) {
        ...ManifestationFields
      }
    }
  `,
  [FIELDS],
);

const UPDATE = graphql(
  `
    mutation UpdateManifestation($id: ID!, $expectedVersion: Int!, $input: ManifestationUpdateInput!) {
      manifestationUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: manifestation {
          ...ManifestationFields
        }
      }
    }
  `,
  [FIELDS],
);

type Manifestation = ResultOf<typeof FIELDS>;

type EntryType = Schema<'EntryType'>;

export const PARTS: EntryType[] = ['ARTICLE', 'REVIEW', 'INBOOK', 'BOOKINBOOK', 'INCOLLECTION', 'INPROCEEDINGS', 'INREFERENCE', 'SUPPBOOK', 'SUPPCOLLECTION', 'SUPPPERIODICAL']; // prettier-ignore
const SERIALS: EntryType[] = ['ARTICLE', 'REVIEW', 'PERIODICAL', 'SUPPPERIODICAL'];
const SETS: EntryType[] = ['MVBOOK', 'MVCOLLECTION', 'MVPROCEEDINGS', 'MVREFERENCE'];
export const NOT_PUBLISHED: EntryType[] = ['THESIS', 'UNPUBLISHED', 'LETTER'];

/** For `isRare`, to make a field rare in these types of publication. */
export const inTypes =
  (...types: EntryType[]) =>
  (values: Values): boolean =>
    types.includes(values.entryType as EntryType);

const exceptIn =
  (...types: EntryType[]) =>
  (values: Values): boolean =>
    !inTypes(...types)(values);

export const manifestationFields = {
  ...inSection(t('titleSection'), {
    title: { control: line, width: 8 },
    entryType: { control: choice(entryTypes), initial: 'BOOK', width: 4 },
    subtitle: { control: line },
    alternativeTitles: { control: alternativeTitles, isRare: true },
    setTitle: { control: line, width: 6, isRare: true },
    shortLabel: { control: line, width: 6, isRare: true },
    incipit: { control: line, width: 8, isRare: true },
    nonFilingArticle: { control: line, width: 4, isRare: true },
    otherNames: { control: lines, width: 6, isRare: true },
  }),
  ...inSection(t('publicationSection'), {
    contributions: { control: contributions('pbl'), label: t('publishersAndOthers') },
    hostTitle: { control: line, width: 6, isRare: exceptIn(...PARTS) },
    hostId: { control: linkTo('Manifestation'), width: 6, isRare: exceptIn(...PARTS) },
    places: { control: lines, width: 4, isRare: inTypes(...PARTS) },
    ...dateFields,
    edition: { control: line, width: 4, isRare: inTypes(...PARTS, ...NOT_PUBLISHED, 'PERIODICAL') },
    pageCount: { control: count, width: 4, isRare: inTypes(...PARTS, 'ONLINE', 'AUDIO', 'VIDEO', 'MOVIE') },
    volume: { control: line, width: 4, isRare: exceptIn(...SERIALS) },
    number: { control: line, width: 4, isRare: exceptIn(...SERIALS, 'REPORT', 'PATENT', 'STANDARD') },
    part: { control: line, width: 4, isRare: true },
    pages: { control: line, width: 4, isRare: exceptIn(...PARTS) },
    volumeCount: { control: count, width: 4, isRare: exceptIn(...SETS) },
    degree: { control: line, width: 4, isRare: exceptIn('THESIS') },
    institution: { control: line, width: 8, isRare: exceptIn('THESIS', 'REPORT', 'MANUAL') },
    identifiers: {
      control: identifiers('isbn', 'issn', 'doi', 'lccn', 'oclc', 'uri'),
      label: t('isbnAndOthers'),
      width: 6,
    },
    series: { control: seriesMemberships, width: 6, isRare: inTypes(...PARTS, ...NOT_PUBLISHED) },
    urls: { control: lines, isRare: exceptIn('ONLINE', 'DATASET', 'SOFTWARE') },
    printingOfId: { control: linkTo('Manifestation'), width: 8, isRare: true },
    citationKey: { control: line, width: 4, isRare: true },
    censorDate: { control: date, width: 4, isRare: true },
    addedOn: { control: day, width: 4, isRare: true },
    rights: { control: line, width: 6, isRare: true },
    productionCredit: { control: line, width: 6, isRare: true },
  }),
  ...inSection(t('contentSection'), {
    tags: { control: terms('tags'), hint: t('termHint'), width: 6 },
    contents: {
      control: contents,
      hint: t('contentsHint'),
      isRare: exceptIn('COLLECTION', 'PERIODICAL', 'PROCEEDINGS'),
    },
    description: { control: description, isRare: true },
    maturityRating: { control: line, width: 4, isRare: true },
  }),
  ...customFields('MANIFESTATION'),
  ...recordFields,
  expressionId: { control: required(linkToText), hint: t('movesEdition'), section: t('belongsSection') },
} satisfies FieldsOf<Omit<Schema<'ManifestationUpdateInput'>, 'covers'>, Manifestation>;

export const manifestation: EditableKind = {
  fields: manifestationFields,
  read: async (id) => (await request(READ, { id })).record,
  update: ({ input, ...variables }: VariablesOf<typeof UPDATE>, record: Manifestation) =>
    mutate(UPDATE, {
      ...variables,
      input: {
        ...input,
        contents: input.contents && withTextLanguage(input.contents, record.expressionId.language),
      },
    }),
};
