// Each kind of record: its entity, its label, the texts that it is found by, and what can be done with it.
import { type Entity, extendsEntity } from '../../database/tables';
import { Agent } from '../../entities/agents/agent';
import { Item } from '../../entities/archive/item';
import { Collection, Corpus, Fonds } from '../../entities/archive/levels';
import { Device } from '../../entities/files/device';
import { File } from '../../entities/files/file';
import { Folder } from '../../entities/files/folder';
import { Store } from '../../entities/files/store';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import type { CatalogueRecord } from '../../entities/records/catalogue-record';
import { RECORD_KINDS, type RecordKind } from '../../entities/records/record-values';
import { numberingOf } from '../../values/entry-types';
import { joined } from '../../values/text';
import { derivedColumns, maintainedColumns } from './derived-columns';
import type { State } from './states';

/** What a kind can do. The rest of the code asks `hasCapability` or `kindsWith`, and keeps no list of kinds. */
interface Capabilities {
  /** Its records can be search results. Those of other kinds only add their words to related records. */
  isSearchResult?: true;
  /** Two of its records can be merged, and one can be split. */
  isMergeable?: true;
  /** Its records are compared to find duplicate candidates, and an editor can mark two as different. */
  hasDuplicateCheck?: true;
  /** Its records are exported and harvested. Those of other kinds appear only as parts of these. */
  isExported?: true;
  /** Each of its records has a public page. */
  hasPage?: true;
  /** Its records serve the staff's housekeeping, and are always hidden. */
  isInternal?: true;
}

type Texts = (string | null)[];

export interface KindDefinition<S> extends Capabilities {
  entity: Entity<CatalogueRecord>;
  /** The text that names a record in lists and messages. */
  label: (state: S) => string;
  /** Columns that are computed from the state whenever it is stored. */
  derived?: Record<string, (state: S) => unknown>;
  /** Columns that also depend on other records, and that an area updates in its write steps. */
  maintained?: readonly string[];
  /** The public texts that search indexes. Alternative titles, identifiers and public notes are added for every kind. */
  searchable: (state: S) => { titles?: Texts; names?: Texts; places?: Texts; codes?: Texts; details?: Texts };
  /** For an archival level, the levels that its units may be directly under. */
  parentKinds?: RecordKind[];
  /** Fields that reverting to an earlier version leaves alone, because they say where bytes really are. */
  keptOnRevert?: (keyof S)[];
}

const UNTITLED = '[Untitled]';

const archivalUnit = {
  isSearchResult: true,
  isExported: true,
  hasPage: true,
  label: ({ title, code }) => title ?? code ?? UNTITLED,
  derived: derivedColumns.archivalUnit,
  searchable: ({ title, code, containers, date }) => ({
    titles: [title],
    codes: [code],
    details: [containers, date?.text ?? null],
  }),
} satisfies Omit<KindDefinition<State<'Fonds'>>, 'entity'>;

const internal = {
  isInternal: true,
  label: ({ name }) => name,
  searchable: ({ name }) => ({ titles: [name] }),
} satisfies Omit<KindDefinition<{ name: string }>, 'entity'>;

type KindDefinitions = { [Kind in RecordKind]: KindDefinition<State<Kind>> };

