// Sets the details of units: all that a source says of them beyond their place, title and date.
import type { UnitDraft } from '../../../catalogue/archive/rules';
import { lists } from '../../../catalogue/records/lists';
import type { State } from '../../../catalogue/records/states';
import { SUBJECTS } from '../../../catalogue/records/vocabularies';
import { ensureTerms } from '../../../catalogue/writing/terms';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { Visibility } from '../../../entities/records/record-values';
import type { DetailFields, UnitDetails, UnitRecord } from '../../../formats/interchange';
import { present, unique, uniqueBy } from '../../../values/collections';
import { ITEM_FIELDS, UNIT_FIELDS } from '../../../values/fields/archival-unit';
import { tagKey } from '../../../values/tags';
import { contributionsOf, resolveAgents } from '../match/agents';
import { identifyKeptCreators } from '../match/other-names';
import type { ReportBuilder } from '../report';
import { stageCustomValues } from '../stage/custom-values';

export interface DescribedUnit {
  record: Pick<UnitRecord, 'file' | 'where'> & { details: UnitDetails };
  draft: UnitDraft;
  /** Its creators are left as they are, and no agent is made for them. */
  keepsCredits: boolean;
}

/** Finds or creates the agents and subjects in the details. Resolves to a function that gives a unit's details as fields. */
export async function detailFields(
  unitOfWork: UnitOfWork,
  described: DescribedUnit[],
  report: ReportBuilder,
): Promise<(one: DescribedUnit) => Partial<State<'Item'>>> {
  const agents = await resolveAgents(
    unitOfWork,
    described
      .filter(({ keepsCredits }) => !keepsCredits)
      .map(({ record: { file, where, details }, draft }) => ({
        id: draft.id,
        record: { file, where, publication: details },
        parentLevels: { creators: details.credits },
      })),
    report,
  );
  await identifyKeptCreators(
    unitOfWork,
    described
      .filter(({ keepsCredits }) => keepsCredits)
      .map(({ record, draft }) => ({ record, credits: record.details.credits, draft })),
  );
  const subjects = await ensureTerms(
    unitOfWork.db,
    SUBJECTS,
    described.flatMap(({ record }) => record.details.subjects),
  );
  return ({ record: { details }, draft, keepsCredits }) => {
    const { information, privateNote, notes } = details;
    const names = Object.keys({ ...UNIT_FIELDS, ...(draft.is('Item') && ITEM_FIELDS) }).filter(
      (name) => name in details,
    );
    const subjectIds = details.subjects.map((path) => subjects.get(tagKey(path))?.id).filter(present);
    if (draft.editedFields.has('contributions') && details.credits.length > 0)
      draft.decline(
        'contributions',
        details.credits.map(({ creditedAs, relatorCode }) => ({ creditedAs, relatorCode })),
      );
    return {
      ...Object.fromEntries(names.map((name) => [name, details[name as keyof DetailFields]])),
      ...{ information, privateNote, notes },
      contributions: keepsCredits ? undefined : contributionsOf(details.credits, agents),
      identifiers: uniqueBy(details.identifiers, lists.identifiers.identity),
      subjects: unique(subjectIds).map((subjectId) => ({ subjectId })),
    };
  };
}

const isFilled = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : present(value));

/** Puts `given` in the place of the rows of `own` that are of the same kind as one of them, such as notes of one type. */
function replacingKinds<Row>(own: Row[], given: Row[] = [], ...kinds: (keyof Row)[]): Row[] {
  const isReplaced = kinds.map((kind) => {
    const values = new Set(given.map((row) => row[kind]));
    return (row: Row): boolean => values.has(row[kind]);
  });
  const kept = (rows: Row[]): Row[] => rows.filter((row) => !isReplaced.some((test) => test(row)));
  const place = own.findIndex((row) => kept([row]).length === 0);
  return place === -1 ? [...own, ...given] : [...own.slice(0, place), ...given, ...kept(own.slice(place))];
}

/** An empty cell leaves its field as it is. A row may hide its unit, but never publishes one. */
export const ownFieldsOf = ({ unit, isHidden }: UnitRecord): Partial<State<'Fonds'>> => ({
  title: unit.title ?? undefined,
  date: unit.date ?? undefined,
  visibility: isHidden ? Visibility.HIDDEN : undefined,
});

/** For the rows of a sheet, where an empty cell leaves its field as it is. */
export async function describeUnits(
  unitOfWork: UnitOfWork,
  drafts: Map<UnitRecord, UnitDraft>,
  report: ReportBuilder,
): Promise<void> {
  const described = [...drafts].flatMap(([{ file, where, details }, draft]) =>
    details
      ? [{ record: { file, where, details }, draft, keepsCredits: draft.editedFields.has('contributions') }]
      : [],
  );
  if (described.length === 0) return;
  const fieldsOf = await detailFields(unitOfWork, described, report);
  for (const one of described) {
    const { draft, record } = one;
    const fields = fieldsOf(one);
    if (record.details.hasPartialLists) {
      const { contributions, identifiers, notes } = draft.state;
      fields.contributions = replacingKinds(contributions, fields.contributions, 'relatorCode', 'agentId');
      fields.identifiers = replacingKinds(identifiers, fields.identifiers, 'scheme');
      fields.notes = replacingKinds(notes, fields.notes, 'noteType');
    }
    draft.set(Object.fromEntries(Object.entries(fields).filter(([, value]) => isFilled(value))));
    if (record.details.customValues)
      await stageCustomValues(unitOfWork, [draft], record.details, (message) =>
        report.warn(record.file, record.where, message),
      );
  }
}
