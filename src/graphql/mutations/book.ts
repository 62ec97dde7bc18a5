import { InputType } from 'type-graphql';
import type { Fields, Rows } from '../../catalogue/records/states';
import { Manifestation } from '../../entities/library/manifestation';
import { invalid } from '../../values/errors';
import { relatorCodeOf, Role } from '../../values/roles';
import { UserRole } from '../../values/user-roles';
import { WorkForm } from '../../values/works';
import { CreditInput, creditRow } from '../inputs/contribution-rows';
import { fieldsOf, Language, LinkTo, Name, Plain } from '../inputs/fields';
import { ManifestationFields } from '../inputs/library';
import { ListOf } from '../inputs/list-field';
import { withInput } from './arguments';
import { setFields } from './kind-mutations';
import { editMutation } from './mutation';

const Credits = (role: Role, description: string): PropertyDecorator =>
  ListOf<CreditInput>(
    'contributions',
    CreditInput,
    (input, editing, path) => creditRow(input, relatorCodeOf(role), editing, path),
    description,
  );

@InputType({
  description: 'A publication, with what its work and expression need. Its `visibility` goes for them too.',
})
class BookCreateInput extends ManifestationFields {
  @Name({ presence: 'required', description: 'As printed.' }) title!: string;
  @Language({ description: 'The language of its text.' }) language?: string | null;
  @Credits(Role.AUTHOR, 'The authors of the work, in order.') authors?: CreditInput[] | null;
  @Credits(Role.TRANSLATOR, 'The translators of this text, in order.') translators?: CreditInput[] | null;
  @Credits(Role.PUBLISHER, 'Its publishers, in order.') publishers?: CreditInput[] | null;
  @Name({ description: 'For a translation: the title of the work.' }) originalTitle?: string | null;
  @Language({ description: 'For a translation: the language of the work.' }) originalLanguage?: string | null;
  @Plain(WorkForm, { description: 'The form of the work, such as `ANTHOLOGY`.' }) form?: WorkForm;
  @LinkTo(['Work'], 'Makes it a new text of this work, instead of making a work.') workId?: string | null;
}

type Credited = Rows['contributions'][] | null | undefined;

export const bookCreate = editMutation(
  {
    name: 'bookCreate',
    description: 'Adds a publication with its work, its expression and its authors, in one call.',
    role: UserRole.EDITOR,
    args: withInput(BookCreateInput),
    returns: Manifestation,
  },
  async ({ input }, editing) => {
    const { unit } = editing;
    const ofWork = (['authors', 'originalTitle', 'originalLanguage', 'form'] as const).find(
      (name) => input[name]?.length,
    );
    if (input.workId && ofWork)
      throw invalid(ofWork, 'With a workId, this belongs to that work. Change it there.');
    const {
      language,
      authors,
      translators,
      publishers,
      originalTitle,
      originalLanguage,
      form,
      workId,
      ...own
    } = await fieldsOf(input, editing, ['input']);
    const { title, visibility } = own;
    const date = own.edition ? null : own.date;
    const translated =
      Boolean(originalTitle ?? (translators as Credited)?.length) ||
      (originalLanguage ?? language) !== language;

    const made = async (kind: 'Work' | 'Expression' | 'Manifestation', fields: Fields): Promise<string> => {
      const draft = unit.create(kind, {});
      await setFields(unit, draft, { visibility, ...fields });
      return draft.id;
    };
    const work = translated
      ? { title: originalTitle ?? title, originalLanguage }
      : { title, originalLanguage: language, date };
    const expression = {
      workId: workId ?? (await made('Work', { ...work, form, contributions: authors })),
      title,
      language,
      date,
      contributions: translators,
    };
    const contributions = [...((own.contributions as Credited) ?? []), ...((publishers as Credited) ?? [])];
    return made('Manifestation', {
      ...own,
      expressionId: await made('Expression', expression),
      contributions,
    });
  },
);
