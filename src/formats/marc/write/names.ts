import { groupBy } from '../../../values/collections';
import { AgentType, familyCommaGiven, nameParts } from '../../../values/names';
import { PUBLISHING_ROLES, Role } from '../../../values/roles';
import type { ExportedCreator, ExportedCredit, ExportedPublication } from '../../exported';
import { creditsWithRole } from '../../exported-facts';
import type { DataField } from '../record';
import { field } from '../field';

/** `block` is 1 for the main entry (1XX), and 7 for an added one (7XX). `rest` follows the name. */
function nameField(
  block: '1' | '7',
  { agentType, name, dates, qualifier }: ExportedCreator,
  rest: [string, string][],
): DataField[] {
  if (agentType === AgentType.ORGANISATION) return field(`${block}10`, '2 ', ['a', name.name], ...rest);
  const parts = nameParts(name);
  const [forename, ...epithets] = name.name.split(', ');
  const entry = familyCommaGiven(name) ?? parts?.family ?? forename;
  return field(
    `${block}00`,
    parts ? '1 ' : '0 ',
    ['a', entry],
    ['c', parts ? parts.suffix : epithets.join(', ')],
    ['c', qualifier && `(${qualifier})`],
    ['d', dates],
    ...rest,
  );
}

/** The first author or composer is the main entry. Publishers and printers are in the imprint instead. */
export function nameFields(record: ExportedPublication): DataField[] {
  const [main] = creditsWithRole(record, Role.AUTHOR, Role.COMPOSER);
  const contributors = record.credits.filter(({ role }) => !PUBLISHING_ROLES.includes(role));
  return [...groupBy(contributors, ({ agentId }) => agentId)].flatMap(([agentId, credits]) =>
    nameField(
      agentId === main?.agentId ? '1' : '7',
      credits[0] as ExportedCredit,
      credits.map(({ relatorCode }) => ['4', relatorCode]),
    ),
  );
}

/** An analytical entry for each work that the publication holds. */
export const containedWorkFields = ({ containedWorks }: ExportedPublication): DataField[] =>
  containedWorks
    .flatMap(({ title, creator }) => (creator ? nameField('7', creator, [['t', title]]) : []))
    .map((entry) => ({ ...entry, ind2: '2' }));
