// The plain records that every export format is written from. They have no property for private notes and the
// like, so no writer can leak those. A kind's own fields come from its list in src/values/fields.
import type { AGENT_FIELDS } from '../values/fields/agent';
import type { ITEM_FIELDS, UNIT_FIELDS } from '../values/fields/archival-unit';
import type { EXPRESSION_FIELDS } from '../values/fields/expression';
import type { ExportedValues } from '../values/fields/field-list';
import type { MANIFESTATION_FIELDS } from '../values/fields/manifestation';
import type { SERIES_FIELDS } from '../values/fields/series';
import type { WORK_FIELDS } from '../values/fields/work';
import type { IdentifierValue } from '../values/identifiers';
import type { Name } from '../values/names';
import type { Role } from '../values/roles';
import type { UnitNote, UnitRecord } from './interchange';

interface ExportedBase {
  id: string;
  /** The record's permanent page. */
  url: string;
  /** What to show in a list. Unlike a title, it is never missing. */
  label: string;
  /** In ISO 8601. */
  createdAt: string;
  updatedAt: string;
  /** Whether the public sees it. Only an editor's export contains records that it does not. */
  isPublic: boolean;
  /** By the names of the fields, with a list for a repeated one and an id for a link. Absent if it has none. */
  customValues?: Record<string, string | string[]>;
}

export interface ExportedCredit extends ExportedValues<typeof AGENT_FIELDS> {
  agentId: string;
  /** Whether the public sees the agent. */
  isPublic: boolean;
  role: Role;
  relatorCode: string;
  /** The name that the catalogue files the agent under. */
  name: Name;
  /** The name as this record prints it. It may be a pseudonym, an inflected form, or `printed by …`. */
  printed: Name;
}

export interface ExportedSeries extends ExportedValues<typeof SERIES_FIELDS> {
  id: string;
  /** The number of the record in the series, as it is shown, and the position that it is sorted by. */
  number: string | null;
  position: number | null;
  isPublic: boolean;
}

export interface ExportedFile {
  id: string;
  name: string;
  mediaType: string;
  size: number;
  durationSeconds: number | null;
  url: string;
  /** Whether anyone may fetch its bytes, and not only users who are signed in. */
  openAccess: boolean;
}

export interface Holding {
  holdingInstitution: string | null;
  city: string | null;
  shelfMark: string | null;
}

export interface ExportedCopy extends Holding {
  id: string;
  /** Null outside the archive. */
  code: string | null;
  identifiers: IdentifierValue[];
  file: ExportedFile | null;
  location: string | null;
  /** The copy's own setting. A copy of a hidden publication is not public, whatever this says. */
  visibility: 'PUBLIC' | 'HIDDEN';
  isPublic: boolean;
}

export interface ExportedWork extends Omit<ExportedValues<typeof WORK_FIELDS>, 'originalLanguage'> {
  id: string;
  /** The work's `originalLanguage`. */
  language: string | null;
  /** If true, nobody has stated `date`: it is only that of the earliest edition in the catalogue. */
  dateFollowsEditions: boolean;
  series: ExportedSeries[];
  genres: string[];
  subjects: string[];
}

export interface ExportedDescription extends ExportedValues<typeof MANIFESTATION_FIELDS> {
  information: string | null;
  identifiers: IdentifierValue[];
}

export type ExportedCreator = Pick<ExportedCredit, 'name' | 'agentType' | 'dates' | 'qualifier'>;

/** A manifestation, with the fields of its expression and its work. */
export interface ExportedPublication extends ExportedBase, ExportedValues<typeof EXPRESSION_FIELDS> {
  kind: 'publication';
  description: ExportedDescription;
  work: ExportedWork;
  /**
   * The credits of the work, the expression and the manifestation, publishers included. Authors come first.
   */
  credits: ExportedCredit[];
  /** The publisher's series. A series of stories is in `work.series`. */
  series: ExportedSeries[];
  /** The manifestation's tags, each as a full path: `quadrille: first set`. */
  keywords: string[];
  alternativeTitles: string[];
  /** The table of contents. It does not include the records that have this one as their host. */
  contents: string[];
  /** The works that its contents lead to, each with its first creator. */
  containedWorks: { title: string; creator: ExportedCreator | null }[];
  notes: { noteType: string; text: string }[];
  /** The host's own host is left out. */
  host: ExportedPublication | null;
  copies: ExportedCopy[];
  /** The manifestation's cover, or else the work's. */
  cover: ExportedFile | null;
}

/** An archival unit of any level. The fields of an item are null at the other levels. */
export interface ExportedUnit extends ExportedBase, ExportedValues<typeof UNIT_FIELDS & typeof ITEM_FIELDS> {
  kind: 'unit';
  level: UnitRecord['unit']['level'];
  /** Null for a copy that is outside the archive. */
  code: string | null;
  parent: { id: string; code: string | null; label: string } | null;
  /** The manifestation that the unit is a copy of. */
  manifestationId: string | null;
  information: string | null;
  notes: UnitNote[];
  /** The unit's own setting. `isPublic` also depends on its ancestors. */
  visibility: 'PUBLIC' | 'HIDDEN';
  /** Creators, performers and the like. */
  credits: ExportedCredit[];
  subjects: string[];
  identifiers: IdentifierValue[];
  /** The name of the item type. */
  type: string | null;
  file: ExportedFile | null;
}

export type ExportedRecord = ExportedPublication | ExportedUnit;
export type ExportedKind = ExportedRecord['kind'];
