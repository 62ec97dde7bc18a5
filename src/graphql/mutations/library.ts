import { ArgsType, Field, ID } from 'type-graphql';
import { reorderMembers } from '../../catalogue/editing/series-order';
import { loadParentTitle } from '../../catalogue/library/parent-title';
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { Series } from '../../entities/library/series';
import { UserRole } from '../../values/user-roles';
import { comparisonKey } from '../../values/text';
import type { AgentType } from '../../values/names';
import { AgentCreateInput, type AgentFields, AgentUpdateInput } from '../inputs/agents';
import {
  ExpressionCreateInput,
  ExpressionUpdateInput,
  ManifestationCreateInput,
  ManifestationUpdateInput,
  SeriesCreateInput,
  SeriesUpdateInput,
  WorkCreateInput,
  WorkUpdateInput,
} from '../inputs/library';
import { invalid } from '../../values/errors';
import { nameRow } from '../inputs/name-rows';
import { maxListSize } from '../inputs/fields';
import { RecordArguments } from './arguments';
import { editMutation } from './define-mutation';
import { kindMutations } from './kind-mutations';

/** A new record that is given no title takes its parent's. */
const inheritTitleFrom =
  (table: 'work' | 'expression') =>
  async (fields: Fields, draft: Draft, unitOfWork: UnitOfWork): Promise<Fields> => {
    if (!draft.isNew || 'title' in fields) return fields;
    return { title: await loadParentTitle(unitOfWork, table, fields), ...fields };
  };

/**
 * Converts `name` and `names` into name rows. A person's name is split into family and given names and an
 * organisation's is not, so this needs the agent's type, and a change of type splits the existing names again.
 */
function withNames(given: Fields, { state, isNew }: Draft<'Agent'>): Fields {
  const { name, names, ...fields } = given as Fields & Pick<AgentFields, 'name' | 'names'>;
  const agentType = (fields.agentType as AgentType | undefined) ?? state.agentType;
  if (name === undefined && names === undefined) {
    if (isNew) throw invalid('name', 'An agent needs a name.');
    const resplit = state.names.map((row, index) => ({
      ...nameRow({ name: row.name, nameKind: row.nameKind }, agentType, index === 0),
      identifies: row.identifies,
    }));
    return agentType === state.agentType ? fields : { ...fields, names: resplit };
  }
  const first =
    name === undefined
      ? []
      : [nameRow({ name, nameKind: names ? undefined : state.names[0]?.nameKind }, agentType, true)];
  const others =
    names?.map((input, index) => nameRow(input, agentType, index + first.length === 0)) ??
    state.names.slice(1).filter((row) => comparisonKey(row.name) !== comparisonKey(first[0]?.name ?? ''));
  return { ...fields, names: [...first, ...others] };
}

@ArgsType()
class MemberOrderArguments extends RecordArguments {
  @Field(() => [ID], {
    description:
      'Some or all of its works and manifestations, in their new order. The others keep their places.',
  })
  @maxListSize()
  order!: string[];
}

const seriesMembersReorder = editMutation(
  {
    name: 'seriesMembersReorder',
    description:
      'Puts members of a series in a new order, by setting their `position`. Their `number` stays.',
    role: UserRole.EDITOR,
    args: MemberOrderArguments,
    returns: Series,
  },
  async ({ order, ...subject }, { unitOfWork }) => {
    const { id } = await unitOfWork.edit(subject, ['Series']);
    await reorderMembers(unitOfWork, id, order);
    return id;
  },
);

export const libraryMutations = [
  seriesMembersReorder,
  ...kindMutations({ kind: 'Work', create: WorkCreateInput, update: WorkUpdateInput }),
  ...kindMutations({
    kind: 'Expression',
    create: ExpressionCreateInput,
    update: ExpressionUpdateInput,
    adjust: inheritTitleFrom('work'),
  }),
  ...kindMutations({
    kind: 'Manifestation',
    create: ManifestationCreateInput,
    update: ManifestationUpdateInput,
    adjust: inheritTitleFrom('expression'),
  }),
  ...kindMutations({ kind: 'Series', create: SeriesCreateInput, update: SeriesUpdateInput }),
  ...kindMutations({ kind: 'Agent', create: AgentCreateInput, update: AgentUpdateInput, adjust: withNames }),
];
