// The links and relations of detailed bibliographic description: variants, contents, related works, covers and terms.
import { Agent } from '../../entities/agents/agent';
import { Contribution } from '../../entities/agents/contribution';
import { ownersOf } from '../../entities/owned-lists/owned-list-row';
import { ContentsEntry } from '../../entities/owned-lists/contents-entry';
import { Cover } from '../../entities/owned-lists/cover';
import { Lookalike } from '../../entities/owned-lists/lookalike';
import { Genre, GenreLink } from '../../entities/owned-lists/terms';
import { Synopsis } from '../../entities/owned-lists/texts';
import { WorkRelation } from '../../entities/owned-lists/work-lists';
import { File } from '../../entities/files/file';
import { Expression } from '../../entities/library/expression';
import { Manifestation } from '../../entities/library/manifestation';
import { Work } from '../../entities/library/work';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { NameKind } from '../../values/names';
import { Role } from '../../values/roles';
import { VariantKind } from '../../values/works';
import { printsAnyOf } from './contents';
import { kinds } from '../records/kinds';
import { vocabularies } from '../records/vocabularies';
import type { Link } from './links';
import { PUBLISHING } from './paths';
import {
  BY_FILING_NAME,
  BY_ID,
  BY_ORDINAL,
  BY_OWNER,
  BY_PATH,
  dateKeys,
  nullsLast,
  keyedById,
  type Relation,
  through,
} from './relation';
import { bearersOf } from './subqueries';
import { CustomValue, CustomField } from '../../entities/owned-lists/custom-values';

export const descriptionLinks: Link[] = [
  {
    holder: Expression,
    property: 'variantOfId',
    target: Expression,
    shownBy: [],
    forward: {
      name: 'variantOf',
      description: 'The expression that it is a variant, an excerpt or an episode of.',
    },
    backward: {
      name: 'variants',
      description: 'Its variants, excerpts and episodes, in the order they were added.',
      order: BY_ID,
    },
  },
  {
    holder: ContentsEntry,
    property: 'expressionId',
    target: Expression,
    shownBy: ['holder'],
    forward: {
      name: 'expression',
      description: 'The expression that is printed here. Null if the entry is only a heading.',
    },
  },
  {
    holder: WorkRelation,
    property: 'relatedWorkId',
    target: Work,
    shownBy: [],
    forward: {
      name: 'relatedWork',
      description:
        'The other work, such as the whole that this one is part of, or the source that it adapts.',
      required: true,
    },
    backward: {
      name: 'inverseRelations',
      description:
        'The relations that other works have to it, such as being its parts, adaptations or abridgements.',
      order: [...BY_OWNER, { sql: 't.relation_type', type: 'text' }],
    },
  },
  {
    holder: Lookalike,
    property: 'otherId',
    target: CatalogueRecord,
    shownBy: [],
    forward: { name: 'other', description: 'The record that it is not a duplicate of.', required: true },
  },
  {
    holder: CustomValue,
    property: 'fieldId',
    target: CustomField,
    shownBy: [],
    forward: { name: 'field', description: 'The field that it is a value of.', required: true },
  },
  {
    holder: CustomValue,
    property: 'targetId',
    target: CatalogueRecord,
    shownBy: [],
    forward: { name: 'target', description: 'The record that a `LINK` leads to.' },
  },
  {
    holder: Cover,
    property: 'fileId',
    target: File,
    shownBy: ['holder'],
    forward: { name: 'file', description: 'The image. Null if the cover is only a link to the web.' },
  },
  ...vocabularies.flatMap(({ noun, term, link, narrower }): Link[] => [
    { holder: link, property: `${noun}Id`, target: term, shownBy: [] },
    {
      holder: term,
      property: 'parentId',
      target: term,
      shownBy: [],
      forward: { name: `parent${term.name}`, description: `The broader ${noun} directly above it.` },
      backward: { name: narrower, description: `The ${noun}s directly under it, by name.`, order: BY_PATH },
    },
  ]),
];

const appearances = {
  name: 'appearances',
  to: ContentsEntry,
  shape: 'connection',
  order: [
    ...dateKeys('(SELECT date FROM manifestation WHERE id = t.record_id)'),
    ...BY_OWNER,
    { sql: 'coalesce(t.part_id, t.expression_id)', type: 'uuid' },
  ],
} satisfies Partial<Relation>;

