// What the rows of a list can be counted by. Each is an SQL expression on the row `t`, of the row's own public columns or its parents'.
import { Agent } from '../../entities/agents/agent';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import { MANIFESTATION_LANGUAGE } from '../relations/subqueries';
import type { Entity } from '../../database/tables';

export type Groupings = Record<string, { sql: string; description: string }>;

const YEAR = `coalesce(t.date ->> 'earliestYear', t.date ->> 'latestYear')::integer`;

const byDate: Groupings = {
  YEAR: { sql: YEAR, description: 'The first year that its date can mean.' },
  DECADE: {
    sql: `(floor(${YEAR} / 10.0) * 10)::integer`,
    description: 'The first year of that decade, such as `1840`.',
  },
};

const formOf = (workId: string): Groupings[string] => ({
  sql: `(SELECT form FROM work WHERE id = ${workId})`,
  description: 'The `form` of its work.',
});

export const groupings = new Map<Entity, Groupings>([
  [
    Work,
    {
      ...byDate,
      FORM: { sql: 't.form', description: 'Its `form`.' },
      AUDIENCE: { sql: 't.audience', description: 'Its `audience`.' },
      ORIGINAL_LANGUAGE: { sql: 't.original_language', description: 'Its `originalLanguage`.' },
    },
  ],
  [
    Expression,
    {
      ...byDate,
      FORM: formOf('t.work_id'),
      LANGUAGE: { sql: 't.language', description: 'Its `language`.' },
      SIGNED_AS: { sql: 't.signed_as', description: 'Its `signedAs`.' },
    },
  ],
  [
    Manifestation,
    {
      ...byDate,
      FORM: formOf('(SELECT work_id FROM expression WHERE id = t.expression_id)'),
      LANGUAGE: { sql: MANIFESTATION_LANGUAGE, description: 'The `language` of its expression.' },
      ENTRY_TYPE: { sql: 't.entry_type', description: 'Its `entryType`.' },
    },
  ],
  [
    Agent,
    {
      AGENT_TYPE: { sql: 't.agent_type', description: 'Its `agentType`.' },
      LANGUAGE: { sql: 't.language', description: 'Its `language`.' },
    },
  ],
  [Series, { ...byDate, SERIES_TYPE: { sql: 't.series_type', description: 'Its `seriesType`.' } }],
  [ArchivalUnit, { ...byDate, LEVEL: { sql: 't.level', description: 'The name of its GraphQL type.' } }],
  [
    Item,
    {
      ...byDate,
      TYPE: {
        sql: '(SELECT name FROM item_type WHERE id = t.type_id)',
        description: 'The name of its item type.',
      },
      LANGUAGE: { sql: 't.language', description: 'Its `language`.' },
      HOLDING_INSTITUTION: { sql: 't.holding_institution', description: 'Its `holdingInstitution`.' },
    },
  ],
]);
