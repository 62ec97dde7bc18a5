// What a publication says of which work it is. A wrong join is worse than a missed one.
import type { WorkEvidence } from '../../entities/imports/source-record';
import type { Credit, Publication } from '../../formats/interchange';
import { EntryType, isInJournal, isPart } from '../../values/entry-types';
import { withoutArticle } from '../../values/filing';
import { isGenericTitle, namesAFreshSet, namesASerial } from '../../values/generic-titles';
import { AgentType } from '../../values/names';
import { comparisonKey, fold, foldedWords, joined } from '../../values/text';
import {
  instalmentIn,
  natureInWords,
  statesTheForm,
  titleKey,
  type TitleParts,
  titleParts,
  withoutAuthor,
  type WorkNature,
} from '../../values/work-titles';

/** Those whose next instalment bears the same title and names, and differs only in its date. */
const RECURRING = [EntryType.PROCEEDINGS, EntryType.MVPROCEEDINGS];

const NATURE_OF_TYPE: Partial<Record<EntryType, WorkNature>> = {
  MOVIE: 'film',
  VIDEO: 'film',
  PERFORMANCE: 'film',
  ARTWORK: 'object',
  IMAGE: 'object',
  MUSIC: 'music',
  REVIEW: 'criticism',
  COMMENTARY: 'criticism',
};

function natureOf({ description, work, credits }: Publication, printed: TitleParts): WorkNature | undefined {
  const nature =
    work?.nature ??
    NATURE_OF_TYPE[description.entryType] ??
    (credits.some(({ relatorCode }) => relatorCode === 'adp')
      ? 'adaptation'
      : natureInWords(printed, description.edition));
  // A reading aloud is the same work as its text.
  return nature === 'sound recording' ? undefined : nature;
}

function scopeOf(
  publication: Publication,
  title: string,
  printed: TitleParts,
  creators: Credit[],
): string | null {
  const { description, chapter, work } = publication;
  const { entryType, volume, number, part, date } = description;
  if (entryType === EntryType.PERIODICAL || description.title === null) return null;
  if (creators.length === 0 && namesASerial(description.title)) return null;
  // Any selection from an author may be called by their name.
  if (creators.some(({ creditedAs }) => fold(creditedAs) === fold(title))) return null;
  const generic = isGenericTitle(title);
  const nature = natureOf(publication, printed);
  // Films and pictures are remade under the same title and names, and two `Selected stories` select differently.
  if (nature === 'film' || nature === 'object') return null;
  if (generic && (nature === 'collection' || nature === 'music')) return null;
  // A person's `Poems` has editions. Their `Introduction`, or a firm's `Annual Report`, is a new one each time.
  const byPerson = creators.some(
    ({ agentType, relatorCode }) => agentType === AgentType.PERSON && relatorCode !== 'edt',
  );
  if (generic && (!byPerson || isPart(entryType) || entryType === EntryType.UNPUBLISHED)) return null;
  const scope = [
    volume,
    number,
    part ?? instalmentIn(printed.subtitle),
    chapter,
    RECURRING.includes(entryType) || namesAFreshSet(title) || (!byPerson && namesASerial(title))
      ? date?.text
      : null,
    // Entries in reference works, and anonymous articles, share their headings.
    isPart(entryType) && (creators.length === 0 || entryType === EntryType.INREFERENCE)
      ? description.hostTitle
      : null,
    creators.length === 0 || generic ? printed.subtitle : null,
    nature,
    work?.distinction,
  ].map((text) => fold(text ?? ''));
  return scope.join('|').replace(/(?<!\|)\|+$/, '');
}

type Said = [about: string, hint: string | null | undefined];

function given(said: Said[]): Record<string, string> | undefined {
  const hints = said.flatMap(([about, hint]) => (hint ? [[about, comparisonKey(hint)] as const] : []));
  return hints.length > 0 ? Object.fromEntries(hints) : undefined;
}

function hintsOf(
  { description, language, isTranslation, credits }: Publication,
  { title, subtitle }: TitleParts,
  creators: Credit[],
): WorkEvidence['hints'] {
  const { entryType, hostTitle, pages, date, places } = description;
  const host = comparisonKey(hostTitle ?? '');
  const isTranslated = isTranslation === true || credits.some(({ relatorCode }) => relatorCode === 'trl');
  return given([
    [
      joined(' ', 'subtitle of', titleKey(title), isTranslated && language),
      subtitle && !statesTheForm(subtitle) ? subtitle : null,
    ],
    // A column keeps its title from issue to issue.
    [`issue of ${host}`, isInJournal(entryType) ? date?.edtf : null],
    ['year in a journal', isInJournal(entryType) ? date?.earliestYear?.toString() : null],
    // Anybody may call a book `Paris`.
    [
      'place',
      creators.length === 0 && foldedWords(withoutArticle(title, language)).length < 2 ? places[0] : null,
    ],
    [`pages in ${host} ${date?.earliestYear ?? ''}`, isPart(entryType) ? pages?.match(/\d+/)?.[0] : null],
  ]);
}

function numbersOf({ series, work }: Publication): WorkEvidence['numbers'] {
  const part = work?.part;
  return given([
    ...[...series, ...(work?.series ?? [])].map(({ name, number }): Said => [
      `in ${titleKey(name)}`,
      number?.replace(/^\p{L}+[. ]+(?=\d)/u, ''),
    ]),
    ['part', part && `${titleKey(part.of)} ${part.number ?? ''}`],
  ]);
}

/** `label` is its title, or what stands in for one. */
export function evidenceOf(publication: Publication, label: string, creators: Credit[]): WorkEvidence {
  const { description, original, work } = publication;
  const part = creators.length > 0 ? work?.part : undefined;
  const names = creators.map(({ creditedAs }) => creditedAs);
  const own = part?.name ?? withoutAuthor(label, names);
  // Beside the name of a part, a uniform title may be that of the whole. On a study, it is that of the subject.
  const isOfAnother = part ?? (work?.nature === 'criticism' && !publication.isTranslation);
  // Under `Stories` or `Works` a catalogue files unlike books together.
  const originalTitle = isOfAnother || isGenericTitle(original.title ?? '') ? null : original.title;
  const printed = titleParts(own, description.subtitle);
  const named = originalTitle === null ? printed : titleParts(originalTitle, null);
  const [printedKey, namedKey] = [titleKey(printed.title), titleKey(named.title)];
  return {
    name: originalTitle ?? own,
    printed: printedKey,
    original: namedKey === printedKey ? undefined : namedKey,
    scope: scopeOf(publication, named.title, printed, creators),
    hints: hintsOf(publication, named, creators),
    numbers: numbersOf(publication),
  };
}
