import { singleLine } from './text';

export const TAG_SEPARATOR = ': ';
export const LONGEST_TAG = 300;

/**
 * Splits a tag's path into names, root first: `dance: waltz` gives `dance` and `waltz`. A colon separates
 * only before a space, so `ISO:690` is one name.
 */
export function tagNames(path: string): string[] {
  return singleLine(path)
    .split(/ ?:(?: |$)/)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** Tags that differ only in letter case are one tag. */
export function tagKey(path: string): string {
  return tagNames(path.normalize('NFC')).join(TAG_SEPARATOR).toLowerCase();
}

/** The paths from the root down to a tag: `Dance: Waltz` gives `Dance` and `Dance: Waltz`. */
export const pathsWithParents = (path: string): string[] =>
  tagNames(path).map((_, depth, names) => names.slice(0, depth + 1).join(TAG_SEPARATOR));
