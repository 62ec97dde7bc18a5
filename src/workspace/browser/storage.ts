// Values that this browser keeps: preferences, and the drafts of forms. Storage may be full or turned off, and the
// workspace then goes on without it.
import { WORKSPACE_PATH } from './addresses';

const keyOf = (name: string): string => `${WORKSPACE_PATH}/${name}`;

/** `tab` is for what concerns only this tab, and survives its reload. */
type Scope = 'browser' | 'tab';

const storageOf = (scope: Scope): Storage => (scope === 'tab' ? sessionStorage : localStorage);

export function readStored(name: string, scope: Scope = 'browser'): unknown {
  try {
    return JSON.parse(storageOf(scope).getItem(keyOf(name)) ?? 'null');
  } catch {
    return null;
  }
}

/** Null removes the value. Returns whether it was stored. */
export function store(name: string, value: unknown, scope: Scope = 'browser'): boolean {
  try {
    if (value === null) storageOf(scope).removeItem(keyOf(name));
    else storageOf(scope).setItem(keyOf(name), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
