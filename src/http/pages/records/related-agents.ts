// Shows an agent's relations on its page, whichever of the two agents holds them.
import { AgentRelationType, fromOtherSide } from '../../../values/authority-relations';
import { uniqueBy } from '../../../values/collections';
import { message, t } from '../messages';
import { type RecordRef, recordLink } from '../parts/credits';
import { type Fact, joinWithBreaks, remark } from '../parts/sections';
import { bidiText } from '../parts/text';

export const RELATED_AGENT_FIELDS = `
  agentRelations { agentRelationType description relatedAgent { id label } }
  inverseAgentRelations(first: 100) { nodes { agentRelationType agent { id label } } }`;

export interface RelatedAgents {
  agentRelations: {
    agentRelationType: AgentRelationType;
    description: string | null;
    relatedAgent: RecordRef;
  }[];
  inverseAgentRelations: { nodes: { agentRelationType: AgentRelationType; agent: RecordRef }[] };
}

const LABELS: Record<AgentRelationType, string> = {
  OTHER_IDENTITY: message('Also known as'),
  FAMILY: message('Family'),
  SUPERIOR: message('Parent body'),
  SUBORDINATE: message('Subordinate bodies'),
  PREDECESSOR: message('Predecessors'),
  SUCCESSOR: message('Successors'),
  ASSOCIATE: message('Associated with'),
};

export function relatedAgentFacts({ agentRelations, inverseAgentRelations }: RelatedAgents): Fact[] {
  // The words of a relation, such as `Teacher`, are true only from the side that holds it.
  const inverse = inverseAgentRelations.nodes.map(({ agentRelationType, agent }) => ({
    agentRelationType: fromOtherSide(agentRelationType),
    description: null,
    relatedAgent: agent,
  }));
  return Object.values(AgentRelationType).map((type) => {
    const ofType = [...agentRelations, ...inverse].filter(
      ({ agentRelationType }) => agentRelationType === type,
    );
    return [
      t(LABELS[type]),
      joinWithBreaks(
        uniqueBy(ofType, ({ relatedAgent }) => relatedAgent.id).map(({ relatedAgent, description }) => [
          recordLink(relatedAgent),
          remark(bidiText(description)),
        ]),
      ),
    ];
  });
}
