// Converts UNIMARC's links to other publications (4XX): to a series, a set, a host, and the works that a record holds.
import { groupBy } from '../../../values/collections';
import { AgentType, typedName } from '../../../values/names';
import { joined } from '../../../values/text';
import { field } from '../field';
import { withoutDates } from '../fields/referenced-works';
import { seriesKey } from '../fields/series';
import { withParts } from '../fields/titles';
import {
  type DataField,
  fieldsOf,
  type MarcRecord,
  subfieldsOf,
  textOf,
  valuesIn,
  valuesOf,
} from '../record';

/** For each field that can be embedded, pairs of codes: its own, then that of the standard subfield. */
const EMBEDDED: [tags: RegExp, codes: string][] = [
  [/^010$/, 'ay'],
  [/^011$/, 'ax'],
  [/^(?:200|225|5[03]0)$/, 'at hh ii ff vv'],
  [/^21[04]$/, 'dd'],
  [/^215$/, 'ap'],
  [/^7/, 'aa ba'],
];

/**
 * A link either has standard subfields, such as `$0123$tTides`, or embeds whole fields of the other record, each after
 * a $1 with its tag: `$1001123$12001 $aTides`. This gives the first form for both.
 */
export function withStandardSubfields(link: DataField): DataField {
  let codes: string[] | undefined;
  const subfields = link.subfields.flatMap(({ code, value }) => {
    if (code === '1') {
      codes = EMBEDDED.find(([tags]) => tags.test(value.slice(0, 3)))?.[1].split(' ') ?? [];
      return value.startsWith('001') ? [{ code: '0', value: value.slice(3).trim() }] : [];
    }
    // The number within the linked publication may follow any embedded field.
    const standard = !codes || code === 'v' ? code : codes.find((pair) => pair.startsWith(code))?.charAt(1);
    return standard ? [{ code: standard, value }] : [];
  });
  return { ...link, subfields };
}

export const linksOf = (record: MarcRecord, ...tags: string[]): DataField[] =>
  fieldsOf(record, ...tags).map(withStandardSubfields);

/** $a is the author, but a link without $t has its title there. */
export function linkedTitle(link: DataField): string {
  const [title] = [...subfieldsOf(link, 't'), ...subfieldsOf(link, 'a')];
  const parts = subfieldsOf(link, 'hi').map(({ code, value }) => ({ code: code === 'h' ? 'n' : 'p', value }));
  return title ? withParts([{ code: 'a', value: title.value }, ...parts]) : '';
}

/** A bare range in $p is pages. $v is free text, such as `vol. 4, n° 2, p. 3-14`. */
function hostField(record: MarcRecord): DataField[] {
  // An article may link both to its journal (461) and to the issue (463). A chapter's book is in 463.
  const [journal] = linksOf(record, '461');
  const [piece] = linksOf(record, '463');
  const isInBook = textOf(piece, 'y') !== '';
  const links = (isInBook ? [piece] : [journal, piece]).filter((link) => link !== undefined);
  const location = links.flatMap((link) => [
    ...valuesOf(link, 'v').map((text) =>
      text.replace(/n°/giu, 'no.').replace(/^\d+$/, link === journal ? 'vol. $&' : 'no. $&'),
    ),
    ...valuesOf(link, 'p').map((pages) => pages.replace(/^\d+ ?[-–] ?\d+$/, 'p. $&')),
  ]);
  const numbers = links.toReversed().flatMap((link) => valuesOf(link, '0'));
  return [
    ...field(
      '773',
      '0 ',
      ['t', links.map(linkedTitle).find(Boolean)],
      ['g', location.join(', ')],
      // In Koha, $0 may be the system's own number for the host instead of its 001.
      ...numbers.flatMap((number): [string, string][] => [
        ['w', number],
        ['0', number],
      ]),
    ),
    // A part often has no date but its host's.
    ...field('264', ' 0', ['c', links.flatMap((link) => valuesOf(link, 'd')).at(-1)]),
  ];
}

