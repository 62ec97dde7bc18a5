// Assigns the codes of archival units. A fonds always has a code of its own, and any other unit may be given one. All
// other codes derive from the parent's: a unit without a type adds its extension, which is the next free number
// unless an editor chose one, and a secondary item (an item with a type) adds its type's suffix and its language.
//
//     unit                         adds          code                   after the fonds is re-coded to ARN
//     fonds                        (own code)    F                      ARN
//     └ corpus                     001           F_001                  ARN_001
//       ├ collection               001           F_001_001              ARN_001_001
//       │ └ item                   001           F_001_001_001          ARN_001_001_001
//       │   └ English translation  _TRA, en      F_001_001_001_TRA_en   ARN_001_001_001_TRA_en
//       └ collection               (own code)    TAPES                  TAPES
//         └ item                   001           TAPES_001              TAPES_001
//
// Every code that a unit has ever had stays reserved for it in `archival_code`. So F_001 still finds the corpus after
// the change, and is never given to another unit.
import { insertRows } from '../../database/bulk';
import type { Queryable } from '../../database/database';
import { sql } from '../../database/sql';
import { ArchivalCode } from '../../entities/archive/archival-code';
import { ARCHIVAL_KINDS } from '../../entities/records/record-values';
import { codeKey, derivedCode, numberedExtension } from '../../values/codes';
import { groupBy, present, unique } from '../../values/collections';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { quoted } from '../../values/text';
import { cycle } from '../writing/check-references';
import type { UnitOfWork } from '../writing/unit-of-work';
import { typesOf } from './item-rules';
import { lockFondsOf } from './locks';
import { keepManualOrder } from './manual-order';
import type { UnitDraft } from './rules';

const isSecondary = (draft: UnitDraft): boolean => draft.is('Item') && draft.state.typeId !== null;
const hasOwnCode = ({ kind, state }: UnitDraft): boolean => kind === 'Fonds' || state.ownCode;

/**
 * Locks each fonds that the units are in or are moving to. Between fonds, only own codes can clash, and the primary key of
 * `archival_code` refuses that.
 */
function lockCodes({ db }: UnitOfWork, units: UnitDraft[]): Promise<void> {
  const ids = units.flatMap(({ id, isNew, state }) => [isNew ? null : id, state.parentId]);
  return lockFondsOf(db, unique(ids).filter(present));
}

/** What is left to do when a change re-codes more units than fit in a batch. */
export interface CodeBacklog {
  /** Units whose parent has been re-coded. Their own descendants are found when their turn comes. */
  unitIds: string[];
  /** The unit whose change started the cascade. A conflict further down is reported on its field. */
  cause?: UnitDraft;
}

async function openUnits(unitOfWork: UnitOfWork, ids: string[]): Promise<UnitDraft[]> {
  return (await unitOfWork.open(ids)).filter((draft) => draft.is(...ARCHIVAL_KINDS));
}

/**
 * The units, and up to a batch of the descendants whose codes derive from theirs. The others go to the backlog.
 * Deleted units are re-coded too, so that they can be restored.
 */
async function withDescendants(
  unitOfWork: UnitOfWork,
  units: UnitDraft[],
  backlog: CodeBacklog,
): Promise<Set<UnitDraft>> {
  const all = new Map(units.map((draft) => [draft.id, draft]));
  let room = unitOfWork.batchSize;
  for (let level = units.filter((draft) => !draft.isNew); level.length > 0; room -= level.length) {
    const children = await unitOfWork.db.rows<{ id: string }>(
      sql`SELECT id FROM archival_unit WHERE parent_id = ANY (${idsOf(level)}::uuid[]) AND (NOT own_code OR manual_order IS NOT NULL)`,
    );
    const childIds = idsOf(children).filter((id) => !all.has(id));
    backlog.unitIds = backlog.unitIds.concat(childIds.slice(room));
    level = await openUnits(unitOfWork, childIds.slice(0, room));
    for (const draft of level) all.set(draft.id, draft);
  }
  return new Set(all.values());
}

