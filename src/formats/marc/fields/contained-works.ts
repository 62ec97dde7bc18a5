// Finds the works that a publication holds: in its analytical entries, or else in its contents note or its title.
import { type ContentsLine, readContentsLine, speaksOfSeveralWorks } from '../../../values/contents-lines';
import { fold } from '../../../values/text';
import type { WorkReference } from '../../../values/work-references';
import { keyOfMainTitle, namesOneWork } from '../../../values/work-titles';
import { originIdOf } from '../keys';
import { controlField, type DataField, fieldsOf, type MarcRecord, textOf, valuesIn } from '../record';
import { analyticalEntries } from './contents';
import { bare } from './punctuation';
import { mainAuthorOf, personNamed, workNamedIn } from './referenced-works';
import type { TitleStatement } from './titles';

type Lines = (ContentsLine | undefined)[];

/** No novel has chapters as long as this. */
const FEWEST_PAGES_OF_A_NOVEL = 100;

const lineWith = (lines: Lines, title: string): number =>
  lines.findIndex((line) => line && keyOfMainTitle(line.title) === keyOfMainTitle(title));

/** The number that $8 gives to the fields which describe one of the works. */
const linkOf = (field: DataField): string => textOf(field, '8').replace(/[\\/].*/, '');

function fromAddedEntries(record: MarcRecord, titles: TitleStatement, lines: Lines): WorkReference[] {
  const titlePage = fold(`${titles.title ?? ''} ${titles.subtitle ?? ''} ${titles.responsibility}`);
  // Older records do not mark an entry as analytical. It is one if the book lists that title among others.
  const isListed = (title: string): boolean =>
    lineWith(lines, title) >= 0 || (titles.listsWorks && titlePage.includes(fold(title)));
  const references = fieldsOf(record, '700', '710').flatMap((field): WorkReference[] => {
    const work = workNamedIn(field);
    const relation = fold(textOf(field, 'i'));
    const isExtract = /select|extract|excerpt|ausz|utdrag/.test(fold(textOf(field, 'k')));
    if (!work || isExtract) return [];
    if (
      relation
        ? !/^(?:contain|enthalt|inneholder|contient)/.test(relation)
        : field.ind2 !== '2' && !isListed(work.title)
    )
      return [];
    const printed = fieldsOf(record, '740').find((other) => linkOf(field) && linkOf(other) === linkOf(field));
    const printedTitle = printed && bare(textOf(printed, 'a'));
    const line = [printedTitle ?? '', work.title]
      .map((title) => lineWith(lines, title))
      .find((index) => index >= 0);
    return [
      {
        type: 'CONTAINS',
        ...work,
        printedTitle,
        line,
        reason: 'The source has an entry for it as a work in this publication.',
      },
    ];
  });
  // A translation's note and its entries name the same works in two languages, mostly in the same order.
  const open = lines.flatMap((line, index) =>
    line && !references.some((one) => one.line === index) ? index : [],
  );
  const unplaced = references.filter(({ line }) => line === undefined);
  const [only] = unplaced;
  if (only && unplaced.length === 1 && open.length === 1)
    Object.assign(only, { line: open[0], printedTitle: lines[open[0] ?? 0]?.title });
  return references;
}

/** Whether the lines of the contents are works, and not the chapters of one. */
function listsWorks(
  record: MarcRecord,
  titles: TitleStatement,
  lines: ContentsLine[],
  isCollection: boolean,
): boolean {
  const form = /^.{6}[at]/.test(record.leader) ? controlField(record, '008').charAt(33) : '';
  const genres = fieldsOf(record, '650', '655').map((field) => textOf(field, 'av'));
  const isFiction = /[1fjdm]/.test(form) || genres.some((genre) => /fiction|stories|drama/i.test(genre));
  const ownKey = keyOfMainTitle(titles.title?.replace(/,? (?:and|with) other .*/i, '') ?? '');
  const pageCount = Number(/(\d+) (?:p|s)/i.exec(valuesIn(record, '300', 'a').join())?.[1]);
  // An export of ours has an entry for each line that is a work.
  if (form === 'p' || originIdOf(record) || (namesOneWork(titles.subtitle ?? '') && !isCollection))
    return false;
  return (
    isCollection ||
    form === 'j' ||
    analyticalEntries(record).length > 0 ||
    genres.some((genre) => /^short stories/i.test(genre)) ||
    lines.some(({ isReprint }) => isReprint) ||
    (form !== '0' && speaksOfSeveralWorks(`${titles.title ?? ''} ${titles.subtitle ?? ''}`)) ||
    (isFiction &&
      (pageCount >= FEWEST_PAGES_OF_A_NOVEL * lines.length ||
        lines.some(({ title, author }) => author ?? keyOfMainTitle(title) === ownKey)))
  );
}

function fromLines(record: MarcRecord, lines: Lines, isCertain: boolean, reason: string): WorkReference[] {
  const mainAuthor = mainAuthorOf(record);
  // The names in a list of tracks are mostly those of the performers.
  const isRecording = record.leader.charAt(6) === 'j';
  const hasOtherAuthors = fieldsOf(record, '700').some(
    (field) => !textOf(field, 't') && /^(?:aut|joint author|author)/.test(textOf(field, '4e')),
  );
  return lines.flatMap((line, index): WorkReference[] => {
    const author = line?.author ? personNamed(line.author) : mainAuthor;
    if (!line || !author) return [];
    const isGuess = !isCertain || (line.author ? isRecording : hasOtherAuthors);
    return [{ type: 'CONTAINS', title: line.title, author, line: index, isGuess, reason }];
  });
}

export function containedWorksOf(
  record: MarcRecord,
  titles: TitleStatement,
  contents: string[],
  isCollection: boolean,
): WorkReference[] {
  const lines = contents.map(readContentsLine);
  const entered = fromAddedEntries(record, titles, lines);
  const isOwnWork =
    entered.length === 1 &&
    lines.length < 2 &&
    !titles.listsWorks &&
    entered[0]?.author.name === mainAuthorOf(record)?.name;
  if (entered.length > 1) return entered;

  const named = lines.filter((line) => line !== undefined);
  const noted =
    named.length > 1
      ? fromLines(
          record,
          lines,
          listsWorks(record, titles, named, isCollection),
          'The contents note lists its title.',
        )
      : [];
  const onTitlePage =
    `${titles.title ?? ''}${titles.subtitle?.includes(' ; ') ? ` ; ${titles.subtitle}` : ''}`
      .split(' ; ')
      .map((title) => readContentsLine(title.replace(/^\[?(?:and|und|et|og|y|&)\]?,? /, '')));
  const titled =
    titles.listsWorks && noted.length === 0
      ? fromLines(record, onTitlePage, true, 'The title page names it beside other works.').map((one) => ({
          ...one,
          line: undefined,
        }))
      : [];
  const isEntered = ({ title }: WorkReference): boolean =>
    entered.some((one) => keyOfMainTitle(one.title) === keyOfMainTitle(title));
  return [...(isOwnWork ? [] : entered), ...[...noted, ...titled].filter((one) => !isEntered(one))];
}
