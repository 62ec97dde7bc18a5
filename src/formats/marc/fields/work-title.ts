// The title of the work: a uniform title (130, 240), or else the title of a translation's original.
import { withoutArticle } from '../../../values/filing';
import { fold } from '../../../values/text';
import {
  type DataField,
  fieldsOf,
  type MarcRecord,
  subfieldsOf,
  textOf,
  valuesIn,
  valuesOf,
} from '../record';
import { bare } from './punctuation';
import { type TitleStatement, withParts } from './titles';

/**
 * Collective uniform titles, such as `Works` or `Selections`, in folded form. They are given to books with
 * different contents, so they name no work.
 */
const COLLECTIVE = new RegExp(
  `^(?:(?:complete|collected|selected|smaller|prose|poetical|dramatic|two or more) )?(?:${`works selections collections
    novels stories short.stories tales poems plays essays speeches correspondence letters fiction prose songs
    laws.etc treaties.etc oeuvres romans nouvelles contes poesies theatre werke romane erzahlungen gedichte sammlung
    teilsammlung obras novelas cuentos teatro opere verker verk romaner noveller dikt skuespill utvalg urval auswahl`
    .split(/\s+/)
    .join('|')})(?: selections)?$`,
);
const SELECTION = /select|selecc|collection|samling|auswahl|ausz|utvalg|urval|extra[ic]t|choix/;
/** The British Library's heading for any one work of an author. */
const ANY_WORK = /^single works?$/;

const TRANSLATION_OF =
  /translation of|original ?tit|tit\w{0,20} orig|tyt\w{0,20} oryg|oversettelse av|ubersetzung von|traduc\w{1,20} de/;

export const uniformTitleField = (record: MarcRecord): DataField | undefined =>
  fieldsOf(record, '130', '240', '243')[0];

export function namesACollection(uniform: DataField | undefined): boolean {
  return (
    uniform?.tag === '243' ||
    COLLECTIVE.test(fold(textOf(uniform, 'a').replace(/(?: [[(]|\. ).*/, ''))) ||
    SELECTION.test(fold(textOf(uniform, 'k')))
  );
}

/**
 * Whether the book holds several works and has no title for the whole. It then has the uniform title of its first
 * work, and added entries for the others.
 */
export function lacksCollectiveTitle(
  record: MarcRecord,
  { title, subtitle, listsWorks, responsibility }: TitleStatement,
): boolean {
  const first = fold(textOf(uniformTitleField(record), 'a'));
  if (listsWorks || first === '') return listsWorks;
  const printed = fold(`${title ?? ''} ${subtitle ?? ''}`).split(' ');
  const others = fieldsOf(record, '240', '700').filter((field) => {
    const other = fold(textOf(field, field.tag === '240' ? 'a' : 't'));
    // A title page often shortens a title from the front.
    const isInside =
      field.tag === '240' || field.ind2 === '2' || printed.includes(other.split(' ').at(-1) ?? '');
    return isInside && !first.includes(other) && !other.includes(first);
  });
  // The titles of other authors' works follow the first author's name.
  return others.length === 1 || (others.length > 1 && responsibility.includes(' / '));
}

/**
 * The titles of a translation's originals, from the first kind of field that has any. Several mean that several
 * works were translated.
 */
export function originalTitles(record: MarcRecord): string[] {
  const labelled = (tags: string[], code: string): string[] =>
    fieldsOf(record, ...tags)
      .filter((field) => TRANSLATION_OF.test(fold(textOf(field, 'i'))))
      .map((field) => textOf(field, code));
  // The National Library of Spain has this note in 594.
  const noted = ['500', '594']
    .flatMap((tag) => valuesIn(record, tag, 'a'))
    .flatMap((note) => {
      const [, label = '', title = ''] = /^([^:]{5,25}): ?(.+)/.exec(note) ?? [];
      return TRANSLATION_OF.test(fold(label)) ? [title.split(/ \/ |\. - /)[0] ?? ''] : [];
    });
  // Some catalogues enter a translation's original as the only work in it, with the language after the title.
  const entered = fieldsOf(record, '700').filter((field) => textOf(field, 't'));
  const isOriginal = (field: DataField): boolean =>
    entered.length === 1 &&
    textOf(field, 'lg') !== '' &&
    !textOf(field, 'iknp') &&
    bare(textOf(field, 'a')) === bare(valuesIn(record, '100', 'a')[0] ?? '');
  const kinds = [
    valuesIn(record, '765', 't'),
    labelled(['246', '730'], 'a'),
    labelled(['700'], 't'),
    noted,
    entered.filter(isOriginal).map((field) => textOf(field, 't')),
  ];
  return kinds.map((titles) => titles.map(bare).filter(Boolean)).find(({ length }) => length > 0) ?? [];
}

/** Whether the cataloguer has said which work this is. A collective title stands for many different books. */
export function hasUniformTitle(record: MarcRecord, titles: TitleStatement): boolean {
  const uniform = uniformTitleField(record);
  const title = fold(textOf(uniform, 'a'));
  return (
    title !== '' &&
    !ANY_WORK.test(title) &&
    !namesACollection(uniform) &&
    !lacksCollectiveTitle(record, titles)
  );
}

/** Only some catalogues add it. Films are told apart by their directors instead. */
const FILM_QUALIFIER = / \((?:motion picture|film|television program)[^()]*\)?/i;

/** The title of the work. Null if it is the same as the printed title. */
export function workTitleOf(
  record: MarcRecord,
  titles: TitleStatement,
  language: string | null,
): string | null {
  if (lacksCollectiveTitle(record, titles)) return null;
  const { title, nonFilingArticle } = titles;
  const uniform = uniformTitleField(record);
  const originals = originalTitles(record);
  const workTitle =
    (hasUniformTitle(record, titles) &&
      withParts(subfieldsOf(uniform, 'amnpr')).replace(FILM_QUALIFIER, '')) ||
    (originals.length === 1 ? originals[0] : null);
  // Most catalogues leave the article out of a uniform title.
  const printed = [title ?? '', withoutArticle(title ?? '', language, nonFilingArticle)].map(fold);
  return workTitle && !printed.includes(fold(workTitle)) ? workTitle : null;
}

/** The addresses that the uniform title gives for its work. */
export function workIdentifiersOf(record: MarcRecord): string[] {
  return valuesOf(uniformTitleField(record), '01')
    .filter((value) => /^(?:https?:\/\/|\([\w-]+\))\S+$/.test(value))
    .map((value) => value.replace(/^https?:\/\/(?:www\.)?|[/.]$/g, ''));
}
