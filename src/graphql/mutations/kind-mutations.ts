// Declares the mutations `<kind>Create` and `<kind>Update` of a kind of record, from its two input types.
import { type CustomValueChanges, withCustomValues } from '../../catalogue/custom-fields/values';
import { ListEditor } from '../../catalogue/editing/list-edits';
import { setValues } from '../../catalogue/editing/set-values';
import { withArticle } from '../../catalogue/records/kind-names';
import { kinds } from '../../catalogue/records/kinds';
import { listsOf } from '../../catalogue/records/lists';
import type { Fields, Rows } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Entity } from '../../database/tables';
import type { RecordKind } from '../../entities/records/record-values';
import { invalid } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import type { Editing } from '../inputs/editing';
import { convertInput } from '../inputs/fields';
import { RecordArguments, withInput } from './arguments';
import { editMutation } from './define-mutation';

/** The links to records that the editor cannot see stay, as in any list. */
async function setCustomValues(
  unitOfWork: UnitOfWork,
  draft: Draft,
  changes: CustomValueChanges,
): Promise<void> {
  for (const [index, { field, rows }] of changes.entries())
    if (rows.length > 0 && !field.kinds.includes(draft.kind))
      throw invalid(
        ['customValues', String(index), 'field'],
        `${field.label} is not a field of ${withArticle(draft.kind)}.`,
      );
  const list = await ListEditor.of(unitOfWork, draft, 'customValues');
  list.replace(withCustomValues(list.seen as Rows['customValues'][], changes), ['customValues']);
}

/** Sets converted input fields on a draft. Null gives a field its blank value, which for a list is empty. */
export async function setFields(
  unitOfWork: UnitOfWork,
  draft: Draft,
  { customValues, ...fields }: Fields,
): Promise<void> {
  if (customValues) await setCustomValues(unitOfWork, draft, customValues as CustomValueChanges);
  const givenLists = listsOf(draft.kind).filter((list) => list in fields);
  const isList = (name: string): boolean => givenLists.some((list) => list === name);
  setValues(draft, Object.fromEntries(Object.entries(fields).filter(([name]) => !isList(name))));
  for (const list of givenLists)
    (await ListEditor.of(unitOfWork, draft, list)).replace((fields[list] ?? []) as Fields[], ['input', list]);
}

interface KindMutations<Kind extends RecordKind> {
  kind: Kind;
  /** Absent for files, which are created by uploading. */
  create?: Entity;
  update: Entity;
  role?: UserRole;
  isOffOnDemo?: boolean;
  /** Converts the input fields that do not map directly to fields of the record's state. */
  adjust?: (fields: Fields, draft: Draft<Kind>, unitOfWork: UnitOfWork) => Fields | Promise<Fields>;
}

type SetInput = (draft: Draft, input: object, editing: Editing) => Promise<void>;

/** How the input of each kind's create or update is set on a draft. `kindMutations` fills this. */
export const inputSetters = new Map<RecordKind, SetInput>();

export function kindMutations<Kind extends RecordKind>({
  kind,
  create,
  update,
  role = UserRole.EDITOR,
  isOffOnDemo,
  adjust,
}: KindMutations<Kind>): Entity[] {
  const noun = kind.toLowerCase();
  const setInput: SetInput = async (draft, input, editing) => {
    const fields = await convertInput(input, editing, ['input']);
    await setFields(
      editing.unitOfWork,
      draft,
      (await adjust?.(fields, draft as Draft<Kind>, editing.unitOfWork)) ?? fields,
    );
  };
  inputSetters.set(kind, setInput);
  const declare = <Arguments extends { input: object }>(
    verb: string,
    description: string,
    args: Entity<Arguments>,
    draftOf: (unitOfWork: UnitOfWork, given: Arguments) => Draft<Kind> | Promise<Draft<Kind>>,
  ): Entity =>
    editMutation(
      { name: noun + verb, description, role, isOffOnDemo, args, returns: kinds[kind].entity },
      async (given, editing) => {
        const draft = await draftOf(editing.unitOfWork, given);
        await setInput(draft, given.input, editing);
        return draft.id;
      },
    );
  return [
    ...(create
      ? [
          declare('Create', `Adds ${withArticle(kind)}.`, withInput(create), (unitOfWork) =>
            unitOfWork.create(kind, {}),
          ),
        ]
      : []),
    declare(
      'Update',
      `Changes ${withArticle(kind)}.`,
      withInput(update, RecordArguments),
      (unitOfWork, subject) => unitOfWork.edit(subject, [kind]),
    ),
  ];
}
