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
import { codeKey } from '../../values/codes';
import { yearRange } from '../../values/dates';
import { numberingOf } from '../../values/entry-types';
import { fileExtension } from '../../values/file-names';
import { filingTitle } from '../../values/filing';
import { isbnForms } from '../../values/identifiers';
import { filingKeyOf } from '../../values/names';
import { comparisonKey, indexable, joined, naturalKey } from '../../values/text';
import { keyOfMainTitle } from '../../values/work-titles';
import type { State } from './states';

type Texts = (string | null)[];

export interface KindDefinition<S> {
  entity: Entity<CatalogueRecord>;
  label: (state: S) => string;
  /** Columns that follow from the state. */
  derived?: Record<string, (state: S) => unknown>;
  /** Columns that follow from other records too, and are written after the state. */
  maintained?: string[];
  /** The public texts that find it, beside its other titles, identifiers and public notes. */
  searchable: (state: S) => { titles?: Texts; names?: Texts; places?: Texts; codes?: Texts; details?: Texts };
  /** The levels that an archival unit may be directly under. */
  parentKinds?: RecordKind[];
  /** It serves the editors' housekeeping, and is always hidden. */
  isInternal?: boolean;
  /** Fields that state facts outside the catalogue, which going back to an earlier version cannot change. */
  facts?: (keyof S)[];
}

const UNTITLED = '[Untitled]';

const mainTitleKey = ({ title }: { title: string | null }): string | null => title && keyOfMainTitle(title);

function isbnOf({ identifiers }: State<'Manifestation'>): ReturnType<typeof isbnForms> {
  const isbn = identifiers.find(({ scheme, misprinted }) => scheme === 'isbn' && !misprinted);
  return isbn && isbnForms(isbn.value);
}

const unit: Omit<KindDefinition<State<'Fonds'>>, 'entity'> = {
  label: ({ title, code }) => title ?? code ?? UNTITLED,
  derived: {
    codeKey: ({ code }) => code && codeKey(code),
    filingCode: ({ code }) => code && naturalKey(code),
    filingTitle: ({ title }) => filingTitle(title, null),
    // The order of the finding aid comes first, then the natural order of the codes.
    orderKey: ({ sourceOrder, code }) =>
      sourceOrder === null ? `1${indexable(naturalKey(code ?? ''))}` : `0${naturalKey(String(sourceOrder))}`,
  },
  searchable: ({ title, code, containers }) => ({ titles: [title], codes: [code], details: [containers] }),
};

const internal = {
  isInternal: true,
  label: ({ name }: { name: string }) => name,
  searchable: ({ name }: { name: string }) => ({ titles: [name] }),
};
const byName = { nameKey: ({ name }: { name: string }) => indexable(naturalKey(name)) };

export const kinds: { [Kind in RecordKind]: KindDefinition<State<Kind>> } = {
  Work: {
    entity: Work,
    label: ({ title, numbering }) => joined(', ', title ?? UNTITLED, numbering),
    derived: {
      titleKey: mainTitleKey,
      filingTitle: ({ title, originalLanguage, numbering }) =>
        filingTitle(title, originalLanguage, [numbering]),
    },
    maintained: ['filingAuthor'],
    searchable: ({ title, numbering, firstAppearance }) => ({
      titles: [title],
      details: [numbering, firstAppearance],
    }),
  },
  Expression: {
    entity: Expression,
    label: ({ title }) => title ?? UNTITLED,
    derived: { titleKey: mainTitleKey, filingTitle: ({ title, language }) => filingTitle(title, language) },
    searchable: ({ title, signedAs }) => ({ titles: [title], names: [signedAs] }),
  },
  Manifestation: {
    entity: Manifestation,
    label: (state) =>
      joined(
        ', ',
        state.title ?? state.shortLabel ?? state.incipit ?? state.hostTitle ?? state.citationKey ?? UNTITLED,
        numberingOf(state),
      ),
    derived: {
      years: ({ date }) => yearRange(date),
      isbn13: (state) => isbnOf(state)?.isbn13,
      isbn10: (state) => isbnOf(state)?.isbn10,
    },
    maintained: ['slug', 'authorSlug', 'sortKey', 'orderKey', 'filingTitle', 'filingAuthor', 'addedDay'],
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
    label: ({ names }) => names[0]?.name ?? UNTITLED,
    derived: {
      familyName: ({ names }) => names[0]?.familyName,
      givenName: ({ names }) => names[0]?.givenName,
      filingKey: ({ names }) => (names[0] ? filingKeyOf(names[0]) : ''),
    },
    searchable: ({ names }) => ({ names: names.map(({ name }) => name) }),
  },
  Series: {
    entity: Series,
    label: ({ name }) => name,
    derived: { nameKey: ({ name }) => comparisonKey(name) },
    searchable: ({ name, formerName }) => ({ titles: [name, formerName] }),
  },
  File: {
    entity: File,
    label: ({ name }) => name,
    derived: { extension: ({ name }) => fileExtension(name) },
    searchable: ({ name }) => ({ details: [name] }),
    facts: ['storeId', 'folderId', 'storageKey'],
  },
  Store: { ...internal, entity: Store, facts: ['path'] },
  Folder: { ...internal, entity: Folder, derived: byName },
  Device: { ...internal, entity: Device, derived: byName },
  Fonds: { ...unit, entity: Fonds, parentKinds: [] },
  Corpus: { ...unit, entity: Corpus, parentKinds: ['Fonds'] },
  Collection: { ...unit, entity: Collection, parentKinds: ['Corpus', 'Collection'] },
  Item: {
    ...unit,
    entity: Item,
    label: (state) =>
      state.title ?? state.code ?? (joined(', ', state.holdingInstitution, state.shelfMark) || 'Copy'),
    searchable: (state) => ({
      titles: [state.title],
      codes: [state.code, state.shelfMark],
      details: [state.holdingInstitution, state.city, state.containers],
    }),
  },
};

/** The kinds whose records are of an entity: one for `Work`, four for `ArchivalUnit`. */
export function kindsOf(entity: Entity): RecordKind[] {
  return RECORD_KINDS.filter((kind) => extendsEntity(kinds[kind].entity, entity));
}
