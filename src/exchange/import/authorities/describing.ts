// Gives an agent what an authority record says of it. Books say things of the same agent, so a record only adds to its
// lists, and a corrected record takes away only what its earlier version added.
import { lists } from '../../../catalogue/records/lists';
import type { Fields, Lists, Rows } from '../../../catalogue/records/states';
import type { Draft } from '../../../catalogue/writing/draft';
import { type AuthorityFingerprint, GIVEN_LISTS } from '../../../entities/authorities/authority-source';
import type { AgentAuthority } from '../../../formats/interchange';
import { authorityKey } from '../../../values/authority-ids';
import { present, uniqueBy } from '../../../values/collections';
import { sameJson } from '../../../values/json';
import { NameKind } from '../../../values/names';
import { digest } from '../../../values/text';
import { isDistinctive } from './known-agents';

type GivenList = (typeof GIVEN_LISTS)[number];
type Gave = AuthorityFingerprint['gave'];

function identityOf(list: GivenList, row: Fields): string {
  if (list === 'notes') return digest([row.noteType, row.text]);
  if (list === 'identifiers') return authorityKey(row as Rows['identifiers']);
  return String((lists[list].identity as (row: Fields) => unknown)(row));
}

export const namesIn = ({
  name,
  variants = [],
  agentType,
}: Pick<AgentAuthority, 'name' | 'agentType'> & Partial<AgentAuthority>): Rows['names'][] => [
  { ...name, nameKind: NameKind.PREFERRED, identifies: true },
  ...variants.map((variant) => ({
    ...variant,
    nameKind: NameKind.VARIANT,
    identifies: isDistinctive(variant, agentType),
  })),
];

/** The list with the given rows in place of those in `before`. Notes in `gave` which of its rows are the record's. */
function mergedRows(list: GivenList, own: Fields[], given: Fields[], before: string[], gave: Gave): Fields[] {
  const identity = (row: Fields): string => identityOf(list, row);
  const [withdrawn, incoming] = [
    new Set(before),
    new Map(uniqueBy(given, identity).map((row) => [identity(row), row])),
  ];
  const others = new Set(own.map(identity).filter((key) => !withdrawn.has(key)));
  gave[list] = [...incoming.keys()].filter((key) => !others.has(key));
  const kept = own
    .map((row) => (withdrawn.has(identity(row)) ? incoming.get(identity(row)) : row))
    .filter(present);
  return uniqueBy([...kept, ...given], identity);
}

/** The heading becomes the main name. The former one stays, since books print it. */
function withHeadingFirst(heading: Rows['names'], names: Rows['names'][]): Rows['names'][] {
  const others = names.map((name) =>
    name.nameKind === NameKind.PREFERRED ? { ...name, nameKind: NameKind.VARIANT } : name,
  );
  return uniqueBy([heading, ...others], lists.names.identity);
}

/**
 * Returns what the record has given, and the fields that stay as an editor left them. Of two authority records for one
 * agent, only the first `leads`, and so decides its main name and its dates.
 */
export function describeAgent(
  agent: Draft<'Agent'>,
  authority: AgentAuthority,
  given: Partial<Pick<Lists, GivenList>>,
  { before = {}, leads }: { before?: Gave; leads: boolean },
): { gave: Gave; keptFields: string[] } {
  const gave = { ...before };
  const fields: Fields = {};
  for (const list of GIVEN_LISTS) {
    const rows = given[list];
    if (rows) fields[list] = mergedRows(list, agent.state[list], rows, before[list] ?? [], gave);
  }
  const [heading] = given.names ?? [];
  if (heading) {
    const { state } = agent;
    const names = fields.names as Rows['names'][];
    fields.names = withHeadingFirst(leads ? heading : (names[0] ?? heading), names);
    if (leads) fields.agentType = authority.agentType;
    if (leads || !state.dates) fields.dates = authority.dates;
    if (leads || !state.qualifier) fields.qualifier = authority.qualifier;
  }
  const keptFields = Object.keys(fields).filter(
    (field) =>
      fields[field] !== undefined &&
      agent.editedFields.has(field) &&
      !sameJson(fields[field], agent.fields[field]),
  );
  for (const list of GIVEN_LISTS) if (agent.editedFields.has(list)) gave[list] = before[list] ?? [];
  agent.set(fields);
  return { gave, keptFields };
}
