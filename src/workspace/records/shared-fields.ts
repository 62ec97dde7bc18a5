// The fields that several kinds of record have, and the fragments that read them.
import { graphql } from '../schema/graphql';
import { choice } from '../forms/controls/choices';
import { date } from '../forms/controls/date';
import { prose } from '../forms/controls/text';
import type { Field } from '../forms/fields';
import { dateBases, qualities, visibilities } from '../messages/enums';
import { notes } from './lists';
import { t } from './messages';

/** Puts all these fields in one section of the form. */
export const inSection = <Group extends Record<string, Field>>(section: string, fields: Group): Group =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, { ...field, section }])) as Group;

export const RECORD_FIELDS = graphql(`
  fragment RecordFields on CatalogueRecord {
    id
    version
    updatedBy {
      name
    }
    information
    privateNote
    notes {
      noteType
      text
    }
    customValues {
      field {
        name
        label
      }
      value
      target {
        id
        label
      }
    }
    visibility
    quality
  }
`);

export const noteFields = {
  information: { control: prose, isRare: true },
  privateNote: { control: prose, hint: t('privateHint'), isRare: true },
  notes: { control: notes, isRare: true },
};

export const recordFields = inSection(t('notesSection'), {
  visibility: { control: choice(visibilities), initial: 'PUBLIC', width: 4 },
  quality: { control: choice(qualities), initial: 'DRAFT', width: 4 },
  ...noteFields,
});

export const DATE_FIELDS = graphql(`
  fragment DateFields on HistoricalDate {
    text
    basis
    note
  }
`);

interface Dated {
  date: { basis: string | null; note: string | null } | null;
}

export const dateFields = {
  date: { control: date, width: 4 },
  dateBasis: {
    control: choice(dateBases, { isOptional: true }),
    read: (record: Dated) => record.date?.basis,
    width: 4,
    isRare: true,
  },
  dateNote: { control: prose, read: (record: Dated) => record.date?.note, isRare: true },
};

export const LINKED = graphql(`
  fragment Linked on CatalogueRecord {
    id
    label
  }
`);

export const CONTRIBUTION = graphql(`
  fragment ContributionFields on Contribution {
    agent {
      id
      label
    }
    relatorCode
    creditedAs
  }
`);

export const IDENTIFIER = graphql(`
  fragment IdentifierFields on Identifier {
    scheme
    value
    misprinted
  }
`);

export const MEMBERSHIP = graphql(`
  fragment MembershipFields on SeriesMembership {
    series {
      id
      label
    }
    number
    position
  }
`);

export const ALTERNATIVE_TITLE = graphql(`
  fragment AlternativeTitleFields on AlternativeTitle {
    title
    titleKind
    language
  }
`);

export const REVIEW = graphql(`
  fragment ReviewFields on Review {
    source
    text
    url
  }
`);

export const SYNOPSIS = graphql(`
  fragment SynopsisFields on Synopsis {
    text
    language
  }
`);
