// Converts UNIMARC's names of persons, families and bodies (7XX), which subject headings have too.
import { authorityUrl, wellKnownIdIn } from '../../../values/authority-ids';
import { present } from '../../../values/collections';
import { GENERATION } from '../../../values/names';
import { joined } from '../../../values/text';
import { field, repeated, type SubfieldValue } from '../field';
import { bare } from '../fields/punctuation';
import { TRAILING_ROLE } from '../fields/relators';
import { type DataField, fieldsOf, type MarcRecord, textOf, valuesOf } from '../record';
import { relatorCodeFor } from './relators';
import { linkNumberIn, linkOf, renamedSubfields } from './renaming';

type Subfields = [string, SubfieldValue][];

const parenthesised = (text: string): string => `(${bare(text).replace(/^\((.*)\)$/, '$1')})`;

/** A person's name is in direct order, as `Chrétien de Troyes` is, unless something shows that $a is a family name. */
function isInDirectOrder(source: DataField): boolean {
  return !textOf(source, 'b') && source.ind2 !== '1' && !textOf(source, 'a').includes(',');
}

export function personSubfields(source: DataField): Subfields {
  const isDirect = isInDirectOrder(source);
  const dates = bare(textOf(source, 'f'));
  return [
    ['a', joined(', ', textOf(source, 'a').replace(/,$/, ''), textOf(source, 'b'))],
    ['b', textOf(source, 'd')],
    // An addition is part of the name in `Louis XIV, roi de France`, and only tells namesakes apart after a family name.
    ...repeated(
      'c',
      valuesOf(source, 'c').map((text) => (isDirect || GENERATION.test(text) ? text : parenthesised(text))),
    ),
    ['q', textOf(source, 'g') && parenthesised(textOf(source, 'g'))],
    // French catalogues write `19..-....` for anyone of that century, which tells nobody apart.
    ['d', /\d{3}/.test(dates) && dates.replace(/^\((.*)\)$/, '$1')],
  ];
}

/** `unitCode` is the code of a subordinate unit, which MARC 21 has in $b of a body and in $e of a meeting. */
export function bodySubfields(source: DataField, unitCode = 'b'): Subfields {
  const units: [string, string][] = [];
  for (const { code, value } of source.subfields) {
    const last = units.at(-1);
    if (code === 'a' || code === 'b') units.push([code === 'a' ? 'a' : unitCode, value]);
    else if (last && 'cg'.includes(code)) last[1] += ` ${parenthesised(value)}`;
    else if (last && code === 'h') last[1] += ` ${value}`;
  }
  return [...units, ...renamedSubfields(source, 'dn fd ec')];
}

const MAIN_ENTRIES = ['700', '710', '720'];

/** A record should have one main entry. Any further one becomes a name of equal responsibility, as 701 is. */
export function withOneMainEntry(record: MarcRecord): MarcRecord {
  const [main] = fieldsOf(record, ...MAIN_ENTRIES);
  const link = main && linkNumberIn(main);
  const isFurther = (source: DataField): boolean =>
    MAIN_ENTRIES.includes(source.tag) && source !== main && (!link || linkNumberIn(source) !== link);
  const dataFields = record.dataFields.map((source) =>
    isFurther(source) ? { ...source, tag: `${source.tag.slice(0, 2)}1` } : source,
  );
  return { ...record, dataFields };
}

function roleSubfields(source: DataField, termCode: string, creatorCode: string): Subfields {
  const stated = valuesOf(source, '4');
  const codes = stated.map(relatorCodeFor).filter(present);
  // Some systems write the role in words.
  const terms = stated.filter((value) => /\p{L}/u.test(value));
  const isCreator = source.tag.endsWith('1') && codes.length + terms.length === 0;
  return [...repeated('4', isCreator ? [creatorCode] : codes), ...repeated(termCode, terms)];
}

/** $3 is the number of an authority record, which is IdRef's if its check digit is right. $o is an ISNI or the like. */
function identifierSubfields(source: DataField): Subfields {
  const identifiers = [
    ...valuesOf(source, '3').flatMap((text) => wellKnownIdIn(text, 'idref')),
    ...valuesOf(source, 'o').flatMap((text) => wellKnownIdIn(text, 'isni')),
  ];
  return repeated('1', identifiers.map(authorityUrl));
}

/** The fields that end in 3 name former owners, and so give no credit. */
export function nameFields(record: MarcRecord): DataField[] {
  const creatorCode = /[cdj]/.test(record.leader.charAt(6)) ? 'cmp' : 'aut';
  return record.dataFields
    .filter((source) => /^7(?:[012][012]|30)$/.test(source.tag) && textOf(source, 'a'))
    .flatMap((source) => {
      const block = MAIN_ENTRIES.includes(source.tag) ? '1' : '7';
      const isMeeting = source.tag.startsWith('71') && source.ind1 === '1';
      const roles = roleSubfields(source, isMeeting ? 'j' : 'e', creatorCode);
      if (source.tag.startsWith('71') || (source.tag === '730' && source.ind1 === '2')) {
        const name = bodySubfields(source, isMeeting ? 'e' : 'b');
        return field(
          block + (isMeeting ? '11' : '10'),
          '2 ',
          linkOf(source),
          ...name,
          ...roles,
          ...identifierSubfields(source),
        );
      }
      // Chinese records have a word such as `譯` for the role, which MARC 21 records have at the end of the name.
      const chineseRole = valuesOf(source, '4').find((value) => TRAILING_ROLE.test(`:${value}`));
      const name = personSubfields(source).map(([code, value]): Subfields[number] =>
        code === 'a' && value && chineseRole ? [code, `${value} :${chineseRole}`] : [code, value],
      );
      const indicators = isInDirectOrder(source) && source.tag !== '730' ? '0 ' : '1 ';
      return field(
        `${block}00`,
        indicators,
        linkOf(source),
        ...name,
        ...roles,
        ...identifierSubfields(source),
      );
    });
}
