// Values that this browser keeps: preferences, and the drafts of forms. Storage may be full or turned off, and the
// workspace then goes on without it.
import { WORKSPACE_PATH } from './addresses';

const keyOf = (name: string): string => `${WORKSPACE_PATH}/${name}`;

export function readStored(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(keyOf(name)) ?? 'null');
  } catch {
    return null;
  }
}

/** Null removes the value. Returns whether it was stored. */
export function store(name: string, value: unknown): boolean {
  try {
    if (value === null) localStorage.removeItem(keyOf(name));
    else localStorage.setItem(keyOf(name), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
