import type { AgentRelationType, TermReferenceType } from '../../../values/authority-relations';
import type { CredentialType } from '../../../entities/accounts/credential';
import type { WorkRelationType } from '../../../entities/owned-lists/work-lists';
import type { StoreType } from '../../../entities/files/store';
import type { ChangeOrigin } from '../../../entities/history/changeset';
import type { JobStatus, JobType } from '../../../entities/jobs/job';
import type { ReviewOutcome } from '../../../entities/jobs/review-entry';
import type { Quality, RecordKind } from '../../../entities/records/record-values';
import type { EntryType } from '../../../values/entry-types';
import type { AgentType } from '../../../values/names';
import type { Role } from '../../../values/roles';
import type { SeriesType } from '../../../values/series';
import type { UserRole } from '../../../values/user-roles';
import type { Audience, InScope, VariantKind, WorkForm } from '../../../values/works';

/** Every field of every filter, so that a name has one type wherever it is used. A day is `YYYY-MM-DD`. */
export interface FilterTypes {
  addedById: string;
  addedByRole: UserRole;
  addedFrom: string;
  addedTo: string;
  agentType: AgentType;
  audience: Audience;
  author: string;
  citationKey: string;
  code: string;
  contributor: string;
  credentialType: CredentialType;
  customValues: string[];
  deletedById: string;
  deletedFrom: string;
  deletedTo: string;
  depositorId: string;
  email: string;
  entryType: EntryType;
  extension: string;
  form: WorkForm;
  genre: string;
  hasCover: boolean;
  hasEnded: boolean;
  hasFile: boolean;
  hasProblems: boolean;
  holdingInstitution: string;
  identifier: string;
  identifierScheme: string;
  inScope: InScope;
  isArchival: boolean;
  isDisabled: boolean;
  isPublic: boolean;
  isSecondary: boolean;
  isTopLevel: boolean;
  isTranslation: boolean;
  isUndone: boolean;
  isWhole: boolean;
  jobStatus: JobStatus;
  jobType: JobType;
  keywords: string[];
  kind: RecordKind;
  label: string;
  language: string;
  level: RecordKind;
  madeFrom: string;
  madeTo: string;
  mediaType: string;
  mergedIntoId: string;
  name: string;
  number: string;
  openAccess: boolean;
  origin: ChangeOrigin;
  originalLanguage: string;
  outcome: ReviewOutcome;
  parentId: string;
  path: string;
  place: string;
  publisher: string;
  quality: Quality;
  agentRelationType: AgentRelationType;
  referenceType: TermReferenceType;
  relationType: WorkRelationType;
  role: Role;
  series: string;
  seriesId: string;
  seriesType: SeriesType;
  sha256: string;
  shelfMark: string;
  signedAs: string;
  storeType: StoreType;
  subject: string;
  title: string;
  typeId: string;
  underId: string;
  userId: string;
  userRole: UserRole;
  variantKind: VariantKind;
  yearFrom: number;
  yearTo: number;
}

export type FilterName = keyof FilterTypes;

/** What a client gives for a filter with these fields. */
export type FilterValues<Name extends FilterName = FilterName> = {
  [Field in Name]?: FilterTypes[Field] | null;
} & {
  /** Several values of a field, of which one must match. */
  anyOf?: { [Field in Name]?: FilterTypes[Field][] | null } | null;
};
