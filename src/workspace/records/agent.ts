import { mutate, request } from '../api/client';
import { graphql, type ResultOf, type Schema, type VariablesOf } from '../schema/graphql';
import { choice } from '../forms/controls/choices';
import { language } from '../forms/controls/language';
import { rows } from '../forms/controls/rows';
import { line, required } from '../forms/controls/text';
import type { Field, FieldsOf } from '../forms/fields';
import { agentRelationTypes, agentTypes, nameKinds, visibilities } from '../messages/enums';
import type { EditableKind } from './editable-kind';
import { identifiers, linkTo, reviews, terms } from './lists';
import { t } from './messages';
import { IDENTIFIER, LINKED, REVIEW, inSection, RECORD_FIELDS, recordFields } from './shared-fields';
import { customFields } from './custom-values';

const FIELDS = graphql(
  `
    fragment AgentFields on Agent {
      ...RecordFields
      hiddenUntilCited
      alwaysPublic
      agentType
      dates
      qualifier
      language
      names {
        name
        nameKind
        familyName
        givenName
      }
      identifiers {
        ...IdentifierFields
      }
      agentRelations {
        agentRelationType
        description
        relatedAgentId: relatedAgent {
          ...Linked
        }
      }
      tags {
        path
      }
      reviews {
        ...ReviewFields
      }
    }
  `,
  [RECORD_FIELDS, IDENTIFIER, REVIEW, LINKED],
);

const READ = graphql(
  `
    query ReadAgent($id: ID!) {
      record: agent(id: $id) {
        ...AgentFields
      }
    }
  `,
  [FIELDS],
);

const UPDATE = graphql(
  `
    mutation UpdateAgent($id: ID!, $expectedVersion: Int!, $input: AgentUpdateInput!) {
      agentUpdate(id: $id, expectedVersion: $expectedVersion, input: $input) {
        record: agent {
          ...AgentFields
        }
      }
    }
  `,
  [FIELDS],
);

const CREATE = graphql(
  `
    mutation CreateAgent($input: AgentCreateInput!) {
      agentCreate(input: $input) {
        record: agent {
          ...RecordFields
        }
      }
    }
  `,
  [RECORD_FIELDS],
);

type Agent = ResultOf<typeof FIELDS>;

const names = rows({
  // The server splits a corrected name anew, unless its parts are given.
  name: { control: required(line), width: 6, clears: ['familyName', 'givenName'] },
  // If none is chosen, the server makes the first name the preferred one, and the others variants.
  nameKind: { control: choice(nameKinds), width: 3 },
  familyName: { control: line, width: 3, isRare: true },
  givenName: { control: line, width: 3, isRare: true },
});

const agentRelations = rows({
  relatedAgentId: { control: required(linkTo('Agent')), width: 5 },
  agentRelationType: { control: choice(agentRelationTypes), initial: 'ASSOCIATE', width: 3 },
  description: { control: line, width: 4 },
});

/** The three choices stand for two fields of the input. */
const visibility: Field<Agent> = {
  ...recordFields.visibility,
  control: {
    ...choice({ PUBLIC: t('unlessHidden'), ALWAYS: t('alwaysPublic'), HIDDEN: visibilities.HIDDEN }),
    spreads: true,
    toInput: (chosen) => ({
      visibility: chosen === 'HIDDEN' ? chosen : 'PUBLIC',
      alwaysPublic: chosen === 'ALWAYS',
    }),
  },
  read: (record) => {
    if (record.visibility === 'HIDDEN' && !record.hiddenUntilCited) return 'HIDDEN';
    return record.alwaysPublic ? 'ALWAYS' : 'PUBLIC';
  },
  width: 8,
};

const fields = {
  ...inSection(t('namesSection'), {
    names: { control: required(names), hint: t('nameHint') },
    agentType: { control: choice(agentTypes), initial: 'PERSON', width: 4 },
    dates: { control: line, width: 4 },
    qualifier: { control: line, width: 4 },
    identifiers: { control: identifiers('viaf', 'isni', 'orcid', 'wikidata', 'idref', 'uri') },
    agentRelations: { control: agentRelations, isRare: true },
    language: { control: language, width: 4, isRare: true },
    tags: { control: terms('tags'), width: 6, isRare: true },
    reviews: { control: reviews, isRare: true },
  }),
  ...customFields('AGENT'),
  ...recordFields,
  visibility,
} satisfies FieldsOf<Omit<Schema<'AgentUpdateInput'>, 'covers' | 'name' | 'alwaysPublic'>, Agent>;

export const agent: EditableKind = {
  fields,
  read: async (id) => (await request(READ, { id })).record,
  update: (variables) => mutate(UPDATE, variables),
  create: (variables: VariablesOf<typeof CREATE>) => mutate(CREATE, variables),
};
