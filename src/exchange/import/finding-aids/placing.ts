// Finds or creates the unit of each component, and puts it where the finding aid has it.
import { languageFault } from '../../../catalogue/archive/item-rules';
import type { UnitDraft } from '../../../catalogue/archive/rules';
import { kinds } from '../../../catalogue/records/kinds';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { ARCHIVAL_KINDS, Visibility } from '../../../entities/records/record-values';
import { codeKey } from '../../../values/codes';
import { present } from '../../../values/collections';
import { languageTag } from '../../../values/languages';
import { fold, quoted } from '../../../values/text';
import { ArchiveTree, asPlacementError, PlacementError, type UnitPosition } from '../archive/archive-tree';
import type { Numbering } from '../archive/numbering';
import type { ReportBuilder } from '../report';
import { chooseCode } from './codes';
import { asCounted, type IncomingComponent, type StoredComponent } from './components';

export interface MatchedComponent {
  component: IncomingComponent;
  /** Undefined if the component is new. */
  stored?: StoredComponent;
  isGuess?: boolean;
}

export interface PlacedComponent extends MatchedComponent {
  draft: UnitDraft;
  /** The parent that the finding aid gives it. */
  parentId: string | null;
}

type Position = Omit<UnitPosition, 'extension'>;

/** What `keepHidden` must know of a unit as it was before the import. */
interface FormerState {
  parentId: string | null;
  isHiddenByEditor: boolean;
}

export const labelOf = ({ state }: UnitDraft): string => quoted(state.code ?? state.title ?? '');

const formerStateOf = ({ stored: { state } }: UnitDraft): FormerState => ({
  parentId: state.parentId,
  isHiddenByEditor:
    state.visibility === Visibility.HIDDEN &&
    !state.sources.some(({ fingerprint }) => fingerprint.component?.isInternal),
});

