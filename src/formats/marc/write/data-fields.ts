// The MARC 21 data fields (010 to 942) of a publication.
import { compareText } from '../../../values/collections';
import { EntryType, isPart, numberingOf } from '../../../values/entry-types';
import { withoutArticle } from '../../../values/filing';
import { plainText } from '../../../values/html';
import { barcodeAmong } from '../../../values/identifiers';
import { Role } from '../../../values/roles';
import { tagNames } from '../../../values/tags';
import type { ExportedCopy, ExportedPublication } from '../../exported';
import { creditsWithRole, hiddenNamesOf, hostTitleOf, originalOf, titleOf } from '../../exported-facts';
import { field, repeated } from '../field';
import { HIDDEN_MARK, HIDDEN_NAME_TAG } from '../fields/visibility';
import type { DataField } from '../record';
import { withinFieldLimit } from './field-lengths';
import { identifierField } from './identifiers';
import { languageCode } from './language-codes';
import { containedWorkFields, nameFields } from './names';

/** These notes go into 245, 300 and 505, and all others into 500. */
const NOTES_WITH_OWN_FIELD = ['responsibility', 'extent', 'contents'];

const noteOf = ({ notes }: ExportedPublication, type: string): string | undefined =>
  notes.find(({ noteType }) => noteType === type)?.text;

/**
 * How many leading characters to skip in sorting. They are counted as they are written, where an accented letter is one
 * character. An indicator is one digit, so more than 9 gives 0.
 */
function nonFilingIndicator(title: string, language: string | null, article?: string | null): number {
  const count = Array.from(title).length - Array.from(withoutArticle(title, language, article)).length;
  return count > 9 ? 0 : count;
}

function titleFields(record: ExportedPublication, hasMainEntry: boolean): DataField[] {
  const { description, language, work, series } = record;
  const title = titleOf(record) ?? record.label;
  const original = originalOf(record).title;
  const skipped = nonFilingIndicator(original ?? '', work.language);
  return [
    ...(hasMainEntry
      ? field('240', `1${skipped}`, ['a', original])
      : field('130', `${skipped} `, ['a', original])),
    ...field(
      '245',
      `${Number(hasMainEntry || original !== null)}${nonFilingIndicator(title, language, description.nonFilingArticle)}`,
      ['a', title],
      ['n', numberingOf({ ...description, series })],
      ['b', description.subtitle],
      ['c', noteOf(record, 'responsibility')],
    ),
    ...record.alternativeTitles.flatMap((other) => field('246', '3 ', ['a', other])),
  ];
}

function imprintFields(record: ExportedPublication): DataField[] {
  const { edition, places, date, pageCount, volumeCount } = record.description;
  const names = (role: Role): [string, string][] =>
    creditsWithRole(record, role).map(({ printed }) => ['b', printed.name]);
  const extent = volumeCount ? `${volumeCount} volumes` : pageCount !== null && `${pageCount} pages`;
  return [
    ...field('250', '  ', ['a', edition]),
    ...field('264', ' 1', ...repeated('a', places), ...names(Role.PUBLISHER), ['c', date?.text]),
    ...field('264', ' 3', ...names(Role.PRINTER)),
    ...field('300', '  ', ['a', noteOf(record, 'extent') ?? extent]),
    ...field('490', '0 ', ['a', record.description.setTitle]),
    ...[...record.series, ...record.work.series].flatMap(({ name, number }) =>
      field('490', '0 ', ['a', name], ['v', number]),
    ),
  ];
}

function noteFields({ description, notes, contents }: ExportedPublication): DataField[] {
  const { information, degree, institution, rights } = description;
  const others = notes
    .filter(({ noteType }) => !NOTES_WITH_OWN_FIELD.includes(noteType))
    .map(({ text }) => text);
  return [
    ...[...(information?.split('\n\n') ?? []), ...others].flatMap((text) => field('500', '  ', ['a', text])),
    ...(description.entryType === EntryType.THESIS
      ? field('502', '  ', ['b', degree], ['c', institution])
      : []),
    ...field('505', '0 ', ['a', contents.join(' -- ')]),
    ...plainText(description.description ?? '')
      .split('\n')
      .flatMap((text) => field('520', '  ', ['a', text])),
    ...field('540', '  ', ['a', rights]),
  ];
}

/** The second indicator, 4, says that the vocabulary is not named. */
function subjectFields({ work, keywords }: ExportedPublication): DataField[] {
  const headings = (tag: string, paths: string[]): DataField[] =>
    paths
      .map(tagNames)
      .flatMap(([top, ...narrower]) => field(tag, ' 4', ['a', top], ...repeated('x', narrower)));
  return [
    ...headings('650', work.subjects),
    ...keywords.flatMap((keyword) => field('653', '  ', ['a', keyword])),
    ...headings('655', work.genres),
  ];
}

function hostField(record: ExportedPublication): DataField[] {
  const { entryType, volume, number, pages } = record.description;
  const title = hostTitleOf(record);
  const numbering = isPart(entryType) ? [volume && `vol. ${volume}`, number && `no. ${number}`] : [];
  const location = [...numbering, pages && `p. ${pages}`].filter(Boolean).join(', ');
  return title ? field('773', '0 ', ['t', title], ['g', location], ['w', record.host?.id]) : [];
}

function locationFields({ copies, description, url, isPublic }: ExportedPublication): DataField[] {
  // A copy of a public record is also hidden if the part of the archive that it lies in is.
  const isHidden = (copy: ExportedCopy): boolean =>
    copy.visibility === 'HIDDEN' || (isPublic && !copy.isPublic);
  const marked = (copy: ExportedCopy, fields: DataField[]): DataField[] =>
    isHidden(copy)
      ? fields.map((each) => ({ ...each, subfields: [...each.subfields, { code: 'x', value: HIDDEN_MARK }] }))
      : fields;
  return [
    ...copies.flatMap((copy) =>
      marked(
        copy,
        field(
          '852',
          '  ',
          ['a', copy.holdingInstitution],
          ['c', copy.location],
          ['e', copy.city],
          ['h', copy.shelfMark],
          ['p', barcodeAmong(copy.identifiers)],
        ),
      ),
    ),
    ...description.urls.flatMap((link) => field('856', '4 ', ['u', link])),
    ...copies.flatMap((copy) =>
      copy.file?.openAccess
        ? marked(copy, field('856', '40', ['u', copy.file.url], ['q', copy.file.mediaType]))
        : [],
    ),
    ...field('856', '42', ['3', 'Catalogue record'], ['u', url]),
  ];
}

export function dataFieldsOf(record: ExportedPublication): DataField[] {
  const names = nameFields(record);
  const original = languageCode(originalOf(record).language);
  return [
    ...record.description.identifiers.flatMap(identifierField),
    ...(original ? field('041', '1 ', ['a', languageCode(record.language)], ['h', original]) : []),
    ...names,
    ...titleFields(
      record,
      names.some(({ tag }) => tag.startsWith('1')),
    ),
    ...imprintFields(record),
    ...noteFields(record),
    ...subjectFields(record),
    ...containedWorkFields(record),
    ...hostField(record),
    ...locationFields(record),
    // MARC 21 has no way to say that a record is hidden, so this is Koha's.
    ...field('942', '  ', ['n', !record.isPublic && '1']),
    ...hiddenNamesOf(record).flatMap((name) => field(HIDDEN_NAME_TAG, '  ', ['a', name], ['x', HIDDEN_MARK])),
  ]
    .flatMap(withinFieldLimit)
    .sort((a, b) => compareText(a.tag, b.tag));
}
