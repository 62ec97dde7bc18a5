import { png } from './ebooks';
import { addField, custom } from './putting';

const TEXTS = ['Tides', 'Les Marées', '=1+1', 'a | b', '"quoted"\\', '源氏物語', '<b>bold</b>'];
const DATES = ['1957', 'ca. 1850', '1803–1804', 'some time', null];
const KINDS = [
  'agent',
  'series',
  'work',
  'expression',
  'manifestation',
  'fonds',
  'corpus',
  'collection',
  'item',
];

/** Makes edits of every sort through the API. Many are refused, such as that of a deleted record, and that is part of the mix. */
export class RandomEditor {
  private constructor(
    private readonly admin,
    private state,
    private readonly ids,
  ) {}

  /** Begins with one record of each kind. */
  static async start(admin, seed) {
    const kinds = KINDS.map((kind) => kind.toUpperCase());
    const { itemTypes } = await admin.query('{ itemTypes { id requiresLanguage } }');
    const editor = new RandomEditor(admin, seed, {
      ...Object.fromEntries(KINDS.map((kind) => [kind, []])),
      field: [
        await addField(admin, 'remark', 'TEXT', { kinds, isRepeated: true }),
        await addField(admin, 'price', 'NUMBER', { kinds, isPrivate: true }),
        await addField(admin, 'donor', 'LINK', { kinds, linkKind: 'AGENT' }),
      ],
      itemType: itemTypes.filter(({ requiresLanguage }) => !requiresLanguage).map(({ id }) => id),
      device: [await admin.create('device', { name: 'Reader' })],
      folder: [await admin.create('folder', { name: 'Shelf' })],
      file: [],
    });
    for (const kind of KINDS) while (editor.ids[kind].length === 0) await editor.create(kind);
    await editor.upload();
    return editor;
  }

  /** Another editor of the same records. */
  withSeed(seed) {
    return new RandomEditor(this.admin, seed, this.ids);
  }

  private below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return (this.state >>> 8) % limit;
  }

  private readonly pick = (choices) => choices[this.below(choices.length)];
  private readonly maybe = (value) => (this.below(3) === 0 ? value : undefined);
  private readonly one = (...kinds) => this.pick(kinds.flatMap((kind) => this.ids[kind]));

  private input(kind) {
    const { pick, maybe, one } = this;
    const link = (name, ...kinds) => (one(...kinds) ? maybe([{ [name]: one(...kinds) }]) : undefined);
    const text = () => pick(TEXTS);
    const credited = {
      contributions: link('agentId', 'agent')?.map((row) => ({
        ...row,
        role: 'AUTHOR',
        creditedAs: maybe(text()),
      })),
    };
    const described = { title: text(), date: pick(DATES), ...credited };
    const listed = {
      tags: maybe([`a: ${text()}`]),
      alternativeTitles: maybe([{ title: text(), language: 'fr' }]),
    };
    const member = { ...listed, series: link('seriesId', 'series') };
    const variantOfId = maybe(one('expression'));
    const own = {
      agent: { name: `${text()} ${this.below(9)}`, reviews: maybe([{ source: 'G', text: text() }]) },
      series: {
        name: text(),
        ...listed,
        parentId: maybe(one('series')),
        creatorId: maybe(one('agent')),
        position: maybe(2),
      },
      work: {
        ...described,
        ...member,
        genres: maybe(['Tale']),
        subjects: maybe([text()]),
        synopses: maybe([{ text: text() }]),
        ratings: maybe([{ source: 'G', stars: 3.5 }]),
        languages: maybe([{ language: 'fr', languageKind: 'ORIGINAL' }]),
        dateFollowsEditions: maybe(true),
        relations: link('relatedWorkId', 'work')?.map((row) => ({ ...row, relationType: 'PART_OF' })),
      },
      expression: {
        ...described,
        workId: one('work'),
        variantOfId,
        variantKinds: variantOfId && [pick(['EPISODE', 'TITLE'])],
      },
      manifestation: {
        ...described,
        ...member,
        expressionId: one('expression'),
        hostId: maybe(one('manifestation')),
        printingOfId: maybe(one('manifestation')),
        contents: link('expressionId', 'expression'),
        description: maybe(`<p>${text()}</p>`),
        addedOn: maybe('2020-02-29'),
      },
      fonds: { ...described, code: `F${this.below(999)}` },
      corpus: described,
      collection: { ...described, code: maybe(`C${this.below(999)}`) },
      item: {
        ...described,
        manifestationId: maybe(one('manifestation')),
        typeId: maybe(one('itemType')),
        provenance: maybe(text()),
      },
    }[kind];
    return {
      ...own,
      ...maybe(
        custom({ remark: [text(), text()], price: `${this.below(99)}.50`, donor: one('agent') ?? [] }),
      ),
      notes: maybe([{ text: text() }]),
      privateNote: maybe(text()),
      identifiers: maybe([{ scheme: 'own', value: text() }]),
    };
  }

  private parentFor(kind) {
    return this.one(
      ...({ corpus: ['fonds'], collection: ['corpus', 'collection'], item: ['fonds', 'collection', 'item'] }[
        kind
      ] ?? []),
    );
  }

  private async create(kind) {
    const record = { key: `${this.state}`, [kind]: { parentId: this.parentFor(kind), ...this.input(kind) } };
    const { ids } = await this.admin.attempt('recordsPut', { source: 'random', records: [record] }, 'ids');
    this.ids[kind].push(...ids);
  }

  private async upload() {
    const { id } = await this.admin.upload(this.one('item'), 'scan.pdf', `%PDF-1.4 ${this.state}`);
    if (id) this.ids.file.push(id);
  }

  edit() {
    const { admin, pick, one } = this;
    const kind = pick(KINDS);
    const id = one(kind);
    const create = () => this.create(kind);
    const update = () => admin.attempt(`${kind}Update`, { id, input: this.input(kind) });
    const show = () => admin.attempt('recordSetVisibility', { id, visibility: pick(['PUBLIC', 'HIDDEN']) });
    return pick([
      ...[create, create, create, create, update, update, update, show, show],
      () => admin.attempt(pick(['recordDelete', 'recordRestore']), { id }),
      () => admin.attempt('recordMerge', { id, intoId: one(kind) }),
      () => admin.attempt('recordMarkDifferent', { id: one('agent'), otherId: one('agent') }),
      () =>
        admin.attempt('archivalUnitsMove', {
          ids: [one('item')],
          parentId: one('collection'),
          beforeId: this.maybe(one('item')),
        }),
      () => this.upload(),
      () => admin.uploadCover(one('work', 'agent'), 'cover.png', png(`${this.state}`)),
      () => admin.attempt('folderLinkAdd', { id: one('agent'), input: one('folder') }),
      () => admin.attempt('deviceLinkAdd', { id: one('file') ?? id, input: one('device') }),
      () =>
        admin.attempt('customFieldUpdate', { id: one('field'), input: { isPrivate: pick([true, false]) } }),
      () =>
        admin.attempt('itemTypeUpdate', {
          id: one('itemType'),
          input: { name: `Type ${this.state}`, active: pick([true, true, false]) },
        }),
    ])();
  }
}
