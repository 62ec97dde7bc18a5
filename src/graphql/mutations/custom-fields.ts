import {
  createCustomField,
  type NewCustomField,
  updateCustomField,
  deleteCustomField,
} from '../../catalogue/editing/custom-fields';
import { CustomField } from '../../entities/owned-lists/custom-values';
import { UserRole } from '../../values/user-roles';
import { CustomFieldCreateInput, CustomFieldUpdateInput } from '../inputs/custom-fields';
import { convertInput } from '../inputs/fields';
import { IdArguments, withInput } from './arguments';
import { editMutation, mutation } from './define-mutation';
import { Payload } from './payloads';
import { write } from '../../catalogue/write';

const role = UserRole.ADMIN;

export const customFieldMutations = [
  editMutation(
    {
      name: 'customFieldCreate',
      description: 'Adds a custom field.',
      role,
      args: withInput(CustomFieldCreateInput),
      returns: CustomField,
    },
    async ({ input }, editing) =>
      createCustomField(
        editing.unitOfWork,
        (await convertInput(input, editing, ['input'])) as NewCustomField,
      ),
  ),
  editMutation(
    {
      name: 'customFieldUpdate',
      description: 'Changes a custom field. A change that would lose a value is refused.',
      role,
      args: withInput(CustomFieldUpdateInput, IdArguments),
      returns: CustomField,
    },
    async ({ id, input }, editing) => {
      await updateCustomField(editing.unitOfWork, id, await convertInput(input, editing, ['input']));
      return id;
    },
  ),
  mutation(
    {
      name: 'customFieldDelete',
      description: 'Removes a custom field that has no values.',
      role,
      args: IdArguments,
      payload: Payload,
    },
    async ({ id }, { database, viewer }) => {
      await write(database, { viewer }, (unitOfWork) => deleteCustomField(unitOfWork, id));
      return {};
    },
  ),
];
