// Maps an EAC-CPF record, of 2010 or of version 2.0, to an agent.
import { authorityIdIn, wellKnownIdIn } from '../../values/authority-ids';
import { relationTypeIn } from '../../values/authority-relations';
import { PlainError } from '../../values/errors';
import type { IdentifierValue } from '../../values/identifiers';
import { AgentType } from '../../values/names';
import { joined, quoted } from '../../values/text';
import { guessAgentType, headingIn, historyNoteType } from '../archival-headings';
import { proseOf } from '../ead/prose';
import type { AgentAuthority } from '../interchange';
import { attribute, childrenNamed, descendants, elementsIn, lineOf, type XmlElement } from '../xml';

const WEB_ADDRESS = /^https?:\/\/\S+$/i;

const textIn = (parent: XmlElement, name: string): string =>
  descendants(parent, name).map(lineOf).find(Boolean) ?? '';

/** What is marked as internal is kept only in the source record. */
const publicPart = (element: XmlElement): XmlElement => ({
  ...element,
  children: element.children.flatMap((child): XmlElement['children'] => {
    if (typeof child === 'string') return [child];
    return attribute(child, 'audience').toLowerCase() === 'internal' ? [] : [publicPart(child)];
  }),
});

function agentTypeIn(text: string): AgentType | undefined {
  if (/person$/i.test(text)) return AgentType.PERSON;
  return /(?:corporate ?body|family)$/i.test(text) ? AgentType.ORGANISATION : undefined;
}

/** The parts of a name as one heading. Their `localType` may show that the given name comes first. */
function headingOf(entry: XmlElement, agentType: AgentType): string {
  const isFamilyName = (part: XmlElement): number =>
    Number(/surname|family|last|^nom$/i.test(attribute(part, 'localtype')));
  const parts = childrenNamed(entry, 'part').sort((a, b) => isFamilyName(b) - isFamilyName(a));
  const texts = parts.map((part) => lineOf(part).replace(/,$/, ''));
  return joined(agentType === AgentType.PERSON ? ', ' : '. ', ...texts);
}

const isAuthorised = (entry: XmlElement): boolean =>
  /^autori|^authori/i.test(attribute(entry, 'status') || attribute(entry, 'localtype')) ||
  attribute(entry, 'preferredform') === 'true' ||
  elementsIn(entry).some(({ name }) => name === 'authorizedform' || name === 'preferredform');

function datesIn(description: XmlElement): string | undefined {
  const [dates] = descendants(description, 'existdates');
  const yearOf = (date?: XmlElement): string =>
    (date && /^\d{4}|\b\d{4}\b/.exec(attribute(date, 'standarddate') || lineOf(date))?.[0]) ?? '';
  const from = yearOf(dates && descendants(dates, 'fromdate')[0]);
  const to = yearOf(dates && descendants(dates, 'todate').at(-1));
  // Some systems write the year 9999 for an agent that still exists.
  return from || to ? `${from}-${to.replace('9999', '')}` : undefined;
}

/** The French national archives start a relation's note with a code, such as `@isControlledBy@`. */
const RELATION_CODE = /^@?(?:is|has)(?:[A-Z][a-z]+)+@? ?/;

/** EAC-CPF 2010 has all of a relation in `cpfRelation`. Version 2.0 has its agent in a `targetEntity`. */
function linksIn(
  description: XmlElement,
): { type: string; address: string; heading: string; agentType?: AgentType; note: string }[] {
  const older = descendants(description, 'cpfrelation').map((relation) => ({
    type: attribute(relation, 'cpfrelationtype') || attribute(relation, 'arcrole'),
    address: attribute(relation, 'href'),
    heading: textIn(relation, 'relationentry'),
    agentType: agentTypeIn(attribute(relation, 'role')),
    note: textIn(relation, 'descriptivenote'),
  }));
  const newer = descendants(description, 'relation').flatMap((relation) =>
    childrenNamed(relation, 'targetentity').flatMap((target) => {
      const targetType = attribute(target, 'targettype');
      if (/^(?:resource|function)$/.test(targetType)) return [];
      const agentType = agentTypeIn(targetType);
      return {
        type: joined(' ', textIn(relation, 'relationtype'), textIn(relation, 'targetrole')),
        address: attribute(target, 'valueuri'),
        heading: headingOf(target, agentType ?? AgentType.PERSON),
        agentType,
        note: joined('. ', textIn(relation, 'targetrole'), textIn(relation, 'descriptivenote')),
      };
    }),
  );
  return [...older, ...newer];
}

