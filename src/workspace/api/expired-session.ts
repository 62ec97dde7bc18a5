// When the session has ended, requests wait while the user signs in again in a dialog, and are then repeated. So the
// screen underneath keeps everything that was typed.
import { useSyncExternalStore } from 'react';
import { RequestFailure } from './failures';
import { Observable } from '../browser/observable';

const waitingRequests = new Observable<(() => void)[]>([]);

export async function withSession<Result>(send: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof RequestFailure && error.code === 'UNAUTHENTICATED')) throw error;
      await new Promise<void>((resume) => waitingRequests.set([...waitingRequests.get(), resume]));
    }
  }
}

export function resumeRequests(): void {
  for (const resume of waitingRequests.get()) resume();
  waitingRequests.set([]);
}

export const useHasSessionExpired = (): boolean =>
  useSyncExternalStore(waitingRequests.subscribe, waitingRequests.get).length > 0;
