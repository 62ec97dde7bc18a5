// Decides which work of the catalogue stands for each cluster of editions.
import type { WorkEvidence } from '../../entities/imports/source-record';
import { compareText, present, unique, uniqueBy } from '../../values/collections';
import { newId } from '../../values/ids';
import { quoted } from '../../values/text';
import { type Cluster, clustersOf, type Edition, ownKey, titleOf } from './clusters';
import { evidenceOfEditors, type Neighbour } from './neighbours';

export interface Candidate extends Edition {
  /** Of the manifestation. None for a title that an editor gave a work. */
  id?: string;
  /** The work that it is in. */
  work?: Neighbour;
  /** It stays there, whatever it says. */
  isPinned: boolean;
  /** Its source has been corrected, and now says something else of its work. */
  hasChanged: boolean;
}

interface Destination {
  /** No work may have it yet. */
  workId: string;
  /** What the editions call it. None if that is for an editor to say. */
  title?: string;
  /** All that described the work has been corrected since. */
  isOutdated: boolean;
}

export interface Seating extends Destination {
  edition: Candidate;
  reason: string;
}

const bySeniority = (a: Candidate, b: Candidate): number =>
  Number(a.hasChanged) - Number(b.hasChanged) || compareText(a.id ?? '', b.id ?? '');

/** A work stays with its first edition that still says what it said. */
function foundersAmong(editions: Candidate[]): Set<Candidate> {
  const seated = editions.filter(({ work, isPinned }) => work && !isPinned).sort(bySeniority);
  return new Set(uniqueBy(seated, ({ work }) => work));
}

/** Of several works that editors keep apart, one must be the likeliest. Otherwise it is too unsure to join any. */
function settledWorkOf({ key, members }: Cluster<Candidate>): Neighbour | undefined {
  const pinned = members.filter(({ isPinned, work }) => isPinned && work?.scope !== null);
  const rank = (work: Neighbour): number =>
    2 * Number(work.titleKey === key) + Number(pinned.some((member) => member.work === work && member.id));
  const works = unique(pinned.map(({ work }) => work).filter(present));
  const [best, next] = works.sort((a, b) => rank(b) - rank(a));
  return best && next && rank(best) === rank(next) ? undefined : best;
}

function destinationOf(cluster: Cluster<Candidate>, founders: Set<Candidate>): Destination {
  const [founder] = cluster.members.filter((member) => founders.has(member)).sort(bySeniority);
  const settled = !founder || founder.hasChanged ? settledWorkOf(cluster) : undefined;
  if (settled) return { workId: settled.id, isOutdated: false };
  return {
    workId: founder?.work?.id ?? newId(),
    title: titleOf({ ...cluster, members: cluster.members.filter(({ id }) => id) }),
    isOutdated: founder?.hasChanged ?? false,
  };
}

function reasonFor(evidence: WorkEvidence, { key, members }: Cluster<Candidate>): string {
  if (ownKey(evidence) === key)
    return evidence.original
      ? `It has the work's creators, and gives ${quoted(evidence.name)} as its uniform or original title.`
      : `It has the work's creators, and the title ${quoted(evidence.name)}.`;
  const original = members.find((other) => other.evidence.original === key)?.evidence.name ?? key;
  return `It has the work's creators, and other editions of its title give ${quoted(original)} as their uniform or original title.`;
}

/** Where each of the run's editions belongs, and with them each that the neighbouring works already have. */
export function seatEditions(arriving: Candidate[], neighbours: Neighbour[]): Map<string, Seating> {
  const arrived = new Set(arriving.map(({ id }) => id));
  const stored = neighbours.flatMap((work) => {
    const isPinned = work.isSettled || work.editions.length === 0;
    const said = [
      ...work.editions.filter(({ id }) => !arrived.has(id)),
      ...(isPinned ? evidenceOfEditors(work, arrived).map((evidence) => ({ evidence })) : []),
    ];
    return said.map((one): Candidate => ({
      ...one,
      work,
      creators: work.creators,
      isPinned,
      hasChanged: false,
    }));
  });
  const editions = [...arriving, ...stored];
  const founders = foundersAmong(editions);
  const seatings = new Map<string, Seating>();
  for (const cluster of clustersOf(editions)) {
    const destination = destinationOf(cluster, founders);
    for (const edition of cluster.members) {
      const { id, work, isPinned, evidence } = edition;
      const where = isPinned && work ? { workId: work.id, isOutdated: false } : destination;
      if (id) seatings.set(id, { ...where, edition, reason: reasonFor(evidence, cluster) });
    }
  }
  return seatings;
}
