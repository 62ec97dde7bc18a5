import { useRef, useState } from 'react';
import { notifyFailure } from './notifications';

// By the second click of a double click, the next entry of a list may have moved under the pointer.
let isSecondClick = false;
document.addEventListener(
  'click',
  ({ detail }) => {
    isSecondClick = detail > 1;
    setTimeout(() => (isSecondClick = false));
  },
  true,
);

/** Runs something that takes time, such as a mutation. While it runs, further calls do nothing. */
export function useAction<Arguments extends unknown[]>(
  action: (...given: Arguments) => Promise<unknown>,
  onFailure: (error: unknown) => void = notifyFailure,
): { run: (...given: Arguments) => void; isPending: boolean } {
  const [isPending, setIsPending] = useState(false);
  // State changes only with the next render, and a double click comes sooner.
  const isRunning = useRef(false);
  const run = (...given: Arguments): void => {
    if (isRunning.current || isSecondClick) return;
    setIsPending((isRunning.current = true));
    void action(...given)
      .catch(onFailure)
      .finally(() => setIsPending((isRunning.current = false)));
  };
  return { run, isPending };
}
