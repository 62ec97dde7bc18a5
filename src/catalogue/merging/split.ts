// Parts two things that were taken for one, such as namesakes, or works of one title.
import { typedName } from '../../values/names';
import { invalid } from '../../values/errors';
import { holdersOf } from '../editing/holders';
import { listsOf } from '../records/lists';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { markDifferent } from './different';
import { repointed } from './repointing';

/** Its fields and who made it. What identifies a record, and what is attached to it, stay with the first. */
function copyOf(record: Draft, label: string | null | undefined): Fields {
  const attached: string[] = listsOf(record.kind).filter((list) => list !== 'contributions');
  const copy = Object.fromEntries(
    Object.entries(record.fields).filter(([field]) => !attached.includes(field)),
  );
  if (record.is('Agent')) {
    const { names, agentType } = record.state;
    // An import cannot tell namesakes apart, and goes on crediting the first.
    const name = label ? { ...typedName(label, agentType), identifies: true } : { identifies: false };
    return { ...copy, names: [{ ...names[0], ...name }] };
  }
  if (record.is('Series')) {
    if (!label) throw invalid('label', 'Give the new series a name of its own.');
    return { ...copy, name: label };
  }
  if (label) copy.title = label;
  if (record.is('Manifestation')) copy.citationKey = null;
  if (record.is('Work') && !label) copy.matchScope = null;
  return copy;
}

/** Makes a second record, and points the chosen ones at it in place of the first. */
export async function splitRecord(
  unit: UnitOfWork,
  record: Draft,
  recordIds: string[],
  label?: string | null,
): Promise<Draft> {
  if (recordIds.length === 0) throw invalid('recordIds', 'Say which records go to the new one.');
  const holders = new Set((await holdersOf(unit.sql, [record.id])).map(({ holder }) => holder));
  const stranger = recordIds.findIndex((id) => !holders.has(id));
  if (stranger >= 0)
    throw invalid(['recordIds', String(stranger)], 'This record is neither under that one nor linked to it.');
  const moving = await unit.open(recordIds);
  const second = unit.create(record.kind, copyOf(record, label));
  markDifferent(second, record);
  for (const draft of moving) draft.set(repointed(draft, new Map([[record.id, second.id]])));
  return second;
}
