// Undoes what a spreadsheet does to a cell that it takes for a number.
import { isValidIdentifier } from '../../values/identifiers';
import { quoted } from '../../values/text';

/** A data frame writes the year 2008 as `2008.0`, and a spreadsheet may write it as `2,008`. */
export const wholeNumber = (typed: string): string =>
  typed
    .normalize('NFKC')
    .replace(/^(-?\d+)[.,]0$/, '$1')
    .replace(/^(\d{1,3})[,.'’\s](\d{3})(?:[.,]00?)?$/, '$1$2');

export const SCIENTIFIC = /^(\d)[.,](\d+)e\+?(\d\d?)$/i;

/** Undefined unless the check digit confirms the result. */
export function restoredIsbn(typed: string): string | undefined {
  const [, first = '', decimals = '', exponent] = SCIENTIFIC.exec(typed) ?? [];
  const allDigits = exponent && decimals.length === Number(exponent) ? first + decimals : undefined;
  const digits = allDigits ?? typed.replace(/[.,]00?$/, '').replace(/(?<=\d)[,.](?=\d{3}(?!\d))/g, '');
  const padded = digits.padStart(10, '0');
  return /^\d{7,13}$/.test(digits) && isValidIdentifier('isbn', padded) ? padded : undefined;
}

export const roundedIsbnWarning = (typed: string): string =>
  `The ISBN ${quoted(typed)} has lost digits to a spreadsheet, and was left out. Format its column as text, and type it again.`;