export const descriptionPaths = keyedById([
  {
    ...appearances,
    from: Expression,
    description: 'Every publication that prints this expression, with its pages, the oldest first.',
    where: (sees) => printsAnyOf('ARRAY[p.key]', sees),
  },
  {
    ...appearances,
    from: Work,
    description: 'Every publication that prints any of its expressions, with its pages, the oldest first.',
    where: (sees) => printsAnyOf('ARRAY(SELECT id FROM expression WHERE work_id = p.key)', sees),
  },
  {
    from: Manifestation,
    name: 'ownContents',
    description: 'Its `contents` without the entries that are derived from its `parts`.',
    to: ContentsEntry,
    shape: 'list',
    knownVisible: 'recordId',
    where: 't.record_id = p.key AND NOT t.is_whole AND t.part_id IS NULL',
    order: BY_ORDINAL,
  },
  {
    from: ContentsEntry,
    name: 'manifestation',
    description: 'The publication that prints it.',
    to: Manifestation,
    shape: 'one',
    key: ['recordId'],
  },
  {
    from: ContentsEntry,
    name: 'part',
    description:
      'The manifestation that this entry was derived from, if the entry exists only because that manifestation names its `host`.',
    to: Manifestation,
    shape: 'optional',
    key: ['partId'],
  },
  {
    from: WorkRelation,
    name: 'work',
    description: 'The work that has the relation.',
    to: Work,
    shape: 'one',
    key: ['recordId'],
  },
  {
    from: Expression,
    name: 'episodes',
    description: 'The instalments that it came out in, by number.',
    to: Expression,
    shape: 'connection',
    where: `t.variant_of_id = p.key AND '${VariantKind.EPISODE}' = ANY (t.variant_kinds)`,
    order: [nullsLast('t.episode_number', 'integer'), ...BY_ID],
  },
  {
    from: Expression,
    name: 'translators',
    description: 'Its contributions in the role of translator, in order.',
    to: Contribution,
    shape: 'list',
    knownVisible: 'recordId',
    where: `t.record_id = p.key AND t.role = '${Role.TRANSLATOR}'`,
    order: BY_ORDINAL,
  },
  {
    from: Work,
    name: 'allPublishers',
    description: 'The publishers and printers of its manifestations, each once, by name.',
    to: Agent,
    shape: 'connection',
    where: (
      sees,
    ) => `t.id IN (SELECT c.agent_id FROM expression e JOIN manifestation m ON m.expression_id = e.id
      JOIN contribution c ON c.record_id = m.id WHERE e.work_id = p.key AND c.role IN ${PUBLISHING} AND ${sees('m.id')})`,
    order: BY_FILING_NAME,
  },
  {
    from: Agent,
    name: 'sharesPseudonymWith',
    description: 'The other agents who use one of its pseudonyms, by name.',
    to: Agent,
    shape: 'connection',
    where: `t.id <> p.key AND t.id IN (SELECT theirs.record_id FROM agent_name own JOIN agent_name theirs USING (key, name_kind)
      WHERE own.record_id = p.key AND name_kind = '${NameKind.PSEUDONYM}')`,
    order: BY_FILING_NAME,
  },
  {
    from: Work,
    name: 'mainGenre',
    description: 'The first of its `genres`.',
    shape: 'optional',
    ...through(GenreLink, Genre),
  },
  ...ownersOf(Synopsis).map((kind) => ({
    from: kinds[kind].entity,
    name: 'synopsis',
    description: 'The first of its `synopses`.',
    to: Synopsis,
    shape: 'optional' as const,
    where: 't.record_id = p.key',
    order: BY_ORDINAL,
  })),
  ...ownersOf(Cover).map((kind) => ({
    from: kinds[kind].entity,
    name: 'cover',
    description: 'The first of its `covers` whose image is stored in this catalogue.',
    shape: 'optional' as const,
    ...through(Cover, File),
  })),
  ...vocabularies.map((vocabulary) => ({
    from: vocabulary.term,
    name: 'records',
    description: `The records that have this ${vocabulary.noun} or a narrower one, in the order they were added.`,
    to: CatalogueRecord,
    shape: 'connection' as const,
    where: `t.id IN (${bearersOf(vocabulary, `(SELECT key FROM ${vocabulary.noun} WHERE id = p.key)`)})`,
    order: BY_ID,
  })),
]);
