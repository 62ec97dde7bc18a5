import { FirstRelease1797724800000 } from './1797724800000-first-release';
import { DerivedDataVersions1798156800000 } from './1798156800000-derived-data-versions';
import { LongLists1798675200000 } from './1798675200000-long-lists';
import { CopyLocations1798761600000 } from './1798761600000-copy-locations';
import { EarliestDates1798761660000 } from './1798761660000-earliest-dates';
import { HiddenUntilCited1798761720000 } from './1798761720000-hidden-until-cited';
import { Jobs1798761780000 } from './1798761780000-jobs';
import { ReviewEntries1798761840000 } from './1798761840000-review-entries';
import { UndoneChangesets1798761900000 } from './1798761900000-undone-changesets';
import { DuplicateCandidates1798761960000 } from './1798761960000-duplicate-candidates';
import { CatalogueProfile1798762020000 } from './1798762020000-catalogue-profile';
import { LookupSources1798762080000 } from './1798762080000-lookup-sources';
import { WorkspaceIndexes1798762140000 } from './1798762140000-workspace-indexes';
import { AlwaysPublicAgents1798762200000 } from './1798762200000-always-public-agents';
import { ManualOrder1798762260000 } from './1798762260000-manual-order';
import { ResumableUploads1798762320000 } from './1798762320000-resumable-uploads';
import { ProfileDetails1798762380000 } from './1798762380000-profile-details';
import { NamesakesAndPrintings1798762440000 } from './1798762440000-namesakes-and-printings';
import { KeysAndCustomFields1798762500000 } from './1798762500000-keys-and-custom-fields';
import { StemsAndHeadings1798762560000 } from './1798762560000-stems-and-headings';
import { InferredLinks1798762590000 } from './1798762590000-inferred-links';
import { Authorities1798762620000 } from './1798762620000-authorities';
import { DerivativesAndMarkers1798762680000 } from './1798762680000-derivatives-and-markers';
import { HarvestSetsAndWriteMarks1798762740000 } from './1798762740000-harvest-sets-and-write-marks';

export const migrations = [
  FirstRelease1797724800000,
  DerivedDataVersions1798156800000,
  LongLists1798675200000,
  CopyLocations1798761600000,
  EarliestDates1798761660000,
  HiddenUntilCited1798761720000,
  Jobs1798761780000,
  ReviewEntries1798761840000,
  UndoneChangesets1798761900000,
  DuplicateCandidates1798761960000,
  CatalogueProfile1798762020000,
  LookupSources1798762080000,
  WorkspaceIndexes1798762140000,
  AlwaysPublicAgents1798762200000,
  ManualOrder1798762260000,
  ResumableUploads1798762320000,
  ProfileDetails1798762380000,
  NamesakesAndPrintings1798762440000,
  KeysAndCustomFields1798762500000,
  StemsAndHeadings1798762560000,
  InferredLinks1798762590000,
  Authorities1798762620000,
  DerivativesAndMarkers1798762680000,
  HarvestSetsAndWriteMarks1798762740000,
];
