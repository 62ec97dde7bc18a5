// How agents relate to each other, and how subjects do.

/** What the related agent is to the one that has the relation. */
export enum AgentRelationType {
  ASSOCIATE = 'ASSOCIATE',
  FAMILY = 'FAMILY',
  SUPERIOR = 'SUPERIOR',
  SUBORDINATE = 'SUBORDINATE',
  PREDECESSOR = 'PREDECESSOR',
  SUCCESSOR = 'SUCCESSOR',
  OTHER_IDENTITY = 'OTHER_IDENTITY',
}

const OPPOSITES: Partial<Record<AgentRelationType, AgentRelationType>> = {
  SUPERIOR: AgentRelationType.SUBORDINATE,
  SUBORDINATE: AgentRelationType.SUPERIOR,
  PREDECESSOR: AgentRelationType.SUCCESSOR,
  SUCCESSOR: AgentRelationType.PREDECESSOR,
};

/** The same relation as the other agent sees it. */
export const fromOtherSide = (type: AgentRelationType): AgentRelationType => OPPOSITES[type] ?? type;

const WORDS: [RegExp, AgentRelationType][] = [
  [/hierarchical.?(?:parent|superior)|parent body/, AgentRelationType.SUPERIOR],
  [/hierarchical.?child|subordinate/, AgentRelationType.SUBORDINATE],
  [/earlier|predecessor/, AgentRelationType.PREDECESSOR],
  [/later|successor/, AgentRelationType.SUCCESSOR],
  [/identity|pseudonym/, AgentRelationType.OTHER_IDENTITY],
  [
    /family|progenitor|descendant|\b(?:spouse|wife|husband|parent|father|mother|child|son|daughter|sibling|brother|sister)\b/,
    AgentRelationType.FAMILY,
  ],
];

/** Reads a term of EAC-CPF, such as `temporal-earlier`, or a designator of RDA, such as `Hierarchical superior`. */
export const relationTypeIn = (words: string): AgentRelationType =>
  WORDS.find(([pattern]) => pattern.test(words.toLowerCase()))?.[1] ?? AgentRelationType.ASSOCIATE;

export enum TermReferenceType {
  VARIANT = 'VARIANT',
  BROADER = 'BROADER',
  NARROWER = 'NARROWER',
  RELATED = 'RELATED',
}

/** A subject or a genre as an authority record describes it. Paths are written as those of tags are. */
export interface TermAuthority {
  vocabulary: 'subject' | 'genre';
  path: string;
  references: { referenceType: TermReferenceType; path: string }[];
}
