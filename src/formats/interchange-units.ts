// What the readers of archive sheets and finding aids give: plain data about archival units.
import type { DateValue } from '../values/dates';
import type { ITEM_FIELDS, UNIT_FIELDS } from '../values/fields/archival-unit';
import type { FieldValues } from '../values/fields/field-list';
import type { IdentifierValue } from '../values/identifiers';
import { fold } from '../values/text';
import type { Copy, Credit, InterchangeRecord } from './interchange';

export const LEVELS = ['Fonds', 'Corpus', 'Collection', 'Item'] as const;

export const levelNamed = (typed = ''): (typeof LEVELS)[number] | undefined =>
  LEVELS.find((level) => level.toLowerCase() === fold(typed));

/** The fields of a unit, apart from those that `UnitRecord.unit` has. */
export type DetailFields = Omit<
  FieldValues<typeof UNIT_FIELDS & typeof ITEM_FIELDS>,
  'title' | 'date' | 'language'
>;

type HoldingField = 'holdingInstitution' | 'city' | 'shelfMark';

/** By the name of the field. A text for a repeated field is a list as a cell has it, with `|` between the values. */
export type CustomValues = Record<string, string | string[]>;

export interface UnitDetails extends Pick<Copy, HoldingField>, Partial<Omit<DetailFields, HoldingField>> {
  extent: string | null;
  description: string | null;
  accessConditions: string | null;
  information: string | null;
  credits: Credit[];
  subjects: string[];
  identifiers: IdentifierValue[];
  notes?: UnitNote[];
  privateNote?: string | null;
  customValues?: CustomValues;
  /** Its credits, identifiers and notes replace only the unit's own of the same role, scheme or type. */
  hasPartialLists?: boolean;
}

export interface UnitNote {
  noteType: string;
  text: string;
}

/** What only a finding aid says of a unit. */
export interface Component {
  /** Counts the units of a file in document order, from 0 for the top unit. */
  index: number;
  /** The `index` of the unit above it. Null for the top unit. */
  parentIndex: number | null;
  /** Its place among its siblings. */
  order: number;
  /** Its `id` or, for the top unit, that of the finding aid. It may be repeated, or differ in the next export. */
  id: string | null;
  unitid: string | null;
  isInternal: boolean;
  /** Its acquisition and custodial history, which only editors may read. */
  provenance: string | null;
  fields: {
    levelName: string | null;
    containers: string | null;
    urls: string[];
    notes: UnitNote[];
    privateNote: string | null;
  };
}

/** A unit of a finding aid. It gets its `code` only if that is free, and its parent is given by `parentIndex`. */
export type ComponentRecord = UnitRecord & { details: UnitDetails; component: Component };

/** One record of a source, and the archival unit that it describes. */
export interface UnitRecord extends Pick<
  InterchangeRecord,
  'file' | 'where' | 'format' | 'content' | 'originId'
> {
  unit: {
    level: (typeof LEVELS)[number];
    code: string | null;
    parentCode: string | null;
    title: string | null;
    /** The name or suffix of an item type. */
    type: string | null;
    language: string | null;
    date: DateValue | null;
    filePath: string | null;
  };
  details?: UnitDetails;
  component?: Component;
  /** The row of a sheet marks it as hidden. */
  isHidden?: boolean;
  /** As in `Publication`. */
  hiddenNames?: string[];
}
