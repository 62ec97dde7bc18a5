import { InputType } from 'type-graphql';
import type { Rows } from '../../catalogue/records/states';
import { Role } from '../../values/roles';
import { WorkForm } from '../../values/works';
import { type CreditInput, Credits } from './contribution-rows';
import type { Editing } from './editing';
import { convertInput, Language, LinkTo, NonBlankLine, Plain, refuseBesideLink } from './fields';

@InputType({
  description: 'A text that the catalogue lacks: a new expression, of a new work or an existing one.',
})
export class NewTextInput {
  @NonBlankLine({ presence: 'required', description: 'As printed. A new work gets this title too.' })
  title!: string;
  @Credits(Role.AUTHOR, 'The authors of the new work, in order.') authors?: CreditInput[] | null;
  @Credits(Role.TRANSLATOR, 'The translators of this text, in order.') translators?: CreditInput[] | null;
  @Language({ description: 'The language of this text and, unless it has translators, of the new work.' })
  language?: string | null;
  @Plain(WorkForm, { description: 'The form of the new work, such as `POEM`.' }) form?: WorkForm;
  @LinkTo(['Work'], 'Adds the text to this existing work, instead of creating a work.') workId?:
    string | null;
}

type ConvertedText = Omit<NewTextInput, 'authors' | 'translators'> &
  Partial<Record<'authors' | 'translators', Rows['contributions'][] | null>>;

/** Resolves to the id of the new expression. It sets no visibility, so that the text of a hidden book is hidden until cited. */
export async function createText(input: NewTextInput, editing: Editing, path: string[]): Promise<string> {
  refuseBesideLink(input, 'workId', ['authors', 'form'], path);
  const { unitOfWork } = editing;
  const { title, authors, translators, language, form, workId } = (await convertInput(
    input,
    editing,
    path,
  )) as ConvertedText;
  const originalLanguage = translators?.length ? null : language;
  return unitOfWork.create('Expression', {
    workId:
      workId ?? unitOfWork.create('Work', { title, form, originalLanguage, contributions: authors ?? [] }).id,
    title,
    language,
    contributions: translators ?? [],
  }).id;
}
