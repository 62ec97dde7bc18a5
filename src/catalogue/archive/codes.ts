// Gives units their codes, and recodes all that derives from them, with a few statements for each level.
import { insertRows } from '../../database/bulk';
import { Lock } from '../../database/locks';
import { ArchivalCode } from '../../entities/archive/archival-code';
import { ARCHIVAL_KINDS } from '../../entities/attachments/attachment';
import { codeKey, derivedCode, numberedExtension } from '../../values/codes';
import { groupBy, present, unique } from '../../values/collections';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { quoted } from '../../values/text';
import { cycle } from '../writing/references';
import type { UnitOfWork } from '../writing/unit-of-work';
import { typesOf } from './item-rules';
import type { UnitDraft } from './rules';

const isSecondary = (draft: UnitDraft): boolean => draft.is('Item') && draft.state.typeId !== null;
const hasOwnCode = ({ kind, state }: UnitDraft): boolean => kind === 'Fonds' || state.ownCode;

/** Codes are given by one writer at a time. Taking this lock before any record's avoids most deadlocks. */
export async function lockCodes(unit: UnitOfWork): Promise<void> {
  await unit.sql.rows(`SELECT pg_advisory_xact_lock(${Lock.codes})`);
}

/** The units and all whose codes derive from theirs. Deleted ones follow too, so that they can be restored. */
async function withDerived(unit: UnitOfWork, roots: UnitDraft[]): Promise<Set<UnitDraft>> {
  const all = new Set(roots);
  for (let level = roots.filter((draft) => !draft.isNew); level.length > 0;) {
    const children = await unit.sql.rows<{ id: string }>(
      'SELECT id FROM archival_unit WHERE parent_id = ANY ($1::uuid[]) AND NOT own_code',
      [idsOf(level)],
    );
    const drafts = await unit.open(idsOf(children));
    level = drafts.filter((draft) => draft.is(...ARCHIVAL_KINDS)).filter((draft) => !all.has(draft));
    for (const draft of level) all.add(draft);
  }
  return all;
}

/** Parents before their children. */
function inLevels(units: Set<UnitDraft>): UnitDraft[][] {
  const ids = new Set<string | null>([...units].map(({ id }) => id));
  const byParent = groupBy(units, ({ state }) => (ids.has(state.parentId) ? state.parentId : null));
  const levels: UnitDraft[][] = [];
  for (
    let level = byParent.get(null) ?? [];
    level.length > 0;
    level = level.flatMap(({ id }) => byParent.get(id) ?? [])
  )
    levels.push(level);
  if (levels.flat().length < units.size) throw cycle(['parentId']);
  return levels;
}

/** A year such as 2011 counts only once 999 is taken. */
export function highestNumber(extensions: string[]): number {
  const highest = (digits: RegExp): number =>
    extensions.filter((text) => digits.test(text)).reduce((most, text) => Math.max(most, Number(text)), 0);
  const ofThree = highest(/^\d{3}$/);
  return ofThree < 999 ? ofThree : highest(/^\d{3,9}$/);
}

/** The highest number that has ever followed each code. */
async function highestNumbers(
  unit: UnitOfWork,
  parentCodes: string[],
  siblings: Map<string | null, UnitDraft[]>,
): Promise<Map<string, number>> {
  const stored = await unit.sql.rows<{ code: string; extensions: string[] }>(
    `SELECT p.code, ARRAY(
       SELECT max(substr(c.code_key, length(p.prefix) + 1)) FROM archival_code c
       WHERE c.code_key >= p.prefix || '0' AND c.code_key < p.prefix || ':' AND substr(c.code_key, length(p.prefix) + 1) ~ '^[0-9]{3,9}$'
       GROUP BY length(c.code_key)
     ) AS extensions FROM unnest($1::text[], $2::text[]) p (code, prefix)`,
    [parentCodes, parentCodes.map((code) => `${code.toLowerCase()}_`)],
  );
  return new Map(
    stored.map(({ code, extensions }) => {
      const inThisUnit = (siblings.get(code) ?? [])
        .filter((draft) => !isSecondary(draft))
        .map(({ state }) => state.extension ?? '');
      return [code, highestNumber([...extensions, ...inThisUnit])];
    }),
  );
}

