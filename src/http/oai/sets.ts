// The OAI-PMH sets: `library`, `archive`, `archive:ID` for each fonds, and the saved sets. A fonds is named by its id
// because its code can change.
import { NOBODY } from '../../catalogue/access/viewer';
import type { HarvestEntry, HarvestScope } from '../../catalogue/changes/harvest';
import { BUILT_IN_SETS, listHarvestSets } from '../../catalogue/harvest-sets';
import { NO_PARENT, Reader } from '../../catalogue/reading/reader';
import { IN_ARCHIVAL_ORDER } from '../../catalogue/relations/relation';
import type { Queryable } from '../../database/database';
import { Fonds } from '../../entities/archive/levels';
import { element, textElement, type Xml } from '../../formats/xml/write';
import { present } from '../../values/collections';
import { isId } from '../../values/ids';

const { library: LIBRARY, archive: ARCHIVE } = BUILT_IN_SETS;
const specOf = (fondsId: string): string => `${ARCHIVE}:${fondsId}`;

/** What a setSpec selects: everything if there is none, and nothing if the set is unknown. */
export function scopeOfSet(
  spec: string | undefined,
): Pick<HarvestScope, 'library' | 'archive' | 'fondsId' | 'setSpec'> {
  const fondsId = spec?.slice(specOf('').length) ?? '';
  if (spec === specOf(fondsId) && isId(fondsId)) return { library: false, archive: true, fondsId };
  if (spec && spec !== LIBRARY && spec !== ARCHIVE) return { library: true, archive: true, setSpec: spec };
  return { library: (spec ?? LIBRARY) === LIBRARY, archive: (spec ?? ARCHIVE) === ARCHIVE };
}

/** A deleted header names every set that the record has been in. */
export function setSpecsOf(entry: HarvestEntry, isDeleted: boolean): string[] {
  const fondsIds = isDeleted ? entry.fondsIds : [entry.fondsId].filter(present);
  return [
    ...(entry.inLibrary ? [LIBRARY] : []),
    ...fondsIds.map(specOf),
    ...(isDeleted ? entry.allSetSpecs : entry.setSpecs),
  ];
}

/** For the harvester of a fonds or a saved set, a record that has left it is deleted, and from that set alone. */
export function asSeenFromSet({ fondsId, setSpec }: HarvestScope, entry: HarvestEntry): HarvestEntry {
  const hasLeft = setSpec
    ? !entry.setSpecs.includes(setSpec)
    : fondsId !== undefined && fondsId !== entry.fondsId;
  if (!hasLeft || !entry.isPresent) return entry;
  return {
    ...entry,
    isPresent: false,
    inLibrary: false,
    fondsIds: [fondsId].filter(present),
    allSetSpecs: [setSpec].filter(present),
  };
}

const setElement = (spec: string, name: string): Xml =>
  element('set', {}, textElement('setSpec', spec), textElement('setName', name));

export async function setElements(db: Queryable): Promise<Xml[]> {
  const listing = { to: Fonds, order: IN_ARCHIVAL_ORDER, conditions: () => [] };
  const found = await new Reader(db, NOBODY).byParents(listing, [NO_PARENT]);
  const allFonds = (found.get(NO_PARENT) ?? []) as Pick<Fonds, 'id' | 'code' | 'title'>[];
  return [
    setElement(LIBRARY, 'Library'),
    setElement(ARCHIVE, 'Archive'),
    ...(await listHarvestSets(db)).map(({ spec, name }) => setElement(spec, name)),
    ...allFonds.map(({ id, code, title }) =>
      setElement(specOf(id), [code, title].filter(present).join(': ')),
    ),
  ];
}