/** A relation of identity to a web address is the same agent's entry in another catalogue. */
const isOwnAddress = ({ type, address }: { type: string; address: string }): boolean =>
  /^identity$|same ?as$/i.test(type) && WEB_ADDRESS.test(address);

function addressAsIdentifier(address: string): IdentifierValue[] {
  const known = wellKnownIdIn(address);
  return known.length > 0 ? known : [{ scheme: 'uri', value: address, misprinted: false }];
}

export const recordIdOf = (root: XmlElement): string => textIn(root, 'recordid');
export const agencyOf = (root: XmlElement): string =>
  textIn(root, 'agencycode') || textIn(root, 'agencyname');

/** Throws if the record names nobody. */
export function authorityIn(whole: XmlElement, warn: (message: string) => void): AgentAuthority {
  const root = publicPart(whole);
  const [description, ...others] = descendants(root, 'cpfdescription');
  const [identity] = description ? childrenNamed(description, 'identity') : [];
  if (!description || !identity || attribute(whole, 'audience') === 'internal')
    throw new PlainError('it has no public <cpfDescription> with an <identity>');
  if (others.length > 0) warn('It describes several identities. Only the first was read.');
  const [entityType] = childrenNamed(identity, 'entitytype');
  const typed = entityType ? attribute(entityType, 'value') || lineOf(entityType) : '';
  const agentType = agentTypeIn(typed);
  if (!agentType)
    throw new PlainError(`its <entityType> ${quoted(typed)} is none of person, corporateBody and family`);
  const [heading, ...variants] = descendants(identity, 'nameentry')
    .sort((a, b) => Number(isAuthorised(b)) - Number(isAuthorised(a)))
    .map((entry) => headingOf(entry, agentType))
    .filter((text) => /[\p{L}\p{N}]/u.test(text))
    .map((text) => headingIn(text, agentType));
  if (!heading) throw new PlainError('it has no <nameEntry> with a <part>');

  const links = linksIn(description);
  const numbers = [
    ...descendants(identity, 'entityid'),
    ...descendants(identity, 'identityid'),
    ...descendants(root, 'otherrecordid'),
  ];
  const history = proseOf(descendants(description, 'bioghist'));
  return {
    ...heading,
    dates: heading.dates ?? datesIn(description),
    variants: variants.map(({ name }) => name),
    identifiers: [
      ...numbers.flatMap((number) => wellKnownIdIn(lineOf(number), attribute(number, 'localtype'))),
      ...links.filter(isOwnAddress).flatMap(({ address }) => addressAsIdentifier(address)),
      ...authorityIdIn(recordIdOf(root)),
    ],
    notes: history ? [{ noteType: historyNoteType(agentType), text: history }] : [],
    relations: links
      .filter((link) => !isOwnAddress(link) && /[\p{L}\p{N}]/u.test(link.heading))
      .map((link) => ({
        agent: {
          ...headingIn(link.heading, link.agentType ?? guessAgentType(link.heading)),
          identifiers: authorityIdIn(link.address.replace(/^([\w-]+)\.xml$/, '$1')),
        },
        relationType: relationTypeIn(link.type),
        description: link.note.replace(RELATION_CODE, '') || null,
      })),
  };
}
