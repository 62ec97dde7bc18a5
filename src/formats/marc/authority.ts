// Maps a MARC 21 authority record to an agent, a subject or a genre. The heading is in 1XX, the forms that are not
// used are in 4XX, and related headings are in 5XX.
import { authorityIdIn, wellKnownIdIn } from '../../values/authority-ids';
import {
  AgentRelationType,
  relationTypeIn,
  type TermAuthority,
  TermReferenceType,
} from '../../values/authority-relations';
import { lookUp } from '../../values/collections';
import { PlainError } from '../../values/errors';
import { historyNoteType } from '../archival-headings';
import type { AgentAuthority, AgentHeading } from '../interchange';
import { agentTypeOf, identifiersIn, lifeIn, nameIn } from './fields/names';
import { bare, withCleanText } from './fields/punctuation';
import { headingOf } from './fields/subjects';
import { controlField, type DataField, fieldsOf, type MarcRecord, textOf, valuesIn } from './record';

export const isAuthority = ({ leader }: MarcRecord): boolean => leader.charAt(6) === 'z';

const isName = (field: DataField): boolean => /^.(?:00|10|11)$/.test(field.tag) && !textOf(field, 'tkvxyz');
const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);
const inBlock = ({ dataFields }: MarcRecord, digit: string): DataField[] =>
  dataFields.filter(({ tag }) => tag.startsWith(digit));

/** The first character of $w says how a tracing relates to the heading. */
const relationCodeOf = (field: DataField): string => textOf(field, 'w').charAt(0);

const AGENT_RELATIONS: Record<string, AgentRelationType> = {
  a: AgentRelationType.PREDECESSOR,
  b: AgentRelationType.SUCCESSOR,
  g: AgentRelationType.SUPERIOR,
  t: AgentRelationType.SUPERIOR,
  h: AgentRelationType.SUBORDINATE,
};
const TERM_RELATIONS: Record<string, TermReferenceType> = {
  g: TermReferenceType.BROADER,
  h: TermReferenceType.NARROWER,
};

const agentIn = (field: DataField): AgentHeading => ({
  agentType: agentTypeOf(field),
  name: nameIn(field),
  ...lifeIn(field),
  identifiers: identifiersIn(field),
});

function agentAuthority(record: MarcRecord, field: DataField): AgentAuthority {
  const heading = agentIn(field);
  const [agency, number] = [controlField(record, '003').trim(), controlField(record, '001').trim()];
  const names = (digit: string): DataField[] =>
    inBlock(record, digit).filter((other) => isName(other) && hasWords(nameIn(other).name));
  return {
    ...heading,
    identifiers: [
      ...fieldsOf(record, '024').flatMap((other) => [
        ...wellKnownIdIn(textOf(other, 'a'), textOf(other, '2')),
        ...identifiersIn(other),
      ]),
      ...valuesIn(record, '010', 'a').flatMap((text) => wellKnownIdIn(text, 'lcnaf')),
      ...valuesIn(record, '035', 'a').flatMap((text) => authorityIdIn(text)),
      ...heading.identifiers,
      ...authorityIdIn(agency && number ? `(${agency})${number}` : number),
    ],
    // 7XX has the same agent's heading in another authority file.
    variants: [...names('4'), ...names('7')].map(nameIn),
    notes: fieldsOf(record, '678')
      .map((other) => ({ noteType: historyNoteType(heading.agentType), text: textOf(other, 'ab') }))
      .filter(({ text }) => text),
    relations: names('5').map((other) => {
      const description = bare(textOf(other, 'i').replace(/:$/, ''));
      return {
        agent: agentIn(other),
        relationType: lookUp(AGENT_RELATIONS, relationCodeOf(other)) ?? relationTypeIn(description),
        description: description || null,
      };
    }),
  };
}

function termAuthority(record: MarcRecord, field: DataField): TermAuthority {
  const references = [
    ...inBlock(record, '4').map((other) => ({
      referenceType: TermReferenceType.VARIANT,
      path: headingOf(other),
    })),
    ...inBlock(record, '5').map((other) => ({
      referenceType: lookUp(TERM_RELATIONS, relationCodeOf(other)) ?? TermReferenceType.RELATED,
      path: headingOf(other),
    })),
  ];
  return {
    vocabulary: field.tag === '155' ? 'genre' : 'subject',
    path: headingOf(field),
    references: references.filter(({ path }) => hasWords(path)),
  };
}

/** For a sound record that the catalogue has no place for, it gives what the record is instead. Throws if it has no heading. */
export function authorityIn(source: MarcRecord): AgentAuthority | TermAuthority | string {
  if (/[dsx]/.test(source.leader.charAt(5))) return 'a deleted heading';
  // In a reference record, 1XX is a form that is not to be used.
  if (/[bcg]/.test(controlField(source, '008').charAt(9))) return 'a reference to other headings';
  const record = withCleanText(source);
  const [field] = inBlock(record, '1');
  if (!field) throw new PlainError('it is an authority record without a heading in a field 1XX');
  if (field.tag === '130' || textOf(field, 'tk')) return 'the title of a work';
  if (!/^1(?:00|1[01]|4[78]|5[015])$/.test(field.tag)) return 'a subdivision or a medium of performance';
  if (!hasWords(textOf(field, 'a')) || (isName(field) && !hasWords(nameIn(field).name)))
    throw new PlainError(`it is an authority record whose field ${field.tag} has no heading in $a`);
  return isName(field) ? agentAuthority(record, field) : termAuthority(record, field);
}
