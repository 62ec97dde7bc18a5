// Maps a MARC 21 record to a publication. Each group of fields has a file in fields/, and docs/marc.md has the
// same as a table.
import type { Warn } from '../../values/errors';
import { publicationOf } from '../blank-publication';
import type { Publication } from '../interchange';
import { containedWorksOf } from './fields/contained-works';
import { contentsOf } from './fields/contents';
import { dateOf } from './fields/dates';
import { copiesOf } from './fields/holdings';
import { identifiersOf } from './fields/identifiers';
import { imprintOf } from './fields/imprint';
import { languagesOf } from './fields/languages';
import { formOf, materialOf } from './fields/material';
import { creditsOf } from './fields/names';
import { distinctionOf, holdsSeveralWorks, natureOf } from './fields/nature';
import { notesOf } from './fields/notes';
import { otherScriptNotes } from './fields/other-scripts';
import { bare } from './fields/punctuation';
import { relatedWorksOf } from './fields/related-works';
import { seriesOf } from './fields/series';
import { subjectsOf } from './fields/subjects';
import { namedPartIn, titlesOf } from './fields/titles';
import { hiddenNamesIn, isSuppressed } from './fields/visibility';
import { hasUniformTitle, uniformTitleField, workIdentifiersOf, workTitleOf } from './fields/work-title';
import { fieldsOf, type MarcRecord, textOf } from './record';

export function publicationIn(record: MarcRecord, addedOn: string | null, warn: Warn): Publication {
  const titles = titlesOf(record);
  const { title, subtitle, nonFilingArticle, parallelTitles, responsibility } = titles;
  if (title === null) warn("It has no title in field 245, or in UNIMARC's 200.");
  const { language, original, isTranslation } = languagesOf(record);
  const workTitle = workTitleOf(record, titles, language);
  const isNamed = hasUniformTitle(record, titles);
  const credits = creditsOf(record, responsibility, isTranslation);
  const nature = natureOf(record, titles, credits);
  const part = namedPartIn(uniformTitleField(record)) ?? titles.namedPart;
  const imprint = imprintOf(record);
  const { subjects, genres, keywords } = subjectsOf(record);
  const contents = contentsOf(record);
  const isCollection = holdsSeveralWorks(record);
  // What an adaptation or a film holds are not the works that its contents name.
  const isDerived = nature === 'adaptation' || nature === 'film';
  const references = [
    ...(isDerived ? [] : containedWorksOf(record, titles, contents, isCollection || nature === 'collection')),
    ...relatedWorksOf(record, titles, nature),
  ];
  const notes = {
    responsibility,
    extent: textOf(fieldsOf(record, '300')[0], 'abcef'),
    // The contents are also kept as a note, because search indexes notes and not tables of contents.
    contents: contents.join(' -- '),
    // A named part gives its own name to its work, since the original title may be that of the whole.
    'original title': part && isTranslation && workTitle,
  };
  return publicationOf(
    {
      title,
      subtitle,
      nonFilingArticle,
      shortLabel: title === null ? (workTitle ?? parallelTitles[0] ?? null) : null,
      edition: bare(textOf(fieldsOf(record, '250')[0], 'a')) || null,
      places: imprint.places,
      date: dateOf(record, imprint.dates, warn),
      addedOn,
      identifiers: identifiersOf(record, warn),
      ...materialOf(record, warn),
      ...notesOf(record),
    },
    {
      language,
      original: { title: workTitle, language: original, date: null },
      isTranslation,
      credits: [...credits, ...imprint.credits],
      series: seriesOf(record),
      keywords,
      copies: copiesOf(record),
      parallelTitles,
      contents,
      references,
      notes: [
        ...Object.entries(notes).flatMap(([noteType, text]) => (text ? [{ noteType, text }] : [])),
        ...otherScriptNotes(record).map((text) => ({ noteType: 'other-script', text })),
      ],
      work: {
        subjects,
        genres,
        form: formOf(record),
        nature,
        part,
        distinction: distinctionOf(record, titles, nature, workTitle !== null && !part, credits),
        hasUniformTitle: isNamed,
        identifiers: isNamed ? workIdentifiersOf(record) : [],
        isCollection,
      },
      ...(isSuppressed(record, warn) && { isHidden: true }),
      ...hiddenNamesIn(record),
    },
  );
}
