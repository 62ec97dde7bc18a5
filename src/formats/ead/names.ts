// Reads the creators of a unit as credits, and its access points as subjects.
import { authorityIdIn } from '../../values/authority-ids';
import { uniqueBy } from '../../values/collections';
import {
  AgentType,
  GENERATION,
  looksCorporate,
  meansNobody,
  type Name,
  NameKind,
  organisationName,
  personName,
  typedName,
} from '../../values/names';
import { relatorCodeOf, Role } from '../../values/roles';
import { TAG_SEPARATOR } from '../../values/tags';
import type { Credit } from '../interchange';
import { attribute, childrenNamed, elementsIn, type XmlElement } from '../xml';
import { phraseOf } from './prose';

const NAMES = new Set(['persname', 'corpname', 'famname', 'name']);
const ACCESS_POINTS = new Set([
  ...NAMES,
  'subject',
  'geogname',
  'genreform',
  'occupation',
  'function',
  'title',
]);
const CREATOR = 'cre';

const roleIn = (element: XmlElement): string =>
  (attribute(element, 'role') || attribute(element, 'relator')).toLowerCase();

/** Whether it names someone whom the material came from, rather than someone who made it. */
export function namesDonor(element: XmlElement): boolean {
  if (element.name === 'origination') return /^(?:source|donor)\b/i.test(attribute(element, 'label'));
  return NAMES.has(element.name) && /\b(?:dnr|dpt|fmo|donor|depositor|former owner)\b/.test(roleIn(element));
}

function relatorCodeIn(element: XmlElement): string {
  const role = roleIn(element);
  const named = Object.values(Role).find((known) => known.toLowerCase() === role);
  if (named) return relatorCodeOf(named);
  return (
    /(?:^|[(/])([a-z]{3})\)?$/.exec(role)?.[1] ??
    (/^(?:creator)?$/.test(role) ? CREATOR : relatorCodeOf(Role.OTHER))
  );
}

/** A heading ends in a full stop that is not part of it, unless it closes an abbreviation. */
const withoutStop = (heading: string): string => heading.replace(/(?<=\p{Ll}{4}|[\d)])\.$/u, '');

/** `Marsh, Edith, 1870-1932, collector` is Edith Marsh. */
export function personIn(heading: string): Name {
  const parts = heading
    .replace(/ ?\([^()]*\)/g, '')
    .split(/ ?, ?/)
    .filter((part) => part && !/\d{3}/.test(part));
  const [family = heading, given, suffix = ''] = parts.map(withoutStop);
  if (!given || GENERATION.test(given))
    return typedName(given ? `${family}, ${given}` : family, AgentType.PERSON);
  return personName(given, family, GENERATION.test(suffix) ? suffix : '');
}

function creditOf(element: XmlElement): Credit[] {
  const creditedAs = phraseOf(element);
  const heading = attribute(element, 'normal') || creditedAs;
  if (!heading || meansNobody(heading)) return [];
  const mayBePerson =
    /^(?:name|origination)$/.test(element.name) &&
    !looksCorporate(heading) &&
    /^[^ ,]+,|^\S+(?: \S+){0,2}$/.test(heading);
  const isPerson = element.name === 'persname' || mayBePerson;
  const name = isPerson ? personIn(heading) : organisationName(withoutStop(heading));
  const identifiers = authorityIdIn(
    attribute(element, 'authfilenumber') || attribute(element, 'identifier'),
    attribute(element, 'source'),
  );
  return [
    {
      relatorCode: relatorCodeIn(element),
      agentType: isPerson ? AgentType.PERSON : AgentType.ORGANISATION,
      creditedAs: creditedAs || heading,
      names: [{ ...name, nameKind: NameKind.PREFERRED, identifies: true }],
      ...(identifiers.length > 0 && { identifiers }),
    },
  ];
}

export function creatorsIn(did: XmlElement): Credit[] {
  const credits = childrenNamed(did, 'origination').flatMap((origination) => {
    const names = elementsIn(origination).filter(({ name }) => NAMES.has(name));
    return (names.length > 0 ? names : [origination]).flatMap(creditOf);
  });
  return uniqueBy(credits, ({ relatorCode, creditedAs }) => relatorCode + creditedAs);
}

/** Each as a path: `Dance -- France` is France under Dance. */
export function subjectsIn(parent: XmlElement): string[] {
  return elementsIn(parent).flatMap((term) => {
    if (!ACCESS_POINTS.has(term.name)) return subjectsIn(term);
    const parts = NAMES.has(term.name) ? [] : childrenNamed(term, 'part').map(phraseOf);
    const heading = parts.join('--') || phraseOf(term) || attribute(term, 'normal');
    return (
      withoutStop(heading)
        .split(/ ?-- ?/)
        .filter(Boolean)
        .join(TAG_SEPARATOR) || []
    );
  });
}
