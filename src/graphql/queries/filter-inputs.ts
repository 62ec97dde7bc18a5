import * as tables from '../../catalogue/reading/filters';
import { filterInput } from './filter-fields';

const WORDS_OF_NAME = 'Words, or their beginnings, in its name.';
const ANY_CREATOR = 'The same as `contributor`: a unit has creators in any role.';

const ADDED_ON = {
  addedFrom: 'Its `addedOn`, or else the day of its creation in UTC, is this day or later.',
  addedTo: 'Its `addedOn`, or else the day of its creation in UTC, is this day or earlier.',
};

export type ManifestationFilter = tables.ManifestationFilterValues;
export const ManifestationFilter = filterInput(
  'ManifestationFilter',
  tables.manifestationFilters,
  'Chooses among manifestations. Case, accents and word order do not matter in names and titles.',
  ADDED_ON,
);

export const WorkFilter = filterInput(
  'WorkFilter',
  tables.workFilters,
  'Chooses among works. The titles and signatures of its texts find a work too.',
  {
    contributor:
      'Whole words or initials, all from one name of anyone that it, a text or an edition credits, in any role.',
    keywords: 'Tags of the work, its editions or their series. All must hold; a leading `!` negates.',
    identifier: 'An identifier of the work or of one of its editions, in any scheme.',
    language: 'The language of one of its texts, by tag or name. `en` also finds `en-GB`.',
  },
);

export const ExpressionFilter = filterInput(
  'ExpressionFilter',
  tables.expressionFilters,
  'Chooses among expressions. A text has the authors, form, genres and subjects of its work.',
);

export const ContentsEntryFilter = filterInput(
  'ContentsEntryFilter',
  tables.appearanceFilters,
  'Chooses among appearances, by the publication that prints the text.',
  ADDED_ON,
);

export const AgentFilter = filterInput(
  'AgentFilter',
  tables.agentFilters,
  'Chooses among people and organisations.',
  {
    name: 'Whole words or initials, all from one of its names.',
    language: 'Its main working language, by tag or name.',
    role: 'A role that it has on some record.',
  },
);

export const SeriesFilter = filterInput('SeriesFilter', tables.seriesFilters, 'Chooses among series.', {
  name: 'Words, or their beginnings, in any of its names.',
  author: 'Whole words or initials, all from one name of its principal creator.',
});

export const ArchivalUnitFilter = filterInput(
  'ArchivalUnitFilter',
  tables.unitFilters,
  'Chooses among archival units, by their own description and not that of the units above.',
  {
    author: ANY_CREATOR,
  },
);

export const ItemFilter = filterInput(
  'ItemFilter',
  tables.itemFilters,
  'Chooses among items, by their own description and not that of their manifestation.',
  {
    author: ANY_CREATOR,
    hasFile: 'Whether it has a file.',
  },
);

export const TermFilter = filterInput(
  'TermFilter',
  tables.termFilters,
  'Chooses among tags, genres or subjects.',
);
export const ContributionFilter = filterInput(
  'ContributionFilter',
  tables.contributionFilters,
  'Chooses among contributions.',
);
export const SeriesMembershipFilter = filterInput(
  'SeriesMembershipFilter',
  tables.membershipFilters,
  'Chooses among the members of a series.',
);
export const WorkRelationFilter = filterInput(
  'WorkRelationFilter',
  tables.workRelationFilters,
  'Chooses among relations between works.',
);
export const CatalogueRecordFilter = filterInput(
  'CatalogueRecordFilter',
  tables.recordFilters,
  'Chooses among records of any kind.',
);

export const FileFilter = filterInput('FileFilter', tables.fileFilters, 'Chooses among files.');
export const FolderFilter = filterInput('FolderFilter', tables.folderFilters, 'Chooses among folders.', {
  name: WORDS_OF_NAME,
});
export const StoreFilter = filterInput('StoreFilter', tables.storeFilters, 'Chooses among stores.', {
  name: WORDS_OF_NAME,
});
export const DeviceFilter = filterInput('DeviceFilter', tables.deviceFilters, 'Chooses among devices.', {
  name: WORDS_OF_NAME,
});

export const UserFilter = filterInput('UserFilter', tables.userFilters, 'Chooses among users.', {
  name: 'Any part of their name, in any letter case.',
  addedFrom: 'They were added on this day or later, in UTC.',
  addedTo: 'They were added on this day or earlier, in UTC.',
});
export const CredentialFilter = filterInput(
  'CredentialFilter',
  tables.credentialFilters,
  'Chooses among credentials.',
);
export const ChangesetFilter = filterInput(
  'ChangesetFilter',
  tables.changesetFilters,
  'Chooses among changesets.',
);
export const RevisionFilter = filterInput(
  'RevisionFilter',
  tables.revisionFilters,
  'Chooses among revisions.',
);
export const ImportRunFilter = filterInput(
  'ImportRunFilter',
  tables.importRunFilters,
  'Chooses among import runs.',
  {
    path: 'Any part of one of the paths that were named, in any letter case.',
  },
);