/** Groups the units so that each comes in a later group than its parent. */
function groupByDepth(units: Set<UnitDraft>): UnitDraft[][] {
  const ids = new Set<string | null>([...units].map(({ id }) => id));
  const byParent = groupBy(units, ({ state }) => (ids.has(state.parentId) ? state.parentId : null));
  const levels: UnitDraft[][] = [];
  for (
    let level = byParent.get(null) ?? [];
    level.length > 0;
    level = level.flatMap(({ id }) => byParent.get(id) ?? [])
  )
    levels.push(level);
  const placed = new Set(levels.flat());
  const inCycle = [...units].find((draft) => !placed.has(draft) && draft.changes('parentId'));
  if (placed.size < units.size) throw inCycle ? cycle(['parentId']).about(inCycle) : cycle(['parentId']);
  return levels;
}

/**
 * The number that the next unit's follows, given its siblings' extensions. Extensions of more than three digits are
 * usually years, so they count only once 999 is taken: after `010` and `2011` comes `011`.
 */
export function highestNumber(extensions: string[]): number {
  const highest = (digits: RegExp): number =>
    extensions.filter((text) => digits.test(text)).reduce((most, text) => Math.max(most, Number(text)), 0);
  const ofThree = highest(/^\d{3}$/);
  return ofThree < 999 ? ofThree : highest(/^\d{3,9}$/);
}

/** For each parent code, the highest number that a child has ever had, in a reserved code or in an open draft. */
export async function loadHighestNumbers(
  db: Queryable,
  parentCodes: string[],
  siblings: Map<string | null, UnitDraft[]>,
): Promise<Map<string, number>> {
  const stored = await db.rows<{ code: string; extensions: string[] }>(
    `SELECT p.code, ARRAY(
       SELECT max(substr(c.code_key, length(p.prefix) + 1)) FROM archival_code c
       WHERE c.code_key >= p.prefix || '0' AND c.code_key < p.prefix || ':' AND substr(c.code_key, length(p.prefix) + 1) ~ '^[0-9]{3,9}$'
       GROUP BY length(c.code_key)
     ) AS extensions FROM unnest($1::text[], $2::text[]) p (code, prefix)`,
    [parentCodes, parentCodes.map((code) => `${code.toLowerCase()}_`)],
  );
  return new Map(
    stored.map(({ code, extensions }) => {
      const inDrafts = (siblings.get(code) ?? [])
        .filter((draft) => !isSecondary(draft))
        .map(({ state }) => state.extension ?? '');
      return [code, highestNumber([...extensions, ...inDrafts])];
    }),
  );
}

/** Returns a function that gives the code of a unit's parent, from the parent's draft if that is open. */
async function loadParentCodes(
  unitOfWork: UnitOfWork,
  units: Set<UnitDraft>,
): Promise<(draft: UnitDraft) => string | null> {
  const unopenedIds = unique([...units].map(({ state }) => state.parentId))
    .filter(present)
    .filter((id) => !unitOfWork.opened(id));
  const rows = await unitOfWork.db.rows<{ id: string; code: string | null }>(
    'SELECT id, code FROM archival_unit WHERE id = ANY ($1::uuid[])',
    [unopenedIds],
  );
  const stored = new Map<string | null, string | null>(rows.map(({ id, code }) => [id, code]));
  return ({ state }) =>
    (unitOfWork.opened(state.parentId)?.fields.code as string | null | undefined) ??
    stored.get(state.parentId) ??
    null;
}

/** The refusal for a code that is taken. It names the field whose change led to that code. */
function codeConflict(draft: UnitDraft, edited: UnitDraft[], ownerHasNoType: boolean): Refusal {
  const blamed = edited.includes(draft) ? draft : edited[0];
  const changed = ['extension', 'parentId', 'typeId', 'language'].find((field) => blamed?.changes(field));
  const needsExtension = isSecondary(draft) && draft === blamed && draft.state.extension === null;
  const field =
    blamed && hasOwnCode(blamed)
      ? 'code'
      : needsExtension && draft.isNew
        ? 'extension'
        : (changed ?? 'extension');
  const advice = ownerHasNoType
    ? ' That unit has no type, and its code only ends like this suffix. Give this item an extension.'
    : ' A second item of the same type and language needs an extension.';
  const hint = needsExtension ? advice : '';
  return new Refusal(
    RefusalCode.CONFLICT,
    [field],
    `Another unit has or had the code ${quoted(draft.state.code ?? '')}.${hint}`,
  ).about(blamed ?? draft);
}

