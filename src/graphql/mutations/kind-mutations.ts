// The create and update mutations of a kind of record, from its two inputs.
import { ListEditor } from '../../catalogue/editing/list-edits';
import { withArticle } from '../../catalogue/records/kind-names';
import { kinds } from '../../catalogue/records/kinds';
import { listsOf } from '../../catalogue/records/lists';
import { blankState } from '../../catalogue/records/state-columns';
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Entity } from '../../database/tables';
import type { RecordKind } from '../../entities/records/record-values';
import type { DateValue } from '../../values/dates';
import { invalid } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import { fieldsOf } from '../inputs/fields';
import { SubjectArguments, withInput } from './arguments';
import { editMutation } from './mutation';

/** What a date rests on is part of its value, and stays when only its text is given. */
function withGroundedDate({ dateBasis, dateNote, ...fields }: Fields, draft: Draft): Fields {
  if (fields.date === undefined && dateBasis === undefined && dateNote === undefined) return fields;
  const before = draft.fields.date as DateValue | null;
  const date = fields.date === undefined ? before : (fields.date as DateValue | null);
  if (!date && (dateBasis ?? dateNote)) throw invalid('date', 'There is no date for this to be about.');
  const grounded = {
    ...date,
    basis: dateBasis === undefined ? before?.basis : dateBasis,
    note: dateNote === undefined ? before?.note : dateNote,
  };
  const unset = ([name, value]: [string, unknown]): boolean =>
    (name === 'basis' || name === 'note') && !value;
  return {
    ...fields,
    date: date && Object.fromEntries(Object.entries(grounded).filter((entry) => !unset(entry))),
  };
}

/** Sets converted input fields on a draft. Null gives a field its blank value, which for a list is empty. */
export async function setFields(unit: UnitOfWork, draft: Draft, fields: Fields): Promise<void> {
  const blank = blankState(draft.kind);
  for (const [name, given] of Object.entries(withGroundedDate(fields, draft))) {
    const [value, list] = [given ?? blank[name], listsOf(draft.kind).find((candidate) => candidate === name)];
    if (list) (await ListEditor.of(unit, draft, list)).replace(value as Fields[], ['input', name]);
    else draft.set({ [name]: value });
  }
}

interface KindMutations<Kind extends RecordKind> {
  kind: Kind;
  /** A file has none: it is made by an upload. */
  create?: Entity;
  update: Entity;
  role?: UserRole;
  /** Runs first, before any record is locked. */
  prepare?: (unit: UnitOfWork) => Promise<void>;
  /** Turns input fields that are not simply fields of the state into such. */
  adjust?: (fields: Fields, draft: Draft<Kind>, unit: UnitOfWork) => Fields | Promise<Fields>;
}

export function kindMutations<Kind extends RecordKind>({
  kind,
  create,
  update,
  role = UserRole.EDITOR,
  prepare,
  adjust,
}: KindMutations<Kind>): Entity[] {
  const noun = kind.toLowerCase();
  const declare = <Arguments extends { input: object }>(
    verb: string,
    description: string,
    args: Entity<Arguments>,
    draftOf: (unit: UnitOfWork, given: Arguments) => Draft<Kind> | Promise<Draft<Kind>>,
  ): Entity =>
    editMutation(
      { name: noun + verb, description, role, args, returns: kinds[kind].entity },
      async (given, editing) => {
        await prepare?.(editing.unit);
        const draft = await draftOf(editing.unit, given);
        const fields = await fieldsOf(given.input, editing, ['input']);
        await setFields(editing.unit, draft, (await adjust?.(fields, draft, editing.unit)) ?? fields);
        return draft.id;
      },
    );
  return [
    ...(create
      ? [declare('Create', `Adds ${withArticle(kind)}.`, withInput(create), (unit) => unit.create(kind, {}))]
      : []),
    declare('Update', `Changes ${withArticle(kind)}.`, withInput(update, SubjectArguments), (unit, subject) =>
      unit.edit(subject, [kind]),
    ),
  ];
}
