// Writes credits as cells of our own CSV, and reads them back. A bracketed note after a name gives only what the
// column and the name do not imply.
import { imprintCredit } from '../../values/imprint';
import { sameJson } from '../../values/json';
import { AgentType, familyCommaGiven, type Name, NameKind, typedName } from '../../values/names';
import { relatorCodeOf, Role } from '../../values/roles';
import { comparisonKey, quoted } from '../../values/text';
import type { ExportedCredit } from '../exported';
import type { Credit } from '../interchange';
import { listCell, type Listed, listIn } from './lists';

const { PERSON, ORGANISATION } = AgentType;

const COLUMNS = {
  authors: { roles: [Role.AUTHOR], agentType: PERSON },
  editors: { roles: [Role.EDITOR], agentType: PERSON },
  translators: { roles: [Role.TRANSLATOR], agentType: PERSON },
  contributors: { roles: [Role.OTHER], agentType: PERSON },
  publishers: { roles: [Role.PUBLISHER, Role.PRINTER], agentType: ORGANISATION },
} satisfies Record<string, { roles: Role[]; agentType: AgentType }>;

export type CreditColumn = keyof typeof COLUMNS;
export const CREDIT_COLUMNS = Object.keys(COLUMNS) as CreditColumn[];

export const columnOf = ({ role }: Pick<ExportedCredit, 'role'>): CreditColumn =>
  CREDIT_COLUMNS.find((column) => COLUMNS[column].roles.some((held) => held === role)) ?? 'contributors';

export const codeOf = (column: CreditColumn): string => relatorCodeOf(COLUMNS[column].roles[0] ?? Role.OTHER);

export function listedCredit(
  { name, printed, agentType, relatorCode }: ExportedCredit,
  column: CreditColumn,
): Listed {
  const inverted = familyCommaGiven(name) ?? name.name;
  const readsBackAlike = sameJson({ ...typedName(inverted, agentType) }, { ...name });
  return {
    value: readsBackAlike ? inverted : name.name,
    notes: {
      ...(!readsBackAlike && { family: name.familyName ?? '', given: name.givenName ?? undefined }),
      type: agentType === COLUMNS[column].agentType ? undefined : agentType.toLowerCase(),
      role: relatorCode === codeOf(column) ? undefined : relatorCode,
      printed: printed.name === name.name ? undefined : printed.name,
    },
  };
}

export function creditCells(credits: ExportedCredit[]): Record<CreditColumn, string> {
  const cell = (column: CreditColumn): string =>
    listCell(
      credits.filter((credit) => columnOf(credit) === column).map((credit) => listedCredit(credit, column)),
    );
  return Object.fromEntries(CREDIT_COLUMNS.map((column) => [column, cell(column)])) as Record<
    CreditColumn,
    string
  >;
}

/** `usualCode` is the relator code that the name's column implies. */
export function annotatedCredit(
  { value, notes }: Listed,
  usualCode: string,
  warn: (message: string) => void,
): Credit {
  const { family, given, type, role = usualCode, printed } = notes;
  const usualType = usualCode === codeOf('publishers') ? ORGANISATION : PERSON;
  const agentType = [PERSON, ORGANISATION].find((known) => known === type?.toUpperCase()) ?? usualType;
  const name: Name =
    family === undefined
      ? typedName(value, agentType)
      : { name: value, familyName: family || null, givenName: given || null };
  const isCode = /^[a-z]{3}$/.test(role);
  if (!isCode) warn(`The role ${quoted(role)} is no MARC relator code, such as "ill", and was left out.`);
  const credit: Credit = {
    relatorCode: isCode ? role : usualCode,
    agentType,
    creditedAs: printed || name.name,
    names: [{ ...name, nameKind: NameKind.PREFERRED, identifies: true }],
  };
  // The printed name also finds the agent. It may be a shared pen name, so it does not identify the agent.
  const { name: signature } = imprintCredit(credit.creditedAs);
  if (comparisonKey(signature) !== comparisonKey(name.name))
    credit.names.push({
      ...typedName(signature, agentType),
      name: signature,
      nameKind: NameKind.VARIANT,
      identifies: false,
    });
  return credit;
}

export function creditsIn(
  cells: Partial<Record<CreditColumn, string>>,
  warn: (message: string) => void,
): Credit[] {
  return CREDIT_COLUMNS.flatMap((column) =>
    listIn(cells[column]).map((item) => annotatedCredit(item, codeOf(column), warn)),
  );
}
