// Splits a record that stands for two things, such as two people with one name, or two works with one title.
import { typedName } from '../../values/names';
import { invalid } from '../../values/errors';
import { referrersOf } from '../editing/referrers';
import { listsOf } from '../records/lists';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';
import { markNotDuplicates } from './not-duplicates';
import { redirectReferences } from '../writing/redirect-references';

/** The state of the new record: the fields and credits of the original. Identifiers and other lists are not copied. */
function copyOf(record: Draft, label: string | null | undefined): Fields {
  const attached: string[] = listsOf(record.kind).filter((list) => list !== 'contributions');
  const copy = Object.fromEntries(
    Object.entries(record.fields).filter(([field]) => !attached.includes(field)),
  );
  if (record.is('Agent')) {
    const { names, agentType } = record.state;
    // An import cannot tell two agents of one name apart, so the name goes on identifying the original.
    const name = label ? { ...typedName(label, agentType), identifies: true } : { identifies: false };
    return { ...copy, alwaysPublic: false, names: [{ ...names[0], ...name }] };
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

/** Creates a second record, and makes the records in `recordIds` refer to it instead of the original. */
export async function splitRecord(
  unitOfWork: UnitOfWork,
  record: Draft,
  recordIds: string[],
  label?: string | null,
): Promise<Draft> {
  if (recordIds.length === 0) throw invalid('recordIds', 'Say which records go to the new one.');
  const holders = new Set((await referrersOf(unitOfWork.db, [record.id])).map(({ holder }) => holder));
  const unrelatedIndex = recordIds.findIndex((id) => !holders.has(id));
  if (unrelatedIndex >= 0)
    throw invalid(
      ['recordIds', String(unrelatedIndex)],
      'This record is neither under that one nor linked to it.',
    );
  const moving = await unitOfWork.open(recordIds);
  const second = unitOfWork.create(record.kind, copyOf(record, label));
  markNotDuplicates(second, record);
  for (const draft of moving) draft.set(redirectReferences(draft, new Map([[record.id, second.id]])));
  return second;
}
