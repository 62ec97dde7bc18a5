// Finds the title and the author in a line of a table of contents, such as `v. 2. The mask / Robert W. Chambers (3:10)`.
import { isGenericTitle } from './generic-titles';
import { fold } from './text';
import { statesTheForm } from './work-titles';

export interface ContentsLine {
  title: string;
  author?: string;
  /** It says when the text first came out, as no line for a chapter does. */
  isReprint: boolean;
}

const LABEL =
  /^(?:contents|includes|contains|innhold|inneh[åa]ll|indhold|inhalt|enth[äa]lt|contiene|contient|réunit|sisältö|sisällys|содержание)\b[^:]{0,20}: */iu;
const NUMBER =
  /^(?:\[?(?:v|vol|volume|bd|band|t|tome|pt|part|bk|book|disc|cd|side|no)\.? ?(?:\d+|[ivx]+|one|two|three|four)\]?[.:,]? +|\d{1,3}[.)] +|[IVX]{1,5}\. +)+/i;
const FIRST_PRINTING =
  /[.,:;]? *[([]?(?:originally (?:published|publ|printed)|first published|1\. utg|originaltit|tit\. orig|opprinnelig).*/iu;
const TIMES_AND_YEARS = /(?: *[([][\d\s:.,'"’-]*(?:min\.?)?[)\]]| *© ?\d{4})+\.?$/;
const PAGES = /(?:,? +\(?pp?\. ?\d+(?:-\d+)?\)?| ?(?:\.{3,}|…) ?\d+)\.?$/;
const RESPONSIBILITY = /^(.+?)(?: \/ *|, by )(.+)$/s;

/** What surrounds the works in a book. */
const PARATEXT =
  /^(?:an? |the |editor s |author s |publisher s |translator s |general |critical |explanatory |textual |biographical |suggestions for |select |selected )*(?:introduct|preface|foreword|afterword|appendi|acknowledg|notes?\b|chronology|bibliograph|further reading|glossary|index|about the|contents|list of|chapter|chapitre|kapitel|track|act \w+$|scene|part \w+$|book \w+$|criticism|contexts?$|backgrounds?|sources$|text of|texts? and|selections? from|from |extracts?\b|excerpts?\b|vorwort|nachwort|einleitung|forord|etterord|innledning|prologo|prefacio|postface|\d+ )|\b(?:extract|excerpt)s?(?: from|$)/;

const LONGEST_TITLE = 120;

/** The first name of a statement such as `by N. Hawthorne ; illustrated by …`. Undefined if it names no author. */
export function authorIn(responsibility: string): string | undefined {
  const [first = ''] = responsibility
    .replace(/^(?:(?:written )?(?:by|von|par|av|di|de) )?(?:(?:sir|dame|dr\.?|rev\.?) (?=\S+ ))?/i, '')
    .split(/ ?; |, | (?:and|&|und|et|og) | [([]/);
  const name = first.replace(/(?<=\p{L}{2})\.$/u, '').trim();
  return /^\p{Lu}\S*(?: \S+){0,3} \p{Lu}\S+$/u.test(name) && !/ by /.test(name) ? name : undefined;
}

/** Undefined for a line that names no work: a preface, a chapter or an extract, or a title that many works have. */
export function readContentsLine(line: string): ContentsLine | undefined {
  const text = line
    .replace(LABEL, '')
    .replace(NUMBER, '')
    .replace(FIRST_PRINTING, '')
    .replace(PAGES, '')
    .replace(TIMES_AND_YEARS, '');
  const [, named = text, responsibility] = RESPONSIBILITY.exec(text) ?? [];
  const [proper = '', form] = named.split(' : ');
  const title = (form && statesTheForm(form) ? proper : named)
    .replace(TIMES_AND_YEARS, '')
    .replace(/(?<!\.|\P{L}\p{L})[.,;:]+$/u, '')
    .trim();
  const author = responsibility && authorIn(responsibility);
  const isUnclear =
    title.length > LONGEST_TITLE || title.includes(' ; ') || (responsibility !== undefined && !author);
  if (isUnclear || !/\p{L}/u.test(title) || isGenericTitle(title) || PARATEXT.test(fold(title)))
    return undefined;
  return { title, author, isReprint: FIRST_PRINTING.test(line) };
}

const SEVERAL_WORKS =
  /\b(?:stories|tales|novels|novellas|novelettes|plays|comedies|satires|sketches|mysteries|thrillers|cases|omnibus|anthology|trilog\w+|quartet|quintet|collected|collection|writings|works|erzahlungen|novellen|romane|geschichten|noveller|romaner|fortellinger|skuespill|novelleja|nouvelles|romans|recits|contes|relatos|cuentos|novelas|obras|racconti|romanzi|verhalen|rasskazy|povesti)\b|рассказы|повести|романы|пьесы/;

/** Whether a title or a genre says that a book holds several works. */
export const speaksOfSeveralWorks = (text: string): boolean => SEVERAL_WORKS.test(fold(text));
