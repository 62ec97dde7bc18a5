// Finds the role of a named person: from a relator code ($4), a term ($e), or the statement of responsibility.
import { present, unique } from '../../../values/collections';
import { fold } from '../../../values/text';
import { type DataField, textOf, valuesOf } from '../record';

/**
 * For each relator code, the starts of the words that mean it, in the commonest cataloguing languages. The more
 * specific come first.
 */
const WORDINGS = Object.entries({
  fmo: 'former owner|owner|donor|vorbesitz|ancien possesseur',
  aus: 'screenwrit|screenplay|author of screenplay|guionista|drehbuch|scenari|kasikirjoit',
  adp: 'adapt|retold|dramati[sz]|bearb',
  abr: 'abridge',
  trl: 'transl|tr$|trans$|trad(?:u|$| )|ubers|ubertr|overs|omsett|vertaal|tl$|tlum|przel|kaant|suom|perev|перев',
  ill: 'illus|ilustr|ill$|il$|drawings|pictures by|kuvit',
  edt: 'edit(?:or|ed|eur|e par)|eds?$|hrsg|herausg|red$|redakt|redig|a cura',
  com: 'compil|murattib|comp$|selected by',
  aui: 'introd|foreword|preface|vorwort|forord|prolog',
  aft: 'afterword|nachwort|postface|etterord',
  cwt: 'comment|annotat|notes by',
  nrt: 'narrat|read by|reader|erzahler|sprecher|innle',
  cmp: 'compos|music by|kompon|saveltaj',
  lbt: 'librett',
  lyr: 'lyric',
  cng: 'cinematogr|director of photo|director de foto',
  pht: 'photogr|fotogr',
  drt: 'direct(?:or|ed|ion)|regi(?:e|ss)|ohjaaj',
  pro: 'produc|tuottaj',
  act: 'actor|actress|cast$|nayttelij|skuespill|darsteller',
  prf: 'perform|interpret|utover|esitt',
  art: 'artist',
  pbl: 'publisher|verlag|kustantaj',
  prt: 'printer',
  aut: '(?:joint |co ?)?author|aut(?:or|eur)|verfasser|forfatt|kirjoittaj|creator',
}).map(([code, starts]) => [code, new RegExp(`(?:^| )(?:${starts})`)] as const);

/** RDA's properties for the commonest roles, which newer records give in place of a code. */
const RDA_PROPERTIES: Record<string, string> = { P10013: 'drt', P10061: 'aut', P20037: 'trl' };

/** Records that were converted from CNMARC keep the role in the name: `Austen, Jane :著.` */
export const TRAILING_ROLE = / ?[:：] ?(\p{sc=Han}{0,3}[著撰译譯訳编編绘繪])[.。．]?$/u;
const HAN_ROLES: Record<string, string> = { 著撰: 'aut', 译譯訳: 'trl', 编編: 'edt', 绘繪: 'ill' };

function trailingRelator(field: DataField): string | undefined {
  const stated = TRAILING_ROLE.exec(textOf(field, 'a')) ?? TRAILING_ROLE.exec(`:${textOf(field, 'e')}`);
  const verb = stated?.[1]?.slice(-1);
  return verb && Object.entries(HAN_ROLES).find(([verbs]) => verbs.includes(verb))?.[1];
}

const codeFor = (wording: string): string | undefined =>
  WORDINGS.find(([, words]) => words.test(wording))?.[0];

export function statedRelators(field: DataField): string[] {
  const codes = valuesOf(field, '4').map(
    (value) =>
      /(?:^|\/relators\/)([a-z]{3})\.?$/.exec(value.toLowerCase())?.[1] ??
      RDA_PROPERTIES[/P\d{5}$/.exec(value)?.[0] ?? ''],
  );
  if (codes.some(present)) return unique(codes.filter(present));
  // In a meeting's name, $e is a subordinate unit.
  const terms = valuesOf(field, field.tag.endsWith('11') ? 'j' : 'e').flatMap((term) =>
    fold(term).split(' and '),
  );
  return unique([...terms.map(codeFor), trailingRelator(field)].filter(present));
}

/**
 * The role of a person for whom the record states none, from the statement of responsibility. Those in its first
 * part are authors, unless it says otherwise.
 */
export function impliedRelator(familyName: string, responsibility: string): string | undefined {
  const name = ` ${fold(familyName)} `;
  const statements = responsibility.split(/[;；؛]/).map((statement) => ` ${fold(statement)} `);
  const place = statements.findIndex((statement) => statement.includes(name));
  const statement = statements[place];
  if (statement === undefined) return undefined;
  const [before = '', after = ''] = statement.split(name);
  // In `edited by A, translated by B` the words nearest to the name count, and in `A and B, editors` the last.
  const phrases = before.split(/(?<= by)(?= )/).reverse();
  const role = [...phrases, after.includes(' by ') ? '' : after]
    .map((words) => codeFor(words.trim()) ?? codeFor(words.trim().replace(/ by$/, '')))
    .find(present);
  return role ?? (place === 0 && phrases.length <= 2 && !/ (?:with|for) /.test(before) ? 'aut' : undefined);
}
