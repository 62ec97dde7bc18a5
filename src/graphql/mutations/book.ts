import { InputType } from 'type-graphql';
import type { Fields, Rows } from '../../catalogue/records/states';
import { Manifestation } from '../../entities/library/manifestation';
import { Role } from '../../values/roles';
import { UserRole } from '../../values/user-roles';
import { WorkForm } from '../../values/works';
import { BookCopyInput, copyFields } from '../inputs/book-copy';
import { type CreditInput, Credits } from '../inputs/contribution-rows';
import {
  convertInput,
  DateText,
  Language,
  LinkTo,
  Nested,
  NonBlankLine,
  Plain,
  refuseBesideLink,
} from '../inputs/fields';
import { ManifestationFields } from '../inputs/library';
import { Genres, Subjects } from '../inputs/term-rows';
import { withInput } from './arguments';
import { setFields } from './kind-mutations';
import { editMutation } from './define-mutation';
import type { CustomValueChanges } from '../../catalogue/custom-fields/values';
import type { RecordKind } from '../../entities/records/record-values';

@InputType({
  description:
    'A publication, with the fields of its work and its expression. Its `visibility` applies to each of the three that is new.',
})
class BookCreateInput extends ManifestationFields {
  @NonBlankLine({ presence: 'required', description: 'As printed.' }) title!: string;
  @Language({ description: 'The language of its text.' }) language?: string | null;
  @Credits(Role.AUTHOR, 'The authors of the work, in order.') authors?: CreditInput[] | null;
  @Credits(Role.TRANSLATOR, 'The translators of this text, in order.') translators?: CreditInput[] | null;
  @Credits(Role.PUBLISHER, 'Its publishers, in order.') publishers?: CreditInput[] | null;
  @NonBlankLine({ description: 'For a translation: the title of the work.' }) originalTitle?: string | null;
  @Language({ description: 'For a translation: the language of the work.' }) originalLanguage?: string | null;
  @Plain(WorkForm, { description: 'The form of the work, such as `ANTHOLOGY`.' }) form?: WorkForm;
  @LinkTo(['Work'], 'Adds the new expression to this existing work, instead of creating a work.') workId?:
    string | null;
  @LinkTo(
    ['Expression'],
    'Makes it another edition of this text, instead of creating a work and an expression.',
  )
  expressionId?: string | null;
  @DateText('The date of the work, if it is known.') originalDate?: string | null;
  @Subjects() subjects?: string[] | null;
  @Genres() genres?: string[] | null;
  @Nested(BookCopyInput, 'Adds its first copy.') copy?: BookCopyInput | null;
}

const OF_WORK = [
  'authors',
  'originalTitle',
  'originalLanguage',
  'originalDate',
  'form',
  'subjects',
  'genres',
] as const;
const OF_EXPRESSION = ['workId', 'language', 'translators'] as const;

type ContributionRows = Rows['contributions'][] | null | undefined;

export const bookCreate = editMutation(
  {
    name: 'bookCreate',
    description:
      'Adds a publication with its work, its expression, its authors and its first copy, in one call.',
    role: UserRole.EDITOR,
    args: withInput(BookCreateInput),
    returns: Manifestation,
  },
  async ({ input }, editing) => {
    const { unitOfWork } = editing;
    refuseBesideLink(input, 'expressionId', [...OF_EXPRESSION, ...OF_WORK], ['input']);
    refuseBesideLink(input, 'workId', OF_WORK, ['input']);
    const {
      language,
      authors,
      translators,
      publishers,
      originalTitle,
      originalLanguage,
      form,
      originalDate,
      subjects,
      genres,
      workId,
      expressionId,
      copy,
      customValues = [],
      ...manifestationFields
    } = await convertInput(input, editing, ['input']);
    const { title, visibility } = manifestationFields;
    // A numbered or named edition may be later than the work, so its date is not copied upwards.
    const dating = manifestationFields.edition
      ? {}
      : { date: manifestationFields.date, dateFollowsEditions: true };
    const translated =
      Boolean(originalTitle ?? (translators as ContributionRows)?.length) ||
      (originalLanguage ?? language) !== language;

    const newLevels: RecordKind[] = ['Manifestation'];
    if (!expressionId) newLevels.push('Expression', ...(workId ? [] : (['Work'] as const)));
    /** The values whose fields no lower level has. The others stay in the list, empty, so that an error has the right index. */
    const customValuesOf = (kind: RecordKind): CustomValueChanges =>
      (customValues as CustomValueChanges).map(({ field, rows }) => {
        const level = newLevels.find((one) => field.kinds.includes(one)) ?? 'Manifestation';
        return { field, rows: level === kind ? rows : [] };
      });

    const create = async (kind: 'Work' | 'Expression' | 'Manifestation', fields: Fields): Promise<string> => {
      const draft = unitOfWork.create(kind, {});
      await setFields(unitOfWork, draft, { visibility, customValues: customValuesOf(kind), ...fields });
      return draft.id;
    };
    const work = translated
      ? { title: originalTitle ?? title, originalLanguage }
      : { title, originalLanguage: language, ...dating };
    const statedDating = originalDate ? { date: originalDate, dateFollowsEditions: false } : {};
    const createWork = (): Promise<string> =>
      create('Work', { ...work, ...statedDating, form, subjects, genres, contributions: authors });
    const createExpression = async (): Promise<string> =>
      create('Expression', {
        workId: workId ?? (await createWork()),
        title,
        language,
        ...dating,
        contributions: translators,
      });
    const contributions = [
      ...((manifestationFields.contributions as ContributionRows) ?? []),
      ...((publishers as ContributionRows) ?? []),
    ];
    const manifestationId = await create('Manifestation', {
      ...manifestationFields,
      expressionId: expressionId ?? (await createExpression()),
      contributions,
    });
    // The copy gets no visibility of its own: it is hidden for as long as its book is.
    if (copy)
      await setFields(
        unitOfWork,
        unitOfWork.create('Item', { manifestationId }),
        await copyFields(copy, editing, ['input', 'copy']),
      );
    return manifestationId;
  },
);
