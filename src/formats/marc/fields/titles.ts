// The title statement (245), and the other titles that find a publication.
import { unique } from '../../../values/collections';
import { isGenericTitle } from '../../../values/generic-titles';
import type { NamedPart } from '../../interchange';
import { type DataField, fieldsOf, type MarcRecord, type Subfield, subfieldsOf, textOf } from '../record';
import { inAnyScript, inOtherScripts } from './other-scripts';
import { bare, NON_FILING, withoutFilingMarks } from './punctuation';

export interface TitleStatement {
  title: string | null;
  subtitle: string | null;
  nonFilingArticle: string | null;
  /** The numbers and names of its parts, which `title` ends with. */
  parts: string;
  /** The last part, if its name could be a title by itself. */
  namedPart?: NamedPart;
  parallelTitles: string[];
  responsibility: string;
  /** It has no title of its own, and lists those of the works in it. */
  listsWorks: boolean;
}

/** Joins a title with the numbers and names of its parts: `A modern comedy. Book 3, Swan song`. */
export function withParts(subfields: Subfield[]): string {
  return subfields.reduce((title, { code, value }, place) => {
    const text = bare(value);
    if (!title || !text) return title || text;
    const comma = 'mr'.includes(code) || ['np', 'mn'].includes(`${subfields[place - 1]?.code ?? ''}${code}`);
    return `${title}${comma ? ',' : /[.?!]$/.test(title) ? '' : '.'} ${text}`;
  }, '');
}

/**
 * The leading article that the second indicator says to skip. MARC counts a diacritic as a character, but a
 * system that stores accented letters whole does not, so both are tried. A count that ends inside a word is ignored.
 */
function nonFilingArticle(field: DataField): string | null {
  const value = textOf(field, 'a');
  const marked = NON_FILING.exec(value);
  if (marked?.index === 0) return withoutFilingMarks(marked[0]).trim() || null;
  const count = Number(field.ind2) || 0;
  if (count === 0) return null;
  const articleIn = (letters: string): string | null => {
    const article = Array.from(letters.slice(0, 2 * count))
      .slice(0, count)
      .join('');
    const isWhole = /[^\p{L}\p{M}\p{N}]$/u.test(article) || letters[article.length] === ' ';
    return isWhole && /\p{L}/u.test(article) && article.length < letters.length
      ? article.normalize('NFC').trim()
      : null;
  };
  return articleIn(value.normalize('NFD')) ?? articleIn(value);
}

export function namedPartIn(field: DataField | undefined): NamedPart | undefined {
  const subfields = subfieldsOf(field, 'anp');
  const last = subfields.pop();
  const name = last?.code === 'p' ? bare(last.value) : '';
  // Several names mean several works, and a generic name such as `Index` or `Poems` is no title by itself.
  if (subfields.length === 0 || isGenericTitle(name) || /[,;] \p{Lu}/u.test(name)) return undefined;
  return { name, of: bare(subfields[0]?.value ?? ''), number: /\d+/.exec(textOf(field, 'n'))?.[0] ?? null };
}

/** German catalogues call the book itself the main volume if a booklet goes with it. */
const MAIN_VOLUME = /^\[?Hauptb(?:an)?d\W*$/;

function statementIn(field: DataField): TitleStatement {
  const remainderAt = field.subfields.findIndex(({ code }) => code === 'b');
  const remainder = textOf(field, 'b');
  // `=` marks the rest as a parallel title, and `;` as a further work. The sign may end the previous subfield or
  // start this one.
  const written = /^[=;＝；؛]/.exec(remainder)?.[0] ?? field.subfields[remainderAt - 1]?.value.slice(-1);
  const sign = written?.normalize('NFKC').replace('؛', ';');
  const [rest = '', ...parallelTitles] = (sign === '=' ? ` = ${bare(remainder)}` : remainder)
    .split(/ = |\s＝/)
    .map(bare);
  const proper = withParts(subfieldsOf(field, textOf(field, 'a') ? 'anp' : 'knp'));
  const listsWorks = sign === ';' && /^(?:;|and\b|\P{Ll})/u.test(remainder) && rest !== '';
  return {
    title: (listsWorks ? `${proper} ; ${rest}` : proper || rest) || null,
    subtitle: (!listsWorks && proper && rest) || null,
    nonFilingArticle: nonFilingArticle(field),
    parts: withParts(subfieldsOf(field, 'np').filter(({ value }) => !MAIN_VOLUME.test(value))),
    namedPart: namedPartIn(field),
    parallelTitles,
    responsibility: bare(textOf(field, 'c')),
    listsWorks: listsWorks || / ; (?:\p{Lu}|\[?and\b|&)/u.test(proper),
  };
}

const NO_FIELD: DataField = { tag: '245', ind1: ' ', ind2: ' ', subfields: [] };

export function titlesOf(record: MarcRecord): TitleStatement {
  const [field = NO_FIELD, ...others] = inAnyScript(record, '245');
  const statement = statementIn(field);
  const variants = [
    ...fieldsOf(record, '242', '246', '247'),
    ...inOtherScripts(record, '130', '240', '242', '243', '246', '247'),
  ];
  const titles = [...others, ...variants]
    .map(statementIn)
    .flatMap(({ title, subtitle, parallelTitles }) => [
      [title, subtitle].filter(Boolean).join(': '),
      ...parallelTitles,
    ]);
  return {
    ...statement,
    parallelTitles: unique([...titles, ...statement.parallelTitles]).filter(
      (title) => title && title !== statement.title,
    ),
  };
}
