import type { KeyboardEvent } from 'react';

export const INPUTS = 'input:not([type=file], [type=hidden]), select, textarea';

/**
 * The input that Enter leads to. From a row of a list that is the start of the next row, and from the blank row at
 * its end, the next field. So a list of names is typed as: name, Enter, name, Enter, Enter.
 */
function inputAfter(current: HTMLElement, form: HTMLElement): HTMLElement | undefined {
  const inputs = [...form.querySelectorAll<HTMLElement>(INPUTS)];
  const row = current.closest('.row');
  return inputs.slice(inputs.indexOf(current) + 1).find((input) => !row?.contains(input));
}

/**
 * In the form of a record, Ctrl+Enter saves and Enter goes on to the next input. Enter must not save there, because a
 * barcode scanner ends what it types with one.
 */
export function moveOnEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const { currentTarget: form, target } = event;
  // React also passes on the keys that are pressed in a dialog or a menu of the form.
  if (event.key !== 'Enter' || event.nativeEvent.isComposing || !form.contains(target as Node)) return;
  const input = target as HTMLElement;
  if (event.ctrlKey || event.metaKey) {
    const submitters = form.querySelectorAll<HTMLElement>('[type=submit]');
    form.requestSubmit(submitters[event.shiftKey ? submitters.length - 1 : 0]);
  } else if (!input.matches('input, select') || input.getAttribute('aria-activedescendant')) {
    return;
  } else {
    const next = inputAfter(input, form) ?? form.querySelector<HTMLElement>('[type=submit]');
    // While suggestions are shown, everything else is hidden from assistive technology until the input loses the focus.
    input.blur();
    next?.focus();
  }
  event.preventDefault();
  event.stopPropagation();
}
