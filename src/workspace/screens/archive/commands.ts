// What the keys and the buttons of the tree do.
import type { KeyboardEvent } from 'react';
import { destinationAt, type Side } from './moving';
import { markUpTo, type Tree } from './tree-state';
import type { TreeUnit } from './outline';

const chosenUnits = ({ chosen }: Tree): TreeUnit[] => chosen.map(({ unit }) => unit);

/** Each of these gives undefined if it cannot be done now. */
export function cutting(tree: Tree): (() => void) | undefined {
  const units = chosenUnits(tree);
  if (!units[0]?.parentUnit) return undefined;
  return () => {
    tree.setCut(units);
    tree.mark([]);
  };
}

export function pasting({ focused, cut, move }: Tree, side: Side): (() => void) | undefined {
  const to = focused && cut.length > 0 ? destinationAt(focused.unit, side, cut) : undefined;
  return to && (() => move(cut, to));
}

export function shifting(tree: Tree, direction: 'up' | 'down'): (() => void) | undefined {
  const [first, last] = [tree.chosen[0], tree.chosen.at(-1)];
  const parentId = first?.unit.parentUnit?.id;
  const neighbourId = direction === 'up' ? first?.previousSiblingId : last?.nextSiblingId;
  if (!parentId || !neighbourId) return undefined;
  const to = direction === 'up' ? { parentId, beforeId: neighbourId } : { parentId, afterId: neighbourId };
  return () => !tree.isMoving && tree.move(chosenUnits(tree), to);
}

/** The name of a key with its modifiers, such as `Alt+Shift+ArrowUp`. */
const nameOf = ({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string =>
  [
    (ctrlKey || metaKey) && 'Ctrl',
    altKey && 'Alt',
    shiftKey && 'Shift',
    key.length === 1 ? key.toLowerCase() : key,
  ]
    .filter(Boolean)
    .join('+');

export function onTreeKey(event: KeyboardEvent, tree: Tree, open: (unit: TreeUnit) => void): void {
  const { focused, focusedIndex, expansion } = tree;
  const goTo = (index: number) => (): void => {
    tree.mark([]);
    tree.focus(index);
  };
  const markTo = (index: number) => (): void => {
    markUpTo(tree, index);
    tree.focus(index);
  };
  const commands: Record<string, (() => void) | undefined> = {
    ArrowDown: goTo(focusedIndex + 1),
    ArrowUp: goTo(focusedIndex - 1),
    PageDown: goTo(focusedIndex + tree.rowsInView),
    PageUp: goTo(focusedIndex - tree.rowsInView),
    Home: goTo(0),
    End: goTo(tree.totalCount),
    'Shift+ArrowDown': markTo(focusedIndex + 1),
    'Shift+ArrowUp': markTo(focusedIndex - 1),
    ArrowRight: () => {
      if (focused && tree.isExpanded(focused)) goTo(focusedIndex + 1)();
      else if (focused) expansion.expand([focused.unit.id]);
    },
    ArrowLeft: () => {
      if (focused && tree.isExpanded(focused)) expansion.collapse(focused.unit.id);
      else if (focused?.unit.parentUnit) tree.reveal(focused.unit.parentUnit.id, []);
    },
    Enter: () => focused && open(focused.unit),
    Escape: () => {
      tree.setCut([]);
      tree.mark([]);
    },
    'Ctrl+x': cutting(tree),
    // Units that cannot go into the focused one go after it, as items do among items.
    'Ctrl+v':
      pasting(tree, 'into') ??
      pasting(tree, 'after') ??
      (() => tree.cut.length > 0 && tree.move(tree.cut, undefined)),
    'Alt+Shift+ArrowUp': shifting(tree, 'up'),
    'Alt+Shift+ArrowDown': shifting(tree, 'down'),
  };
  const command = commands[nameOf(event)];
  if (!command) return;
  event.preventDefault();
  command();
}
