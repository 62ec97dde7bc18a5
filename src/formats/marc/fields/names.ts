// Main and added entries (1XX, 7XX) as credits.
import { authorityIdIn, authorityKey, wellKnownIdIn } from '../../../values/authority-ids';
import type { IdentifierValue } from '../../../values/identifiers';
import { uniqueBy } from '../../../values/collections';
import {
  AgentType,
  GENERATION,
  meansNobody,
  type Name,
  NameKind,
  organisationName,
  personName,
  typedName,
} from '../../../values/names';
import { comparisonKey } from '../../../values/text';
import type { Credit, KnownName } from '../../interchange';
import { type DataField, fieldsOf, type MarcRecord, textOf, valuesOf } from '../record';
import { counterpartsOf } from './other-scripts';
import { bare, unbracketed } from './punctuation';
import { impliedRelator, statedRelators, TRAILING_ROLE } from './relators';

/**
 * The relator codes of owners and donors. They get no credit, because credits are public and provenance is for
 * editors only.
 */
const OWNERS = ['fmo', 'own', 'dnr', 'dpt'];

/** Some catalogues have no $d: `Funès, Louis de (1914-1983)`. */
const TRAILING_DATES = /(?: ?, ?| \()(\d{3,4}\??-[\d.?]{0,4})\)?$/;
const EAST_ASIAN = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** A family counts as an organisation. */
const isFamily = ({ tag, ind1 }: DataField): boolean => tag.endsWith('00') && ind1 === '3';
const isPersonal = (field: DataField): boolean => field.tag.endsWith('00') && !isFamily(field);
export const agentTypeOf = (field: DataField): AgentType =>
  isPersonal(field) ? AgentType.PERSON : AgentType.ORGANISATION;
const withoutParentheses = (text: string): string => bare(bare(text).replace(/^\((.*)\)$/, '$1'));
const isParenthesised = (text: string): boolean => text.startsWith('(');

function personalName(field: DataField): Name {
  const entry = bare(textOf(field, 'a').replace(TRAILING_ROLE, '')).replace(TRAILING_DATES, '');
  const additions = valuesOf(field, 'c')
    .filter((text) => !isParenthesised(text))
    .map(bare);
  const [family = '', given = '', ...rest] = entry.split(/ ?[,،，]\s?/);
  if (given && EAST_ASIAN.test(family)) return { name: family + given, familyName: family, givenName: given };
  if (given)
    return personName(
      given,
      family,
      [...rest, ...additions].find((text) => GENERATION.test(text)),
    );
  if (field.ind1 !== '0') return typedName(entry, AgentType.PERSON);
  // A forename needs its number and epithet: `Henry VIII, King of England`.
  const name = [[entry, ...valuesOf(field, 'b').map(bare)].join(' '), ...additions].join(', ');
  return { name, familyName: null, givenName: null };
}

export function nameIn(field: DataField): Name {
  if (isPersonal(field)) return personalName(field);
  if (isFamily(field)) return organisationName(bare(textOf(field, 'adc').replace(/:(?=\S)/g, ': ')));
  const units = valuesOf(field, field.tag.endsWith('10') ? 'ab' : 'ae').map(bare);
  const meeting = valuesOf(field, 'ndc').map((text) => bare(text.replace(/[()]/g, '')));
  const name = units.reduce((whole, unit) => (whole ? `${whole.replace(/\.$/, '')}. ${unit}` : unit), '');
  return organisationName(name && meeting.length > 0 ? `${name} (${meeting.join(' : ')})` : name);
}

export function lifeIn(field: DataField): Pick<Credit, 'dates' | 'qualifier'> {
  if (!isPersonal(field)) return {};
  const dates =
    withoutParentheses(unbracketed(textOf(field, 'd'))) || TRAILING_DATES.exec(bare(textOf(field, 'a')))?.[1];
  // Without dates, only the fuller form tells `Smith, J. (John)` from `Smith, J. (Jane)`.
  const qualifier = valuesOf(field, dates ? 'c' : 'cq')
    .filter(isParenthesised)
    .map(withoutParentheses)[0];
  return { dates: dates && /\d/.test(dates) ? dates.replace(/-\.+$/, '-') : undefined, qualifier };
}

