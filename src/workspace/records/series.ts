import { mutate, request } from '../api/client';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import { choice } from '../forms/controls/choices';
import { count, line, required } from '../forms/controls/text';
import type { FieldsOf } from '../forms/fields';
import { seriesTypes } from '../messages/enums';
import type { EditableKind } from './editable-kind';
import { alternativeTitles, identifiers, linkTo, reviews, synopses, terms } from './lists';
import { t } from './messages';
import {
  ALTERNATIVE_TITLE,
  LINKED,
  REVIEW,
  SYNOPSIS,
  inSection,
  RECORD_FIELDS,
  recordFields,
  DATE_FIELDS,
  dateFields,
  IDENTIFIER,
} from './shared-fields';
import { customFields } from './custom-values';

const FIELDS = graphql(
  `
    fragment SeriesFields on Series {
      ...RecordFields
      name
      formerName
      qualifier
      position
      date {
        ...DateFields
      }
      identifiers {
        ...IdentifierFields
      }
      seriesType
      parentId: parentSeries {
        ...Linked
      }
      creatorId: creator {
        ...Linked
      }
      alternativeTitles {
        ...AlternativeTitleFields
      }
      genres {
        path
      }
      tags {
        path
      }
      synopses {
        ...SynopsisFields
      }
      reviews {
        ...ReviewFields
      }
    }
  `,
  [RECORD_FIELDS, ALTERNATIVE_TITLE, DATE_FIELDS, IDENTIFIER, LINKED, REVIEW, SYNOPSIS],
);

const READ = graphql(
  `
    query ReadSeries($id: ID!) {
      record: series(id: $id) {
        ...SeriesFields
      }
    }
  `,
  [FIELDS],
);

const UPDATE = graphql(
  `
    mutation UpdateSeries($id: ID!, $expectedVersion: Int!, $input: SeriesUpdateInput!) {
      seriesUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: series {
          ...SeriesFields
        }
      }
    }
  `,
  [FIELDS],
);

const CREATE = graphql(
  `
    mutation CreateSeries($input: SeriesCreateInput!) {
      seriesCreate(input: $input) {
        record: series {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

type Series = ResultOf<typeof FIELDS>;

const fields = {
  ...inSection(t('seriesSection'), {
    name: { control: required(line), width: 8 },
    seriesType: { control: choice(seriesTypes), initial: 'SERIES', width: 4 },
    qualifier: { control: line, hint: t('qualifierHint'), width: 8 },
    ...dateFields,
    creatorId: { control: linkTo('Agent'), width: 6 },
    parentId: { control: linkTo('Series'), width: 6 },
    position: { control: count, label: t('subseriesPosition'), width: 4, isRare: true },
    identifiers: { control: identifiers('issn', 'uri'), isRare: true },
    alternativeTitles: { control: alternativeTitles, isRare: true },
    formerName: { control: line, width: 6, isRare: true },
  }),
  ...inSection(t('contentSection'), {
    genres: { control: terms('genres'), hint: t('termHint'), width: 6 },
    tags: { control: terms('tags'), width: 6 },
    synopses: { control: synopses, isRare: true },
    reviews: { control: reviews, isRare: true },
  }),
  ...customFields('SERIES'),
  ...recordFields,
} satisfies FieldsOf<Omit<Schema<'SeriesUpdateInput'>, 'covers'>, Series>;

export const series: EditableKind = {
  fields,
  read: async (id) => (await request(READ, { id })).record,
  update: (variables) => mutate(UPDATE, variables),
  create: (variables: VariablesOf<typeof CREATE>) => mutate(CREATE, variables),
};
