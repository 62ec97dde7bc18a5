// Declares each foreign key of the catalogue once. Four things are derived from these declarations: the GraphQL fields
// in both directions, what is hidden along with a hidden record, which other records the change log announces when one
// changes, and which references a write must check.
import type { Entity } from '../../database/tables';
import { Credential } from '../../entities/accounts/credential';
import { User } from '../../entities/accounts/user';
import { Agent } from '../../entities/agents/agent';
import { Contribution } from '../../entities/agents/contribution';
import { ArchivalUnit } from '../../entities/archive/archival-unit';
import { Item } from '../../entities/archive/item';
import { ItemType } from '../../entities/archive/item-type';
import { SeriesMembership } from '../../entities/owned-lists/series-membership';
import { Changeset } from '../../entities/history/changeset';
import { Revision } from '../../entities/history/revision';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Series } from '../../entities/library/series';
import { Work } from '../../entities/library/work';
import { authorityLinks } from './authorities';
import { descriptionLinks } from './description';
import { fileLinks } from './files';
import {
  BY_DATE,
  BY_ID,
  BY_NAME,
  BY_OWNER,
  BY_POSITION,
  IN_ARCHIVAL_ORDER,
  MAX_INTEGER,
  latestFirst,
  nullsLast,
  type SortKey,
} from './relation';

/** A foreign key: the column `property` of `holder` points at a row of `target`. */
export interface Link {
  holder: Entity;
  property: string;
  target: Entity;
  /** The target is the holder's parent: hiding or deleting the target does the same to the holder. */
  chain?: boolean;
  /** The target cannot be deleted while a holder points at it. */
  needed?: boolean;
  /** The ends whose exports include data from the other end, and which so count as changed when the other end does. */
  shownBy: ('holder' | 'target')[];
  /** The field of the holder that gives the target. */
  forward?: { name: string; description: string; required?: boolean };
  /** The connection of the target that gives the holders. */
  backward?: { name: string; description: string; order: SortKey[]; descending?: boolean };
}

export const links: Link[] = [
  ...fileLinks,
  ...descriptionLinks,
  ...authorityLinks,
  {
    holder: Expression,
    property: 'workId',
    target: Work,
    chain: true,
    shownBy: ['holder'],
    forward: { name: 'work', description: 'The work that this expression realises.', required: true },
    backward: {
      name: 'expressions',
      description: 'Its expressions, in the order they were added.',
      order: BY_ID,
    },
  },
  {
    holder: Manifestation,
    property: 'expressionId',
    target: Expression,
    chain: true,
    shownBy: ['holder'],
    forward: {
      name: 'expression',
      description: 'The expression that it embodies as a whole.',
      required: true,
    },
    backward: {
      name: 'manifestations',
      description: 'Its manifestations, the oldest first.',
      order: BY_DATE,
    },
  },
  {
    holder: Item,
    property: 'manifestationId',
    target: Manifestation,
    chain: true,
    shownBy: ['holder', 'target'],
    forward: { name: 'manifestation', description: 'The publication that it is a copy of.' },
    backward: {
      name: 'items',
      description: 'Its copies, in the order that an editor set, or else in the order they were added.',
      order: [{ sql: `coalesce(t.copy_order, ${MAX_INTEGER})`, type: 'integer' }, ...BY_ID],
    },
  },
  {
    holder: ArchivalUnit,
    property: 'parentId',
    target: ArchivalUnit,
    chain: true,
    // A unit's export has only its parent's code and label, so the change log follows this link for those two alone.
    shownBy: [],
    forward: {
      name: 'parentUnit',
      description:
        'The unit directly above it. Null for a fonds, and for an item that has only a manifestation.',
    },
    backward: {
      name: 'children',
      description: 'All direct children, of any level, in archival order.',
      order: IN_ARCHIVAL_ORDER,
    },
  },
  {
    holder: Manifestation,
    property: 'hostId',
    target: Manifestation,
    shownBy: ['holder'],
    forward: { name: 'host', description: 'The publication that it is a part of, where that is catalogued.' },
    backward: {
      name: 'parts',
      description: 'The manifestations that it is the host of, by first page.',
      order: [nullsLast(`substring(t.pages FROM '[0-9]{1,9}')::integer`, 'integer'), ...BY_ID],
    },
  },
  {
    holder: Manifestation,
    property: 'printingOfId',
    target: Manifestation,
    shownBy: [],
    forward: { name: 'printingOf', description: 'The manifestation that it is a later printing of.' },
    backward: { name: 'printings', description: 'Its later printings, the oldest first.', order: BY_DATE },
  },
  {
    holder: Contribution,
    property: 'agentId',
    target: Agent,
    shownBy: ['holder'],
    forward: { name: 'agent', description: 'The person or organisation that contributed.', required: true },
    backward: {
      name: 'participations',
      description: 'All its contributions, in any role, in the order their records were added.',
      order: [...BY_OWNER, { sql: 't.relator_code', type: 'text' }],
    },
  },
  {
    holder: SeriesMembership,
    property: 'seriesId',
    target: Series,
    shownBy: ['holder'],
    forward: { name: 'series', description: 'The series.', required: true },
    backward: {
      name: 'members',
      description: 'Its members, by position. Those without a position come last.',
      order: BY_POSITION,
    },
  },
  {
    holder: Series,
    property: 'parentId',
    target: Series,
    shownBy: ['holder'],
    forward: { name: 'parentSeries', description: 'The series that it is part of.' },
    backward: {
      name: 'subseries',
      description: 'The series directly in it, by position and then by name.',
      order: [nullsLast('t.position', 'integer'), ...BY_NAME],
    },
  },
  {
    holder: Series,
    property: 'creatorId',
    target: Agent,
    shownBy: [],
    forward: { name: 'creator', description: 'Its principal creator.' },
    backward: {
      name: 'createdSeries',
      description: 'The series that it is the principal creator of, by name.',
      order: BY_NAME,
    },
  },
  {
    holder: Item,
    property: 'typeId',
    target: ItemType,
    shownBy: [],
    forward: {
      name: 'type',
      description:
        'The type of a secondary item, which says how it relates to its parent. Null for a main item.',
    },
    backward: {
      name: 'items',
      description: 'The items of this type, in the order they were added.',
      order: BY_ID,
    },
  },
  {
    holder: Credential,
    property: 'userId',
    target: User,
    shownBy: [],
    forward: { name: 'user', description: 'The user that it belongs to.', required: true },
    backward: {
      name: 'credentials',
      description:
        'Their sign-ins, tokens and other secrets that still work. Empty unless the viewer is this user or an admin.',
      order: BY_ID,
    },
  },
  {
    holder: Changeset,
    property: 'userId',
    target: User,
    shownBy: [],
    forward: { name: 'user', description: 'Who made it. Null if a command did.' },
    backward: {
      name: 'changesets',
      description: 'What they changed, the latest first. Empty unless the viewer is an editor.',
      ...latestFirst('t.made_at'),
    },
  },
  {
    holder: Revision,
    property: 'changesetId',
    target: Changeset,
    shownBy: [],
    forward: {
      name: 'changeset',
      description: 'The changeset that it is part of, which says who made it and when.',
      required: true,
    },
    backward: {
      name: 'revisions',
      description: 'Its revisions, by record.',
      order: [...BY_OWNER, { sql: 't.version', type: 'integer' }],
    },
  },
];