/**
 * The name in other scripts. These do not identify the agent, since many names share one spelling in another
 * script.
 */
function otherNames(
  record: MarcRecord,
  field: DataField,
  { familyName }: Name,
  isTranslation: boolean,
): KnownName[] {
  const fuller = isPersonal(field) ? withoutParentheses(textOf(field, 'q')) : '';
  const variants =
    familyName && fuller && !fuller.includes(familyName) ? [personName(fuller, familyName)] : [];
  const scriptKind = isTranslation ? NameKind.VARIANT : NameKind.ORIGINAL;
  return [
    ...counterpartsOf(record, field).map((other) => ({
      ...nameIn(other),
      nameKind: scriptKind,
      identifies: false,
    })),
    ...variants.map((name) => ({ ...name, nameKind: NameKind.VARIANT, identifies: false })),
  ].filter(({ name }) => name !== '');
}

/** $0 names an authority record, and $1 the agent itself. With a title, they identify a work instead. */
export function identifiersIn(field: DataField): IdentifierValue[] {
  if (textOf(field, 'tk')) return [];
  const identifiers = [
    ...valuesOf(field, '0').flatMap((text) => authorityIdIn(text)),
    ...valuesOf(field, '1').flatMap((text) => wellKnownIdIn(text)),
  ];
  return uniqueBy(identifiers, authorityKey);
}

/** A number that one record gives to two names was copied with its field, and says nothing of either. */
function withoutSharedIdentifiers(credit: Credit, _: number, all: Credit[]): Credit {
  if (!credit.identifiers) return credit;
  const ofOthers = all.flatMap((other) =>
    other.creditedAs === credit.creditedAs ? [] : (other.identifiers ?? []).map(authorityKey),
  );
  return {
    ...credit,
    identifiers: credit.identifiers.filter((one) => !ofOthers.includes(authorityKey(one))),
  };
}

export function creditFor(
  relatorCode: string,
  agentType: AgentType,
  name: Name,
  others: KnownName[] = [],
): Credit {
  const preferred = { ...name, nameKind: NameKind.PREFERRED, identifies: true };
  return { relatorCode, agentType, creditedAs: name.name, names: [preferred, ...others] };
}

export function creditsOf(record: MarcRecord, responsibility: string, isTranslation: boolean): Credit[] {
  const creating = /[cdj]/.test(record.leader.charAt(6)) ? 'cmp' : 'aut';
  // An added entry with a title names another work, and not a contributor to this one.
  const added = fieldsOf(record, '700', '710', '711', '720').filter((field) => !textOf(field, 't'));
  const credits = [...fieldsOf(record, '100', '110', '111'), ...added].flatMap((entry) => {
    const field = entry.tag === '720' ? { ...entry, tag: '700', ind1: '1' } : entry;
    const name = nameIn(field);
    if (!/[\p{L}\p{N}]/u.test(name.name) || meansNobody(name.name)) return [];
    const stated = statedRelators(field);
    const implied = (): string =>
      field.tag.startsWith('1')
        ? creating
        : ((isPersonal(field) ? impliedRelator(name.familyName ?? name.name, responsibility) : undefined) ??
          'ctb');
    const agentType = agentTypeOf(field);
    const others = otherNames(record, field, name, isTranslation);
    const identifiers = identifiersIn(field);
    return (stated.length > 0 ? stated : [implied()])
      .filter((code) => !OWNERS.includes(code))
      .map((code) => ({
        ...creditFor(code, agentType, name, others),
        ...lifeIn(field),
        ...(identifiers.length > 0 && { identifiers }),
      }));
  });
  return uniqueBy(
    credits.map(withoutSharedIdentifiers),
    ({ relatorCode, creditedAs, dates }) =>
      `${relatorCode} ${comparisonKey(creditedAs)} ${dates?.slice(0, 4) ?? ''}`,
  );
}
