import * as tables from '../../catalogue/reading/filters';
import { addAlternatives, filterInput } from './filter-fields';

const WORDS_OF_NAME = 'Matches words, or their beginnings, in its name.';
const ANY_CREATOR = 'The same as `contributor`, because the creators of a unit may have any role.';

const ADDED_ON = {
  addedFrom: 'Its `addedOn`, or else the day of its creation in UTC, is this day or later.',
  addedTo: 'Its `addedOn`, or else the day of its creation in UTC, is this day or earlier.',
};

export type ManifestationFilter = tables.ManifestationFilterValues;
export const ManifestationFilter = filterInput(
  'ManifestationFilter',
  tables.manifestationFilters,
  'Filters manifestations. Case, accents and word order do not matter in names and titles.',
  ADDED_ON,
);

export const WorkFilter = filterInput(
  'WorkFilter',
  tables.workFilters,
  'Filters works. The titles and the printed author names of its expressions match a work too.',
  {
    contributor:
      'Matches whole words or initials, all within one name of any contributor to the work, its expressions or their manifestations.',
    keywords:
      'Tags of the work, its manifestations or their series, all of which it must have. A leading `!` excludes a tag.',
    identifier: 'An identifier of the work or of one of its manifestations, in any scheme.',
    language: 'The language of one of its expressions, by tag or name. `en` also finds `en-GB`.',
  },
);

export const ExpressionFilter = filterInput(
  'ExpressionFilter',
  tables.expressionFilters,
  'Filters expressions. An expression inherits the authors, form, genres and subjects of its work.',
);

export const ContentsEntryFilter = filterInput(
  'ContentsEntryFilter',
  tables.appearanceFilters,
  'Filters appearances, by the publication that prints the expression.',
  ADDED_ON,
);

export const AgentFilter = filterInput(
  'AgentFilter',
  tables.agentFilters,
  'Filters people and organisations.',
  {
    name: 'Matches whole words or initials, all within one of its names.',
    language: 'Its main working language, by tag or name.',
    role: 'A role that it has on some record.',
  },
);

export const SeriesFilter = filterInput('SeriesFilter', tables.seriesFilters, 'Filters series.', {
  name: 'Matches words, or their beginnings, in any of its names.',
  author: 'Matches whole words or initials, all within one name of its principal creator.',
});

export const ArchivalUnitFilter = filterInput(
  'ArchivalUnitFilter',
  tables.unitFilters,
  'Filters archival units, by their own description and not that of the units above.',
  {
    author: ANY_CREATOR,
  },
);

export const ItemFilter = filterInput(
  'ItemFilter',
  tables.itemFilters,
  'Filters items, by their own description and not that of their manifestation.',
  {
    author: ANY_CREATOR,
    hasFile: 'Whether it has a file.',
  },
);

export const TermFilter = filterInput('TermFilter', tables.termFilters, 'Filters tags, genres or subjects.');
export const ContributionFilter = filterInput(
  'ContributionFilter',
  tables.contributionFilters,
  'Filters contributions.',
);
export const SeriesMembershipFilter = filterInput(
  'SeriesMembershipFilter',
  tables.membershipFilters,
  'Filters the members of a series.',
);
export const WorkRelationFilter = filterInput(
  'WorkRelationFilter',
  tables.workRelationFilters,
  'Filters relations between works.',
);
export const AgentRelationFilter = filterInput(
  'AgentRelationFilter',
  tables.agentRelationFilters,
  'Filters relations between agents.',
);
export const TermReferenceFilter = filterInput(
  'TermReferenceFilter',
  tables.termReferenceFilters,
  'Filters the references of a subject or a genre.',
);
export const CatalogueRecordFilter = filterInput(
  'CatalogueRecordFilter',
  tables.recordFilters,
  'Filters records of any kind.',
);

export const FileFilter = filterInput('FileFilter', tables.fileFilters, 'Filters files.');
export const FolderFilter = filterInput('FolderFilter', tables.folderFilters, 'Filters folders.', {
  name: WORDS_OF_NAME,
});
export const StoreFilter = filterInput('StoreFilter', tables.storeFilters, 'Filters stores.', {
  name: WORDS_OF_NAME,
});
export const DeviceFilter = filterInput('DeviceFilter', tables.deviceFilters, 'Filters devices.', {
  name: WORDS_OF_NAME,
});

export const UserFilter = filterInput('UserFilter', tables.userFilters, 'Filters users.', {
  name: 'Any part of their name, in any letter case.',
  addedFrom: 'They were added on this day or later, in UTC.',
  addedTo: 'They were added on this day or earlier, in UTC.',
});
export const CredentialFilter = filterInput(
  'CredentialFilter',
  tables.credentialFilters,
  'Filters credentials.',
);
export const ChangesetFilter = filterInput('ChangesetFilter', tables.changesetFilters, 'Filters changesets.');
export const RevisionFilter = filterInput('RevisionFilter', tables.revisionFilters, 'Filters revisions.');
export const JobFilter = filterInput('JobFilter', tables.jobFilters, 'Filters jobs.', {
  userId: 'Its owner.',
});
export const ReviewEntryFilter = filterInput(
  'ReviewEntryFilter',
  tables.reviewEntryFilters,
  'Filters the entries of a review.',
  { hasProblems: 'Whether it has an error or a warning.' },
);
export const ImportRunFilter = filterInput(
  'ImportRunFilter',
  tables.importRunFilters,
  'Filters import runs.',
  {
    path: 'Any part of one of the paths that were named, in any letter case.',
  },
);

for (const [name, filter] of Object.entries({
  WorkFilter,
  ExpressionFilter,
  ManifestationFilter,
  AgentFilter,
  SeriesFilter,
  ArchivalUnitFilter,
  ItemFilter,
}))
  addAlternatives(filter, name);

export const PassageFilter = filterInput(
  'PassageFilter',
  tables.passageFilters,
  'Filters passages by their files.',
  {
    code: 'The code of the item, or the beginning of it, in any letter case.',
  },
);
