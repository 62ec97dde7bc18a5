// The filter and the orders of each entity. Every list of that entity offers them, at the root or nested.
import * as orders from '../../catalogue/reading/orders';
import { AgentRelation } from '../../entities/agents/agent-relation';
import { TermReference } from '../../entities/authorities/term-authorities';
import { vocabularies } from '../../catalogue/records/vocabularies';
import type { Entity } from '../../database/tables';
import { Credential } from '../../entities/accounts/credential';
import { User } from '../../entities/accounts/user';
import { Agent } from '../../entities/agents/agent';
import { Contribution } from '../../entities/agents/contribution';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { Collection, Corpus, Fonds } from '../../entities/archive/levels';
import { ContentsEntry } from '../../entities/owned-lists/contents-entry';
import { SeriesMembership } from '../../entities/owned-lists/series-membership';
import { WorkRelation } from '../../entities/owned-lists/work-lists';
import { Device } from '../../entities/files/device';
import { File } from '../../entities/files/file';
import { Folder } from '../../entities/files/folder';
import { Store } from '../../entities/files/store';
import { Changeset } from '../../entities/history/changeset';
import { Revision } from '../../entities/history/revision';
import { ImportRun } from '../../entities/imports/import-run';
import { Job } from '../../entities/jobs/job';
import { ReviewEntry } from '../../entities/jobs/review-entry';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import type { FilterInput } from './filter-fields';
import * as inputs from './filter-inputs';
import { type OrderInput, orderInput } from './order-inputs';
import { Passage } from '../../entities/files/conversion';

interface ListOptions {
  filter?: FilterInput;
  orderBy?: OrderInput;
}

const unitOrder = orderInput('ArchivalUnit', orders.unitOrders);
const ofUnits = { filter: inputs.ArchivalUnitFilter, orderBy: unitOrder };
const ofTerms = { filter: inputs.TermFilter, orderBy: orderInput('Term', orders.termOrders) };

export const listOptions = new Map<Entity, ListOptions>([
  [Work, { filter: inputs.WorkFilter, orderBy: orderInput('Work', orders.workOrders) }],
  [
    Expression,
    { filter: inputs.ExpressionFilter, orderBy: orderInput('Expression', orders.expressionOrders) },
  ],
  [
    Manifestation,
    {
      filter: inputs.ManifestationFilter,
      orderBy: orderInput('Manifestation', orders.manifestationOrders, {
        ADDED: 'By `addedOn`, or else the day of its creation, the earliest first.',
      }),
    },
  ],
  [
    Agent,
    {
      filter: inputs.AgentFilter,
      orderBy: orderInput('Agent', orders.agentOrders, { NAME: 'By family name.' }),
    },
  ],
  [Series, { filter: inputs.SeriesFilter, orderBy: orderInput('Series', orders.nameKeyOrders) }],
  ...[ArchivalUnit, Fonds, Corpus, Collection].map((level) => [level, ofUnits] as const),
  [Item, { filter: inputs.ItemFilter, orderBy: unitOrder }],
  ...vocabularies.map(({ term }) => [term, ofTerms] as const),
  [
    CatalogueRecord,
    { filter: inputs.CatalogueRecordFilter, orderBy: orderInput('CatalogueRecord', orders.recordOrders) },
  ],
  [Contribution, { filter: inputs.ContributionFilter }],
  [
    SeriesMembership,
    {
      filter: inputs.SeriesMembershipFilter,
      orderBy: orderInput('SeriesMembership', orders.membershipOrders),
    },
  ],
  [WorkRelation, { filter: inputs.WorkRelationFilter }],
  [AgentRelation, { filter: inputs.AgentRelationFilter }],
  [TermReference, { filter: inputs.TermReferenceFilter }],
  [ContentsEntry, { filter: inputs.ContentsEntryFilter }],
  [File, { filter: inputs.FileFilter, orderBy: orderInput('File', orders.fileOrders) }],
  [Passage, { filter: inputs.PassageFilter }],
  [Folder, { filter: inputs.FolderFilter, orderBy: orderInput('Folder', orders.nameKeyOrders) }],
  [Store, { filter: inputs.StoreFilter, orderBy: orderInput('Store', orders.nameOrders) }],
  [Device, { filter: inputs.DeviceFilter, orderBy: orderInput('Device', orders.nameKeyOrders) }],
  [User, { filter: inputs.UserFilter, orderBy: orderInput('User', orders.nameOrders) }],
  [Credential, { filter: inputs.CredentialFilter }],
  [Changeset, { filter: inputs.ChangesetFilter }],
  [Revision, { filter: inputs.RevisionFilter }],
  [ReviewEntry, { filter: inputs.ReviewEntryFilter }],
  [ImportRun, { filter: inputs.ImportRunFilter }],
  [Job, { filter: inputs.JobFilter }],
]);
