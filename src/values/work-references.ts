// What a source says of other works: those that a publication contains, and those that it derives from.
import type { AgentType, Name } from './names';

export interface ReferencedAuthor extends Name {
  agentType: AgentType;
  dates?: string;
}

/** `CONTAINS`, or a type of relation from the publication's work to the other. */
export type ReferenceType = 'CONTAINS' | 'ADAPTED_FROM' | 'ABRIDGEMENT_OF' | 'SEQUEL_TO' | 'ABOUT';

/** A work that a source names by its author and title. */
export interface WorkReference {
  type: ReferenceType;
  /** The title of the work, which for a translation may be the original one. */
  title: string;
  /** The title that a contained work has in this publication, if that is another. */
  printedTitle?: string;
  author: ReferencedAuthor;
  /** The line of `contents` that stands for a contained work, from 0. */
  line?: number;
  /** The source does not show that this is a work of that title, so it is linked only if the catalogue has one. */
  isGuess?: boolean;
  /** Where the source says so, as a sentence for the cataloguer. It names no record, since the public can read it. */
  reason: string;
}
