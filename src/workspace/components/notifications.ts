import { messageOf } from '../api/failures';
import { Observable } from '../browser/observable';

export interface Notification {
  id: number;
  message: string;
  /** A notification with a tone stays until it is dismissed. */
  tone?: 'warning' | 'failure';
  /** Offered as an "Undo" button. */
  undo?: () => Promise<unknown>;
  /** Something that the user may want to do next. */
  offer?: { label: string; action: () => Promise<unknown> };
  link?: { href: string; label: string };
}

const MOST_SHOWN = 4;
let lastId = 0;

export const notifications = new Observable<Notification[]>([]);

/** Tells the user what was done, in a corner of the screen. */
export function notify(message: string, options: Omit<Notification, 'id' | 'message'> = {}): void {
  const others = notifications.get().filter((other) => other.message !== message);
  notifications.set([...others, { id: ++lastId, message, ...options }].slice(-MOST_SHOWN));
}

export const notifyFailure = (error: unknown): void => notify(messageOf(error), { tone: 'failure' });

export const dismiss = (id: number): void =>
  notifications.set(notifications.get().filter((other) => other.id !== id));