interface Series {
  name: string;
  number: string;
}

function statedSeries(statement: DataField): Series {
  const hasSubseries = textOf(statement, 'i') !== '';
  const parts = subfieldsOf(statement, hasSubseries ? 'ahi' : 'a');
  return {
    name: withParts(parts.map(({ code, value }) => ({ code: { h: 'n', i: 'p' }[code] ?? code, value }))),
    // Without the name of a subseries, $h has been used for the number of the volume.
    number: valuesOf(statement, hasSubseries ? 'v' : 'hv').at(-1) ?? '',
  };
}

/**
 * The series (410) and the sets (461) under their authorised names. The statements (225) give the same series as the
 * publication prints them, so they add only their numbers, and any series that has no link.
 */
export function seriesIn(record: MarcRecord, isPart: boolean): Series[] {
  const statements = fieldsOf(record, '225').map(statedSeries);
  const byName = groupBy(statements, ({ name }) => seriesKey(name));
  const unlinked = new Set(statements);
  const links = linksOf(record, ...(isPart ? ['410'] : ['410', '461', '462']))
    .map((link) => ({ tag: link.tag, name: linkedTitle(link), number: valuesOf(link, 'v').at(-1) }))
    .filter(({ name }) => name);
  const sameNames = links.map(({ name }) => byName.get(seriesKey(name))?.[0]);
  for (const statement of sameNames) if (statement) unlinked.delete(statement);
  const linked = links.map(({ tag, name, number }, place) => {
    // An authorised name may be quite unlike the printed one. Those are paired in their order.
    const [next] = tag === '410' ? unlinked : [];
    const statement = sameNames[place] ?? next;
    if (statement) unlinked.delete(statement);
    return { name, number: number ?? statement?.number ?? '' };
  });
  return [...linked, ...unlinked];
}

/** The author of the linked work in direct order: as its title page has them, or else from the heading. */
function linkedAuthor(link: DataField): string {
  const heading = textOf(link, 't') && withoutDates(valuesOf(link, 'a').join(', '));
  return textOf(link, 'f') || (heading && typedName(heading, AgentType.PERSON).name);
}

/** 464 lists the works within a volume, and 463 in the record of a set lists its volumes. 423 has those that a book holds beside its own. */
function containedWorkFields(record: MarcRecord, isPart: boolean): DataField[] {
  const issuedWith = record.leader.charAt(7) === 'm' ? linksOf(record, '423') : [];
  const listed = linksOf(record, ...(isPart ? ['464'] : ['463', '464']));
  const lines = (listed.length > 0 ? listed : issuedWith).map((link) =>
    joined(' / ', linkedTitle(link), linkedAuthor(link)),
  );
  const [ownTitle] = listed.length === 0 && lines.length > 0 ? valuesIn(record, '200', 'a') : [];
  const isListed = issuedWith.some((link) => seriesKey(linkedTitle(link)) === seriesKey(ownTitle ?? ''));
  return [!isListed && ownTitle, ...lines].flatMap((line) => field('740', '02', ['a', line]));
}

/** 470 is the work that a review is about. 488 does not say how its work is related. */
const relatedWorkFields = (record: MarcRecord): DataField[] =>
  linksOf(record, '470', '488').flatMap((link) =>
    field(
      '787',
      '08',
      ['i', link.tag === '470' && 'Review of'],
      ['a', textOf(link, 't') && (valuesOf(link, 'a').join(', ') || textOf(link, 'f'))],
      ['t', linkedTitle(link)],
    ),
  );

export const linkFields = (record: MarcRecord, isPart: boolean): DataField[] => [
  ...seriesIn(record, isPart).flatMap(({ name, number }) => field('490', '0 ', ['a', name], ['v', number])),
  ...(isPart ? hostField(record) : []),
  ...containedWorkFields(record, isPart),
  ...relatedWorkFields(record),
];
