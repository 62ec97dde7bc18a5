// Assigns a work to each cluster of editions: one that the catalogue has, or a new one. A work stays with its anchor
// edition, which is its oldest edition whose match keys have not changed. For example, work W has editions A and B:
//
//     the import brings                  clusters      assignments
//     C, with the same title             {A, B, C}     all in W
//     B, corrected to another title      {A} {B}       A stays in W, and B gets a new work
//     A, corrected to another title      {A} {B}       B is now the anchor and stays in W, and A gets a new work
//
// If an editor has changed W, its editions are pinned: they stay in W whatever their match keys say.
import { compareText, present, unique, uniqueBy } from '../../values/collections';
import { newId } from '../../values/ids';
import { quoted } from '../../values/text';
import { type Cluster, clusterEditions, titleOf } from './clusters';
import { matchKeysFromEditors, type CandidateWork } from './candidate-works';
import { SAME_CONTENTS } from './match-keys';
import { type Edition, type Reconciled, workTitleKey } from './reconciling';

export interface EditionToAssign extends Edition {
  /** The manifestation's id. Undefined for a stand-in that carries a title which an editor gave a work. */
  id?: string;
  /** The work that it is in now, if it is in the catalogue. */
  work?: CandidateWork;
  /** It stays in that work, whatever its match keys. */
  isPinned: boolean;
  /** It is new, or its source has been corrected in a way that changes its match keys. */
  hasChanged: boolean;
  isHidden?: boolean;
}

interface Destination {
  /** The id of an existing work, or the id for a new one. */
  workId: string;
  /** The title that the editions give the work. Undefined if an editor has changed the work. */
  title?: string;
  /** Even the work's anchor edition has been corrected, so the work is to be described anew. */
  isOutdated: boolean;
}

export interface WorkAssignment extends Destination {
  edition: EditionToAssign;
  /** Why the edition belongs there, in words for the cataloguer. */
  reason: string;
}

type ReconciledCluster = Cluster<Reconciled<EditionToAssign>>;

const byAnchorPriority = (a: EditionToAssign, b: EditionToAssign): number =>
  Number(a.hasChanged) - Number(b.hasChanged) || compareText(a.id ?? '', b.id ?? '');

function anchorEditions(editions: EditionToAssign[]): Set<EditionToAssign> {
  const inCatalogue = editions.filter(({ work, isPinned }) => work && !isPinned).sort(byAnchorPriority);
  return new Set(uniqueBy(inCatalogue, ({ work }) => work));
}

/** The edited work that a cluster is to join. If it matches several that editors keep apart, one must be clearly the best. */
function editedWorkOf({ key, members }: Cluster<EditionToAssign>): CandidateWork | undefined {
  const pinned = members.filter(({ isPinned, work }) => isPinned && work?.scope !== null);
  const rank = (work: CandidateWork): number =>
    2 * Number(work.titleKey === key) + Number(pinned.some((member) => member.work === work && member.id));
  const works = unique(pinned.map(({ work }) => work).filter(present));
  const [best, next] = works.sort((a, b) => rank(b) - rank(a));
  return best && next && rank(best) === rank(next) ? undefined : best;
}

function destinationOf(reconciled: ReconciledCluster, anchors: Set<EditionToAssign>): Destination {
  const cluster = { key: reconciled.key, members: reconciled.members.map(({ member }) => member) };
  const [anchor] = cluster.members.filter((member) => anchors.has(member)).sort(byAnchorPriority);
  const editedWork = !anchor || anchor.hasChanged ? editedWorkOf(cluster) : undefined;
  if (editedWork) return { workId: editedWork.id, isOutdated: false };
  // A hidden edition must not give its title to a work that the public sees.
  const editions = reconciled.members.filter(({ member }) => member.id);
  const shown = editions.filter(({ member }) => !member.isHidden);
  return {
    workId: anchor?.work?.id ?? newId(),
    title: titleOf({ ...cluster, members: shown.length > 0 ? shown : editions }),
    isOutdated: anchor?.hasChanged ?? false,
  };
}

function reasonFor(
  { matchKeys, member, reason }: Reconciled<EditionToAssign>,
  { key, members }: ReconciledCluster,
): string {
  const shared = matchKeys.workIdentifiers?.find((id) =>
    members.some((other) => other.member !== member && other.matchKeys.workIdentifiers?.includes(id)),
  );
  if (shared)
    return shared.startsWith(SAME_CONTENTS)
      ? 'It holds the same works as another edition of the collection.'
      : 'Its uniform title has the same identifier as that of another edition of the work.';
  if (reason) return reason;
  if (workTitleKey(matchKeys) === key)
    return matchKeys.original
      ? `It has the work's creators, and gives ${quoted(matchKeys.name)} as its uniform or original title.`
      : `It has the work's creators, and the title ${quoted(matchKeys.name)}.`;
  const original = members.find((other) => other.matchKeys.original === key)?.matchKeys.name ?? key;
  return `It has the work's creators, and other editions of its title give ${quoted(original)} as their uniform or original title.`;
}

/** The assignment of each incoming edition, and of each edition that the candidate works have, by manifestation id. */
export function assignWorks(
  incomingEditions: EditionToAssign[],
  candidateWorks: CandidateWork[],
): Map<string, WorkAssignment> {
  const incomingIds = new Set(incomingEditions.map(({ id }) => id));
  const stored = candidateWorks.flatMap((work) => {
    const isPinned = work.isEdited || work.editions.length === 0;
    const members = [
      ...work.editions.filter(({ id }) => !incomingIds.has(id)),
      ...(isPinned ? matchKeysFromEditors(work, incomingIds).map((matchKeys) => ({ matchKeys })) : []),
    ];
    return members.map((member): EditionToAssign => ({
      ...member,
      work,
      creators: work.creators,
      firstCreator: work.firstCreator,
      isPinned,
      hasChanged: false,
    }));
  });
  const editions = [...incomingEditions, ...stored];
  const anchors = anchorEditions(editions);
  const assignments = new Map<string, WorkAssignment>();
  for (const cluster of clusterEditions(editions)) {
    const destination = destinationOf(cluster, anchors);
    for (const reconciled of cluster.members) {
      const { id, work, isPinned } = reconciled.member;
      const where = isPinned && work ? { workId: work.id, isOutdated: false } : destination;
      if (id)
        assignments.set(id, { ...where, edition: reconciled.member, reason: reasonFor(reconciled, cluster) });
    }
  }
  return assignments;
}
