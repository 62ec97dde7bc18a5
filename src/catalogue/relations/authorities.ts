// The relations that authority records give: between agents, and from a subject or a genre to other headings.
import { Agent } from '../../entities/agents/agent';
import { AgentRelation } from '../../entities/agents/agent-relation';
import { TermReference } from '../../entities/authorities/term-authorities';
import { GENRES, SUBJECTS } from '../records/vocabularies';
import type { Link } from './links';
import { BY_OWNER, BY_PATH, keyedById } from './relation';

export const authorityLinks: Link[] = [
  {
    holder: AgentRelation,
    property: 'relatedAgentId',
    target: Agent,
    shownBy: [],
    forward: { name: 'relatedAgent', description: 'The other agent.', required: true },
    backward: {
      name: 'inverseAgentRelations',
      description: 'The relations that other agents have to it.',
      order: [...BY_OWNER, { sql: 't.agent_relation_type', type: 'text' }],
    },
  },
];

export const authorityPaths = keyedById([
  {
    from: AgentRelation,
    name: 'agent',
    description: 'The agent that has the relation.',
    to: Agent,
    shape: 'one',
    key: ['recordId'],
  },
  ...[SUBJECTS, GENRES].flatMap(({ noun, term }) => [
    {
      from: term,
      name: 'references',
      description:
        'Its variant names, and the broader, narrower and related headings, as authority records give them.',
      to: TermReference,
      shape: 'connection' as const,
      // Two related headings each name the other, so the same reference may be there twice.
      where: `t.id IN (SELECT DISTINCT ON (reference_type, key) id FROM term_reference
        WHERE vocabulary = '${noun}' AND term_key = (SELECT key FROM ${noun} WHERE id = p.key) ORDER BY reference_type, key, id)`,
      order: [{ sql: 't.reference_type', type: 'text' as const }, ...BY_PATH],
    },
    {
      from: TermReference,
      name: noun,
      description: `The ${noun} with this heading. Null unless a record has it.`,
      to: term,
      shape: 'optional' as const,
      where: `t.key = (SELECT key FROM term_reference WHERE id = p.key AND vocabulary = '${noun}')`,
      order: BY_PATH,
    },
  ]),
]);