export class ComponentPlacer {
  /** The unit of each component that has been placed, in this batch or an earlier one. */
  readonly unitIds = new Map<IncomingComponent | undefined, string>();
  /** Kept for the units of earlier batches, whose stored state is no longer the one from before the import. */
  private readonly formerStates = new Map<string, FormerState>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly requestedCodes: Map<IncomingComponent, string>,
    private readonly numbering: Numbering,
    private readonly report: ReportBuilder,
  ) {}

  /** Takes the next components in document order. Counts those that it leaves out. */
  async placeBatch(batch: MatchedComponent[]): Promise<PlacedComponent[]> {
    const ids = batch.map(({ stored }) => stored?.unitId);
    for (let above = batch[0]?.component.parent; above; above = above.parent)
      ids.push(this.unitIds.get(above));
    await this.unitOfWork.open(ids.filter(present));
    const codes = batch.map(({ component }) => this.requestedCodes.get(component)).filter(present);
    const tree = await ArchiveTree.open(this.unitOfWork, codes, this.numbering);
    const placed: PlacedComponent[] = [];
    for (const matched of batch) {
      const result = await this.place(matched, tree).catch(asPlacementError);
      if (result instanceof PlacementError)
        this.report.failRecord(asCounted(matched.component), result.message);
      else if (result) placed.push(result);
      else
        this.report.count('unchanged', asCounted(matched.component), {
          id: matched.stored?.unitId,
          reason: 'Its unit is deleted in the catalogue, and stays so.',
        });
    }
    return placed;
  }

  /** Undefined if the component's unit stays deleted. */
  private async place(
    { component, stored, isGuess }: MatchedComponent,
    tree: ArchiveTree,
  ): Promise<PlacedComponent | undefined> {
    const existing = await this.open(stored?.unitId);
    const parent = await this.open(this.unitIds.get(component.parent));
    const lacksParent = component.parent !== undefined && !parent;
    if (existing?.state.deleted && (existing.editedFields.has('deleted') || lacksParent)) {
      if (!lacksParent)
        this.warn(component, `An editor has deleted ${labelOf(existing)}, so it stays deleted.`);
      return undefined;
    }
    if (!existing && lacksParent)
      throw new PlacementError(
        `The unit above it (${component.parent?.where ?? ''}) is deleted, or could not be imported.`,
      );

    if (existing) this.formerStates.set(existing.id, formerStateOf(existing));
    const position = await this.positionOf(component, parent, tree);
    const draft = existing
      ? await this.update(component, existing, position, tree)
      : await this.create(component, position, tree);
    if (draft === existing && isGuess)
      this.warn(
        component,
        `It has no id, and by its place was taken for ${labelOf(draft)} (${quoted(draft.state.title ?? '')}).`,
      );
    this.unitIds.set(component, draft.id);
    const parentId = parent?.id ?? stored?.fingerprint.parentId ?? null;
    return { component, draft, stored: draft === existing ? stored : undefined, parentId };
  }

  private async open(id: string | null | undefined): Promise<UnitDraft | undefined> {
    const draft = id && (this.unitOfWork.opened(id) ?? (await this.unitOfWork.open([id]))[0]);
    return draft && draft.is(...ARCHIVAL_KINDS) ? draft : undefined;
  }

  private warn({ file, where }: IncomingComponent, message: string): void {
    this.report.warn(file, where, message);
  }

  private async positionOf(
    component: IncomingComponent,
    above: UnitDraft | undefined,
    tree: ArchiveTree,
  ): Promise<Position> {
    const language = languageTag(component.language ?? '') ?? null;
    const isItem = component.level === 'Item';
    const type = tree.types.find(
      (candidate) =>
        isItem &&
        candidate.active &&
        fold(candidate.name) === fold(component.type ?? '') &&
        !languageFault(candidate, language),
    );
    // Only an item with a type can be under another item. Any other unit goes to the nearest group above.
    let parent = above;
    while (!type && parent?.kind === 'Item') {
      const next = await this.open(parent.state.parentId);
      if (!next) break;
      parent = next;
    }
    const groupLevel = parent?.kind === 'Fonds' ? 'Corpus' : 'Collection';
    return {
      level: !parent || isItem ? component.level : groupLevel,
      parent,
      type,
      language: type ? language : null,
    };
  }

  private async create(
    component: IncomingComponent,
    position: Position,
    tree: ArchiveTree,
  ): Promise<UnitDraft> {
    const requested = this.requestedCodes.get(component);
    const draft = await tree.place({ ...position, ...(await chooseCode(tree, requested, position)) });
    if (requested !== undefined && codeKey(requested) !== codeKey(draft.state.code ?? ''))
      this.warn(
        component,
        `Another unit has or had the code ${quoted(requested)}, so this one is ${labelOf(draft)}.`,
      );
    if (component.level === 'Item' && component.type !== null && !position.type) {
      this.warn(component, `No active item type ${quoted(component.type)} fits it, so it is a main item.`);
      // It is now beside its item and not under it, so it would no longer be hidden along with that.
      for (let above = component.parent; above?.level === 'Item'; above = above.parent)
        if (above.fingerprint.isInternal) draft.set({ visibility: Visibility.HIDDEN });
    }
    return draft;
  }

  /** Moves or restores an existing unit. A record cannot change its kind, so if it would have to, a new one replaces it. */
  private async update(
    component: IncomingComponent,
    existing: UnitDraft,
    position: Position,
    tree: ArchiveTree,
  ): Promise<UnitDraft> {
    const { parent, level } = position;
    const wasMovedByEditor = existing.editedFields.has('parentId') && !existing.state.deleted;
    const keepsKind =
      existing.kind === 'Item'
        ? level === 'Item' || component.children.length === 0
        : wasMovedByEditor || kinds[existing.kind].parentKinds?.includes(parent?.kind ?? 'Fonds');
    if (parent && !keepsKind) {
      const draft = await this.create(component, position, tree);
      this.warn(
        component,
        `${labelOf(existing)} cannot become a ${draft.kind.toLowerCase()}, so ${labelOf(draft)} takes its place.`,
      );
      await this.keepHidden(component, existing, draft, parent);
      return draft;
    }
    if (parent && !wasMovedByEditor && parent.id !== existing.state.parentId) {
      await this.keepHidden(component, existing, existing, parent);
      await this.move(component, existing, parent);
    }
    return existing.state.deleted ? existing.set({ deleted: false }) : existing;
  }

  private formerState(draft: UnitDraft): FormerState {
    return this.formerStates.get(draft.id) ?? formerStateOf(draft);
  }

  /** A unit and its ancestors, as they were before this import or as they are now. */
  private async withAncestors(draft: UnitDraft | undefined, when: 'before' | 'now'): Promise<UnitDraft[]> {
    if (!draft) return [];
    const { parentId } = when === 'now' ? draft.state : this.formerState(draft);
    return [draft, ...(await this.withAncestors(await this.open(parentId), when))];
  }

  /** Hides a unit that leaves an ancestor which an editor has hidden, since a correction must not publish it. */
  private async keepHidden(
    component: IncomingComponent,
    existing: UnitDraft,
    draft: UnitDraft,
    parent: UnitDraft,
  ): Promise<void> {
    const newAncestors = await this.withAncestors(parent, 'now');
    const hidden = (await this.withAncestors(existing, 'before')).find(
      (other) => other !== draft && !newAncestors.includes(other) && this.formerState(other).isHiddenByEditor,
    );
    if (!hidden || draft.state.visibility === Visibility.HIDDEN) return;
    draft.derive({ visibility: Visibility.HIDDEN });
    this.warn(
      component,
      `An editor has hidden ${labelOf(hidden)}, so ${labelOf(draft)} is hidden in its new place too.`,
    );
  }

  private async move(component: IncomingComponent, draft: UnitDraft, parent: UnitDraft): Promise<void> {
    if ((await this.withAncestors(parent, 'now')).includes(draft))
      return this.warn(
        component,
        `An editor has put ${labelOf(parent)} under ${labelOf(draft)}, which therefore stays where it is.`,
      );
    // Readers cite a unit by its code, so it keeps that as its own. An item that an editor took out of the archive has none.
    draft.derive({ parentId: parent.id, ownCode: draft.state.code !== null });
  }
}
