// The fields that all four levels of the archive have.
import { description } from '../forms/controls/description';
import { line, prose } from '../forms/controls/text';
import { graphql } from '../schema/graphql';
import { contributions, identifiers, lines, terms } from './lists';
import { t } from './messages';
import { CONTRIBUTION, DATE_FIELDS, dateFields, IDENTIFIER, inSection, RECORD_FIELDS } from './shared-fields';

export const UNIT_FIELDS = graphql(
  `
    fragment UnitFields on ArchivalUnit {
      ...RecordFields
      code
      extension
      ownCode
      title
      date {
        ...DateFields
      }
      extent
      description
      accessConditions
      levelName
      containers
      urls
      contributions {
        ...ContributionFields
      }
      identifiers {
        ...IdentifierFields
      }
      subjects {
        path
      }
    }
  `,
  [RECORD_FIELDS, CONTRIBUTION, DATE_FIELDS, IDENTIFIER],
);

export const unitFields = inSection(t('descriptionSection'), {
  title: { control: line },
  ...dateFields,
  extent: { control: line, width: 4 },
  containers: { control: line, width: 4 },
  contributions: { control: contributions('cre'), label: t('creators') },
  description: { control: description },
  accessConditions: { control: prose, isRare: true },
  subjects: { control: terms('subjects'), width: 6, isRare: true },
  identifiers: { control: identifiers('accession', 'barcode', 'ark', 'doi', 'uri'), isRare: true },
  urls: { control: lines, isRare: true },
  levelName: { control: line, width: 4, isRare: true },
});

export const extension = { control: line, hint: t('extensionHint'), width: 4 };
