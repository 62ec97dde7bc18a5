import { groupBy } from '../../../values/collections';
import { AgentType } from '../../../values/names';
import { PUBLISHING_ROLES, Role } from '../../../values/roles';
import type { ExportedCredit, ExportedPublication } from '../../exported';
import { creditsAs, partsOf } from '../../exported-facts';
import type { DataField } from '../record';
import { field, repeated } from './field';

/** One field for an agent, with all their roles. */
function nameField(block: '1' | '7', credits: ExportedCredit[]): DataField[] {
  const [{ agentType, name, dates, qualifier }] = credits as [ExportedCredit];
  const roles = repeated(
    '4',
    credits.map(({ relatorCode }) => relatorCode),
  );
  if (agentType === AgentType.ORGANISATION) return field(`${block}10`, '2 ', ['a', name.name], ...roles);
  const parts = partsOf(name);
  const [forename, ...epithets] = name.name.split(', ');
  const entry = parts?.given ? `${parts.family}, ${parts.given}` : (parts?.family ?? forename);
  return field(
    `${block}00`,
    parts ? '1 ' : '0 ',
    ['a', entry],
    ['c', parts ? parts.suffix : epithets.join(', ')],
    ['c', qualifier && `(${qualifier})`],
    ['d', dates],
    ...roles,
  );
}

/** The first author or composer is the main entry. Publishers and printers are in the imprint instead. */
export function nameFields(record: ExportedPublication): DataField[] {
  const [main] = creditsAs(record, Role.AUTHOR, Role.COMPOSER);
  const named = record.credits.filter(({ role }) => !PUBLISHING_ROLES.includes(role));
  return [...groupBy(named, ({ agentId }) => agentId)].flatMap(([agentId, credits]) =>
    nameField(agentId === main?.agentId ? '1' : '7', credits),
  );
}
