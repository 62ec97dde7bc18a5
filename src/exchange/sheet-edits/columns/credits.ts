// Applies a cell of names. It shows the credits of the work, the expression and the manifestation together, and a credit
// that the user has kept stays with its agent and at its levels.
import { lists } from '../../../catalogue/records/lists';
import type { Rows } from '../../../catalogue/records/states';
import type { Draft } from '../../../catalogue/writing/draft';
import {
  annotatedCredit,
  codeOf,
  columnOf,
  type CreditColumn,
  listedCredit,
} from '../../../formats/export-csv/credits';
import type { Listed } from '../../../formats/export-csv/lists';
import type { ExportedCredit } from '../../../formats/exported';
import { present } from '../../../values/collections';
import { sameJson } from '../../../values/json';
import { AgentType } from '../../../values/names';
import { Role, roleOf } from '../../../values/roles';
import { quoted } from '../../../values/text';
import type { RowEdit } from '../row-edit';
import { choiceIn, entriesIn, refuse } from './cell-values';
import { noteOf, pairEntries, refuseRepeats, replaceShown, sameValue } from './list-rows';

type Contribution = Rows['contributions'];
type ShownCredit = Listed & { credit: ExportedCredit };

const keyOf = ({ agentId, relatorCode }: Pick<Contribution, 'agentId' | 'relatorCode'>): unknown =>
  lists.contributions.identity({ agentId, relatorCode, creditedAs: null });

async function contributionOf(
  edit: RowEdit,
  column: CreditColumn,
  entry: Listed,
  before: ShownCredit | undefined,
): Promise<Contribution> {
  const relatorCode = noteOf(entry, 'role') || codeOf(column);
  if (!/^[a-z]{3}$/.test(relatorCode))
    refuse(`The role ${quoted(relatorCode)} is no MARC relator code, such as "ill".`);
  const rightColumn = columnOf({ role: roleOf(relatorCode) });
  if (rightColumn !== column)
    refuse(`The role ${quoted(relatorCode)} belongs in the column ${quoted(rightColumn)}.`);
  const type = noteOf(entry, 'type') && choiceIn(AgentType, noteOf(entry, 'type'));
  const changesNote = (name: string): boolean =>
    !!before && !!noteOf(entry, name) && noteOf(entry, name) !== noteOf(before, name);
  if (before && ((type && type !== before.credit.agentType) || ['family', 'given'].some(changesNote)))
    refuse(`The type and the name parts of ${quoted(entry.value)} belong to the agent. Change them there.`);
  const agentId =
    before?.credit.agentId ??
    (await edit.named.agentId(edit, annotatedCredit(entry, codeOf(column), refuse)));
  return { agentId, relatorCode, creditedAs: noteOf(entry, 'printed') || null };
}

/** A new credit joins the others of its role. The first of a role goes where `bookCreate` or an import would put it. */
function levelFor(edit: RowEdit, levels: Draft[], role: Role): Draft {
  const hasRole = ({ fields }: Draft): boolean =>
    (fields.contributions as Contribution[]).some(({ relatorCode }) => roleOf(relatorCode) === role);
  const isCreator = role === Role.AUTHOR || role === Role.COMPOSER;
  const usual = isCreator ? edit.work : role === Role.TRANSLATOR ? edit.expression : undefined;
  return (role === Role.OTHER ? undefined : levels.find(hasRole)) ?? usual ?? edit.own;
}

export async function editCredits(edit: RowEdit, column: CreditColumn): Promise<void> {
  const all = edit.current.record.credits.map((credit) => ({
    ...listedCredit(credit, columnOf(credit)),
    credit,
  }));
  const shown = all.filter(({ credit }) => columnOf(credit) === column);
  const entries = entriesIn(edit.cell, ['family', 'given', 'type', 'role', 'printed']);
  const pairs = pairEntries(entries, shown);
  const wanted: Contribution[] = [];
  for (const entry of entries) {
    // A name that was moved or copied from another column of the row means the same agent, even if that has namesakes.
    const before = pairs.get(entry) ?? all.find((other) => sameValue(entry, other));
    const row = await contributionOf(edit, column, entry, before);
    const respelt = !before && shown.find(({ credit }) => keyOf(credit) === keyOf(row));
    if (respelt)
      edit.warn(
        `${quoted(entry.value)} is a name of ${quoted(respelt.value)}. To rename the agent, edit it.`,
      );
    wanted.push(row);
  }
  refuseRepeats(entries, wanted.map(keyOf));

  const levels = [edit.work, edit.expression, edit.own].filter(present);
  const rowsAt = (level: Draft): Contribution[] => edit.get(level, 'contributions') as Contribution[];
  const printedBefore = new Map(
    shown.map((before) => [keyOf(before.credit), noteOf(before, 'printed') || null]),
  );
  const wantedAt = new Map(levels.map((level): [Draft, Contribution[]] => [level, []]));
  for (const row of wanted) {
    const storedAt = (level: Draft): Contribution | undefined =>
      rowsAt(level).find((other) => keyOf(other) === keyOf(row));
    const holders = levels.filter(storedAt);
    if (holders.length === 0) wantedAt.get(levelFor(edit, levels, roleOf(row.relatorCode)))?.push(row);
    // The cell shows the printed name of the most specific level.
    const reprinted = printedBefore.get(keyOf(row)) === row.creditedAs ? undefined : holders.at(-1);
    for (const level of holders) wantedAt.get(level)?.push((level !== reprinted && storedAt(level)) || row);
  }
  const [shownKeys, wantedKeys] = [[...printedBefore.keys()], wanted.map(keyOf)];
  const keepsOrder = sameJson(
    shownKeys.filter((key) => wantedKeys.includes(key)),
    wantedKeys.filter((key) => printedBefore.has(key)),
  );
  for (const [level, given] of wantedAt) {
    // A level may have the names in another order than the cell, which follows the work. That alone is no change.
    const isAsStored = keepsOrder && given.every((row) => rowsAt(level).includes(row));
    const rows = isAsStored ? rowsAt(level).filter((row) => given.includes(row)) : given;
    edit.set(level, { contributions: replaceShown(rowsAt(level), keyOf, new Set(shownKeys), rows) });
  }
}
