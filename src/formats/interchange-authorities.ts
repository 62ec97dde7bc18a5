// What authority records are read into. They describe no publication, but an agent, a subject or a genre.
import type { AgentRelationType, TermAuthority } from '../values/authority-relations';
import type { IdentifierValue } from '../values/identifiers';
import type { Json } from '../values/json';
import type { AgentType, Name } from '../values/names';
import type { InputFile } from './interchange';

/** An agent as an authority file names it. */
export interface AgentHeading {
  agentType: AgentType;
  name: Name;
  dates?: string;
  qualifier?: string;
  identifiers: IdentifierValue[];
}

export interface AgentAuthority extends AgentHeading {
  variants: Name[];
  notes: { noteType: string; text: string }[];
  relations: { agent: AgentHeading; relationType: AgentRelationType; description: string | null }[];
}

export interface AuthorityRecord<Authority = AgentAuthority | TermAuthority> {
  file: InputFile;
  where: string;
  format: string;
  /** Null if the source gives it none. */
  key: string | null;
  /** The key names the institution too, so it finds the record whatever the file is called. */
  keyIsUnique: boolean;
  /** The rules of its format give no two agents the same heading. */
  headingIsUnique?: boolean;
  /** The record as the source has it, to be kept. */
  content: Json;
  authority: Authority;
}