async function parentCodesOf(
  unit: UnitOfWork,
  units: Set<UnitDraft>,
): Promise<(draft: UnitDraft) => string | null> {
  const outside = unique([...units].map(({ state }) => state.parentId))
    .filter(present)
    .filter((id) => !unit.opened(id));
  const rows = await unit.sql.rows<{ id: string; code: string | null }>(
    'SELECT id, code FROM archival_unit WHERE id = ANY ($1::uuid[])',
    [outside],
  );
  const stored = new Map<string | null, string | null>(rows.map(({ id, code }) => [id, code]));
  return ({ state }) =>
    (unit.opened(state.parentId)?.fields.code as string | null | undefined) ??
    stored.get(state.parentId) ??
    null;
}

function clash(draft: UnitDraft, roots: UnitDraft[], withMainUnit: boolean): Refusal {
  const blamed = roots.includes(draft) ? draft : roots[0];
  const changed = ['extension', 'parentId', 'typeId', 'language'].find((field) => blamed?.changes(field));
  const second = isSecondary(draft) && draft === blamed && draft.state.extension === null;
  const field =
    blamed && hasOwnCode(blamed) ? 'code' : second && draft.isNew ? 'extension' : (changed ?? 'extension');
  const advice = withMainUnit
    ? ' That unit has no type, and its code only ends like this suffix. Give this item an extension.'
    : ' A second item of the same type and language needs an extension.';
  const remedy = second ? advice : '';
  return new Refusal(
    RefusalCode.CONFLICT,
    [field],
    `Another unit has or had the code ${quoted(draft.state.code ?? '')}.${remedy}`,
  );
}

async function reserve(unit: UnitOfWork, recoded: UnitDraft[], roots: UnitDraft[]): Promise<void> {
  const keys = recoded.map(({ state }) => codeKey(state.code ?? ''));
  const taken = await unit.sql.rows<{ key: string; id: string; isMain: boolean }>(
    `SELECT c.code_key AS key, c.unit_id AS id, u.type_id IS NULL AS "isMain"
     FROM archival_code c LEFT JOIN archival_unit u ON u.id = c.unit_id WHERE c.code_key = ANY ($1::text[])`,
    [keys],
  );
  const owners = new Map(taken.map(({ key, id }) => [key, id]));
  const { at } = await unit.stamp();
  const rows = recoded.flatMap((draft, place) => {
    const key = keys[place] ?? '';
    const owner = owners.get(key);
    if (owner !== undefined && owner !== draft.id)
      throw clash(
        draft,
        roots,
        taken.some(({ id, isMain }) => id === owner && isMain),
      );
    owners.set(key, draft.id);
    return owner ? [] : [{ codeKey: key, code: draft.state.code, unitId: draft.id, givenAt: at }];
  });
  await insertRows(unit.sql, ArchivalCode, rows);
}

export async function assignCodes(unit: UnitOfWork, roots: UnitDraft[]): Promise<void> {
  if (roots.length === 0) return;
  await lockCodes(unit);
  const units = await withDerived(unit, roots);
  const types = await typesOf(
    unit.sql,
    [...units].filter((draft) => draft.is('Item')),
  );
  const parentCodeOf = await parentCodesOf(unit, units);

  for (const level of inLevels(units)) {
    for (const draft of level.filter(hasOwnCode)) {
      if (draft.state.code === null) throw invalid('code', 'It needs a code.');
      // An item that leaves the archive leaves its code there.
      const left = draft.is('Item') && parentCodeOf(draft) === null;
      draft.derive(left ? { ownCode: false, code: null } : { ownCode: true, extension: null });
    }
    const byParentCode = groupBy(
      level.filter((draft) => !hasOwnCode(draft)),
      parentCodeOf,
    );
    const needsNumber = (draft: UnitDraft): boolean => draft.state.extension === null && !isSecondary(draft);
    const numbered = [...byParentCode]
      .filter(([, children]) => children.some(needsNumber))
      .map(([code]) => code)
      .filter(present);
    const highest =
      numbered.length > 0 ? await highestNumbers(unit, numbered, byParentCode) : new Map<string, number>();
    for (const [parentCode, children] of byParentCode) {
      let number = highest.get(parentCode ?? '') ?? 0;
      for (const draft of children) {
        const extension =
          parentCode !== null && needsNumber(draft) ? numberedExtension(++number) : draft.state.extension;
        const typed = draft.is('Item')
          ? { suffix: types.get(draft.state.typeId)?.suffix, language: draft.state.language }
          : {};
        draft.derive({ extension, code: parentCode && derivedCode(parentCode, { ...typed, extension }) });
      }
    }
  }
  const recoded = [...units].filter((draft) => draft.state.code !== null && draft.changes('code'));
  if (recoded.length > 0) await reserve(unit, recoded, roots);
}