/** Adds the new codes to `archival_code`, and refuses a code that another unit has or had. */
async function reserveCodes(
  unitOfWork: UnitOfWork,
  recoded: UnitDraft[],
  edited: UnitDraft[],
): Promise<void> {
  const keys = recoded.map(({ state }) => codeKey(state.code ?? ''));
  const taken = await unitOfWork.db.rows<{ key: string; id: string; isMain: boolean }>(
    `SELECT c.code_key AS key, c.unit_id AS id, u.type_id IS NULL AS "isMain"
     FROM archival_code c LEFT JOIN archival_unit u ON u.id = c.unit_id WHERE c.code_key = ANY ($1::text[])`,
    [keys],
  );
  const owners = new Map(taken.map(({ key, id }) => [key, id]));
  const { at } = await unitOfWork.changeset();
  const rows = recoded.flatMap((draft, index) => {
    const key = keys[index] ?? '';
    const owner = owners.get(key);
    if (owner !== undefined && owner !== draft.id)
      throw codeConflict(
        draft,
        edited,
        taken.some(({ id, isMain }) => id === owner && isMain),
      );
    owners.set(key, draft.id);
    return owner ? [] : [{ codeKey: key, code: draft.state.code, unitId: draft.id, givenAt: at }];
  });
  await insertRows(unitOfWork.db, ArchivalCode, rows);
}

/** Sets and reserves the code of each unit, with a few statements for each depth. A conflict is blamed on `edited`. */
async function deriveCodes(
  unitOfWork: UnitOfWork,
  units: Set<UnitDraft>,
  edited: UnitDraft[],
): Promise<void> {
  const types = await typesOf(
    unitOfWork.db,
    [...units].filter((draft) => draft.is('Item')),
  );
  const parentCodeOf = await loadParentCodes(unitOfWork, units);

  for (const level of groupByDepth(units)) {
    for (const draft of level) keepManualOrder(draft, parentCodeOf(draft));
    for (const draft of level.filter(hasOwnCode)) {
      if (draft.state.code === null) throw invalid('code', 'It needs a code.').about(draft);
      // An item that is moved out of the archive gives up its code, which stays reserved.
      const hasLeftArchive = draft.is('Item') && parentCodeOf(draft) === null;
      draft.derive(hasLeftArchive ? { ownCode: false, code: null } : { ownCode: true, extension: null });
    }
    const byParentCode = groupBy(
      level.filter((draft) => !hasOwnCode(draft)),
      parentCodeOf,
    );
    const needsNumber = (draft: UnitDraft): boolean => draft.state.extension === null && !isSecondary(draft);
    const parentsNeedingNumbers = [...byParentCode]
      .filter(([, children]) => children.some(needsNumber))
      .map(([code]) => code)
      .filter(present);
    const highest =
      parentsNeedingNumbers.length > 0
        ? await loadHighestNumbers(unitOfWork.db, parentsNeedingNumbers, byParentCode)
        : new Map<string, number>();
    for (const [parentCode, children] of byParentCode) {
      let number = highest.get(parentCode ?? '') ?? 0;
      for (const draft of children) {
        const extension =
          parentCode !== null && needsNumber(draft) ? numberedExtension(++number) : draft.state.extension;
        const typeParts = draft.is('Item')
          ? { suffix: types.get(draft.state.typeId)?.suffix, language: draft.state.language }
          : {};
        draft.derive({ extension, code: parentCode && derivedCode(parentCode, { ...typeParts, extension }) });
      }
    }
  }
  const recoded = [...units].filter((draft) => draft.state.code !== null && draft.changes('code'));
  if (recoded.length > 0) await reserveCodes(unitOfWork, recoded, edited);
}

/** Assigns the codes of these units and of their descendants, as far as those fit in a batch. */
export async function assignCodes(
  unitOfWork: UnitOfWork,
  edited: UnitDraft[],
  backlog: CodeBacklog,
): Promise<void> {
  if (edited.length === 0) return;
  await lockCodes(unitOfWork, edited);
  backlog.cause = edited[0];
  await deriveCodes(unitOfWork, await withDescendants(unitOfWork, edited, backlog), edited);
}

/** Re-codes the next batch of the backlog. The codes of their parents must be stored. */
export async function assignNextCodes(unitOfWork: UnitOfWork, backlog: CodeBacklog): Promise<void> {
  const units = await openUnits(unitOfWork, backlog.unitIds.splice(0, unitOfWork.batchSize));
  await deriveCodes(
    unitOfWork,
    await withDescendants(unitOfWork, units, backlog),
    [backlog.cause].filter(present),
  );
}
