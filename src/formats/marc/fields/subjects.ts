// Subject headings, genres and uncontrolled terms (6XX). A subdivision is a narrower term.
import { LONGEST_TAG, TAG_SEPARATOR } from '../../../values/tags';
import { type DataField, type MarcRecord, textOf, valuesOf } from '../record';
import { inAnyScript } from './other-scripts';
import { bare } from './punctuation';

/**
 * Joins the parts of a heading into a path. Colons inside a part, as in a meeting's name, are replaced, or they
 * would split it.
 */
function pathOf(names: string[]): string {
  const terms = names.map((name) => bare(name).replace(/ ?: /g, ', ')).filter(Boolean);
  return terms.join(TAG_SEPARATOR).slice(0, LONGEST_TAG).toWellFormed();
}

export function headingOf(field: DataField): string {
  const titleAt = field.subfields.findIndex(({ code }) => code === 't');
  const [name, title] =
    titleAt < 0 ? [field.subfields, []] : [field.subfields.slice(0, titleAt), field.subfields.slice(titleAt)];
  return pathOf([
    textOf({ ...field, subfields: name }, 'abcdnpq'),
    textOf({ ...field, subfields: title }, 'tnp'),
    ...valuesOf(field, 'vxyz'),
  ]);
}

export function subjectsOf(record: MarcRecord): { subjects: string[]; genres: string[]; keywords: string[] } {
  const headings = (...tags: string[]): string[] =>
    inAnyScript(record, ...tags)
      .map(headingOf)
      .filter(Boolean);
  return {
    subjects: headings('600', '610', '611', '630', '647', '648', '650', '651'),
    genres: headings('655'),
    keywords: inAnyScript(record, '653')
      .flatMap((field) => valuesOf(field, 'a'))
      .map((term) => pathOf(term.split(TAG_SEPARATOR)))
      .filter(Boolean),
  };
}
