// A run may show that editions which came earlier belong together, or apart. They then move, as if all had come at once.
import { childrenOf } from '../../catalogue/editing/holders';
import { supersede } from '../../catalogue/merging/merge';
import { lists } from '../../catalogue/records/lists';
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import type { Fingerprint } from '../../entities/imports/source-record';
import { append, groupBy, present, uniqueBy } from '../../values/collections';
import { idsOf } from '../../values/ids';
import type { Seating } from './seating';
import { sameTextAmong } from './texts';

type Gifts = Partial<Fingerprint>['gaveWork'];
const GIVEN_LISTS = ['series', 'ratings', 'subjects', 'genres'] as const;

const givenTo = (list: (typeof GIVEN_LISTS)[number], gifts: Gifts[]): unknown[] =>
  gifts.flatMap((gift) => (list === 'series' ? idsOf(gift?.series ?? []) : (gift?.[list] ?? [])));

/** What an edition said of its work goes with it, and stays behind only if another edition says it too. */
function carryFacts(from: Draft<'Work'>, to: Draft<'Work'>, leaving: Gifts[], staying: Gifts[]): void {
  for (const list of GIVEN_LISTS) {
    const identity = lists[list].identity as (row: Fields) => unknown;
    const [gone, kept] = [givenTo(list, leaving), givenTo(list, staying)];
    const carried = (from.stored.state[list] as Fields[]).filter((row) => gone.includes(identity(row)));
    const stays = (row: Fields): boolean => !carried.includes(row) || kept.includes(identity(row));
    to.set({ [list]: uniqueBy([...(to.state[list] as Fields[]), ...carried], identity) });
    from.set({ [list]: (from.state[list] as Fields[]).filter(stays) });
  }
}

class Regrouping {
  readonly textsOf = new Map<string, Draft<'Expression'>[]>();

  constructor(
    private readonly unit: UnitOfWork,
    /** The live manifestations of each expression. */
    private readonly editionsOf: Map<string, Draft<'Manifestation'>[]>,
    private readonly moves: Map<string, Seating>,
  ) {}

  async empty(from: Draft<'Work'>, staysInUse: boolean): Promise<void> {
    const texts = [...(this.textsOf.get(from.id) ?? [])];
    const editions = texts.flatMap(({ id }) => this.editionsOf.get(id) ?? []);
    const gifts = (some: Draft<'Manifestation'>[]): Gifts[] =>
      some.map(({ state }) => state.sources[0]?.fingerprint.gaveWork);
    const byDestination = groupBy(editions, ({ id }) => this.moves.get(id)?.workId);
    const staying = byDestination.get(undefined) ?? [];
    let successor: Draft | undefined;
    for (const [workId, leaving] of byDestination) {
      if (workId === undefined) continue;
      const to = this.workFor(workId, from, this.moves.get(leaving[0]?.id ?? '')?.title);
      carryFacts(from, to, gifts(leaving), gifts(staying));
      for (const text of texts) await this.moveEditions(text, leaving, to);
      successor ??= to;
    }
    // Harvesters and links know its id, which must lead on.
    if (successor && staying.length === 0 && !staysInUse) await supersede(this.unit, from, successor);
  }

  private workFor(id: string, from: Draft<'Work'>, title: string | undefined): Draft<'Work'> {
    const { numbering, form, matchScope, contributions } = from.state;
    const work = this.unit.opened(id);
    return work?.is('Work')
      ? work
      : this.unit.create('Work', { title, numbering, form, matchScope, contributions }, id);
  }

  private async moveEditions(
    text: Draft<'Expression'>,
    leaving: Draft<'Manifestation'>[],
    to: Draft<'Work'>,
  ): Promise<void> {
    const own = this.editionsOf.get(text.id) ?? [];
    const moving = own.filter((edition) => leaving.includes(edition));
    if (moving.length === 0) return;
    const same = sameTextAmong(this.textsOf.get(to.id), text.state);
    const isWhole = moving.length === own.length;
    const next = same ?? (isWhole ? text : this.unit.create('Expression', text.state));
    if (!same) append(this.textsOf, to.id, next.set({ workId: to.id }));
    if (same && isWhole) await supersede(this.unit, text, same);
    for (const edition of moving) {
      const joinReason = this.moves.get(edition.id)?.reason ?? null;
      const sources = edition.state.sources.map((row, place) => (place === 0 ? { ...row, joinReason } : row));
      edition.set({ expressionId: next.id, sources });
    }
  }
}

async function liveChildren(unit: UnitOfWork, ids: string[]): Promise<Draft[]> {
  const children = (await childrenOf(unit.sql, ids)).filter(({ deleted }) => !deleted);
  return unit.open(children.map(({ holder }) => holder).sort());
}

/** The editions that named a work may have left it, or been outnumbered. */
async function retitle(unit: UnitOfWork, seatings: Seating[]): Promise<void> {
  const titles = new Map(
    seatings.flatMap(({ edition: { work }, workId, title }) =>
      work?.id === workId && title && title !== work.title ? [[workId, title] as const] : [],
    ),
  );
  for (const work of await unit.openAll('Work', [...titles.keys()])) work.set({ title: titles.get(work.id) });
}

/** Call after a flush. Resolves to the works that gained or lost editions. */
export async function regroup(unit: UnitOfWork, seatings: Seating[]): Promise<string[]> {
  const moves = seatings.filter(({ edition, workId }) => edition.work && edition.work.id !== workId);
  await retitle(unit, seatings);
  if (moves.length === 0) return unit.flush().then(() => []);
  const left = await unit.openAll('Work', moves.map(({ edition }) => edition.work?.id).filter(present));
  const joined = await unit.open(moves.map(({ workId }) => workId));
  const texts = (await liveChildren(unit, idsOf([...left, ...joined]))).filter((draft) =>
    draft.is('Expression'),
  );
  const leftIds = new Set(idsOf(left));
  const editions = await liveChildren(unit, idsOf(texts.filter(({ state }) => leftIds.has(state.workId))));
  const regrouping = new Regrouping(
    unit,
    groupBy(
      editions.filter((draft) => draft.is('Manifestation')),
      ({ state }) => state.expressionId,
    ),
    new Map(moves.map((move) => [move.edition.id ?? '', move])),
  );
  for (const text of texts) append(regrouping.textsOf, text.state.workId, text);
  for (const work of left) await regrouping.empty(work, joined.includes(work));
  await unit.flush();
  return [...leftIds, ...moves.map(({ workId }) => workId)];
}