const definitions = {
  Work: {
    entity: Work,
    isSearchResult: true,
    isMergeable: true,
    hasDuplicateCheck: true,
    hasPage: true,
    label: ({ title, numbering }) => joined(', ', title ?? UNTITLED, numbering),
    derived: derivedColumns.work,
    maintained: maintainedColumns.work,
    searchable: ({ title, numbering, firstAppearance }) => ({
      titles: [title],
      details: [numbering, firstAppearance],
    }),
  },
  Expression: {
    entity: Expression,
    isMergeable: true,
    hasPage: true,
    label: ({ title }) => title ?? UNTITLED,
    derived: derivedColumns.expression,
    searchable: ({ title, signedAs }) => ({ titles: [title], names: [signedAs] }),
  },
  Manifestation: {
    entity: Manifestation,
    isSearchResult: true,
    isMergeable: true,
    hasDuplicateCheck: true,
    isExported: true,
    hasPage: true,
    label: (state) =>
      joined(
        ', ',
        state.title ?? state.shortLabel ?? state.incipit ?? state.hostTitle ?? state.citationKey ?? UNTITLED,
        numberingOf(state),
      ),
    derived: derivedColumns.manifestation,
    maintained: maintainedColumns.manifestation,
    searchable: (state) => ({
      titles: [state.title, state.subtitle, state.shortLabel, state.incipit, state.setTitle],
      names: state.otherNames,
      places: state.places,
      codes: [state.citationKey],
      details: [numberingOf(state), state.date?.text ?? null, state.hostTitle, state.institution],
    }),
  },
  Agent: {
    entity: Agent,
    isSearchResult: true,
    isMergeable: true,
    hasDuplicateCheck: true,
    hasPage: true,
    label: ({ names }) => names[0]?.name ?? UNTITLED,
    derived: derivedColumns.agent,
    searchable: ({ names }) => ({ names: names.map(({ name }) => name) }),
  },
  Series: {
    entity: Series,
    isSearchResult: true,
    isMergeable: true,
    hasPage: true,
    label: ({ name, qualifier, date }) =>
      qualifier || date ? `${name} (${joined(', ', qualifier, date?.text ?? null)})` : name,
    derived: derivedColumns.series,
    searchable: ({ name, formerName, qualifier }) => ({ titles: [name, formerName], details: [qualifier] }),
  },
  File: {
    entity: File,
    label: ({ name }) => name,
    derived: derivedColumns.file,
    searchable: ({ name }) => ({ details: [name] }),
    keptOnRevert: ['storeId', 'folderId', 'storageKey'],
  },
  Store: { ...internal, entity: Store, keptOnRevert: ['path'] },
  Folder: { ...internal, entity: Folder, derived: derivedColumns.folderOrDevice },
  Device: { ...internal, entity: Device, derived: derivedColumns.folderOrDevice },
  Fonds: { ...archivalUnit, entity: Fonds, parentKinds: [] },
  Corpus: { ...archivalUnit, entity: Corpus, parentKinds: ['Fonds'] },
  Collection: { ...archivalUnit, entity: Collection, parentKinds: ['Corpus', 'Collection'] },
  Item: {
    ...archivalUnit,
    entity: Item,
    label: (state) =>
      state.title ?? state.code ?? (joined(', ', state.holdingInstitution, state.shelfMark) || 'Copy'),
    searchable: (state) => ({
      titles: [state.title],
      codes: [state.code, state.shelfMark],
      details: [
        state.holdingInstitution,
        state.city,
        state.location,
        state.containers,
        state.date?.text ?? null,
        ...state.markers.flatMap(({ title, note }) => [title, note]),
      ],
    }),
  },
} satisfies KindDefinitions;

export const kinds: KindDefinitions = definitions;

type Capability = keyof Capabilities;

/** The kinds that declare a capability, as a type: `KindWith<'hasDuplicateCheck'>` is `'Work' | 'Manifestation' | 'Agent'`. */
export type KindWith<C extends Capability> = {
  [Kind in RecordKind]: (typeof definitions)[Kind] extends Record<C, true> ? Kind : never;
}[RecordKind];

export const hasCapability = <C extends Capability>(kind: RecordKind, capability: C): kind is KindWith<C> =>
  kinds[kind][capability] === true;

export const kindsWith = <C extends Capability>(capability: C): KindWith<C>[] =>
  RECORD_KINDS.filter((kind) => hasCapability(kind, capability));

/** The kinds whose records are instances of an entity: one for `Work`, four for `ArchivalUnit`. */
export function kindsOf(entity: Entity): RecordKind[] {
  return RECORD_KINDS.filter((kind) => extendsEntity(kinds[kind].entity, entity));
}
