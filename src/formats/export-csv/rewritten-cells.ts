// Tells what a spreadsheet program does to a cell of its own accord from what its user has typed there.
import { monthNumber } from '../../values/months';
import { withoutGuard } from '../csv/typed-cells';

/** Excel keeps this many digits of a number, and shows at least three of them. */
const KEPT_DIGITS = 15;

/** The values that a text may have as a number, in the locales of either decimal sign. */
function numbersIn(text: string): number[] {
  if (text.length > 100) return [];
  const plain = text
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([\d.,]+) ?([+-])$/, '$2$1')
    .replace(/^[$€£] ?|\s?[%$€£]$/, '')
    .replace(/(?<=\d)[\s'’](?=\d{3})/g, '');
  if (!/^[+-]?[.,]?\d[\d.,]*(?:e[+-]?\d+)?$/i.test(plain)) return [];
  return [plain.replace(/,(?=\d{3}(?!\d))/g, ''), plain.replace(/\.(?=\d{3}(?!\d))/g, '').replace(',', '.')]
    .map(Number)
    .filter(Number.isFinite);
}

/** `007` as `7`, `1988-` as `-1988`, or `9780306406157` as `9.78031E+12`, and when that is saved again as `9780310000000`. */
function isSameNumber(exported: string, found: string): boolean {
  const [mantissa = '', exponent] = found.split(/e/i);
  const digits = mantissa.replace(/\D/g, '').replace(/^0+|0+$/g, '').length;
  const isRounded = exponent !== undefined || /^\d{1,6}0{6,}$/.test(found) || /^\d{16,}$/.test(found);
  const rounded = (number: number): number =>
    Number(number.toPrecision(isRounded ? Math.min(Math.max(digits, 3), KEPT_DIGITS) : KEPT_DIGITS));
  // Two long numbers that are both written out differ in a digit that the user has corrected.
  if (/^\d{16,}$/.test(found) && /[1-9]/.test(found.slice(KEPT_DIGITS))) return false;
  const isCut =
    /^\d{16,}$/.test(exported) && found === exported.slice(0, KEPT_DIGITS).padEnd(exported.length, '0');
  return (
    isCut || numbersIn(exported).some((number) => numbersIn(found).map(rounded).includes(rounded(number)))
  );
}

interface DateParts {
  numbers: number[];
  hasMonthName: boolean;
}

/** The two or three parts of what a spreadsheet may take for a date. */
function datePartsIn(text: string): DateParts | undefined {
  if (text.length > 40) return undefined;
  const words = text
    .replace(/[ T](?:0?0:00(?::00)?|12:00(?::00)? AM)$/, '')
    .split(/[-/.,\s年月日]+/)
    .filter(Boolean);
  if (words.length < 2 || words.length > 3 || !/\d/.test(text)) return undefined;
  const numbers = words.map((word) => (/^\d{1,5}$/.test(word) ? Number(word) : (monthNumber(word) ?? NaN)));
  return numbers.some(Number.isNaN)
    ? undefined
    : { numbers, hasMonthName: words.some((word) => /\D/.test(word)) };
}

/** A date whose cell has lost its format is the number of days since the end of 1899. */
function dayWithSerial(text: string): string {
  if (!/^-?\d{5,8}$/.test(text)) return text;
  const day = new Date(Date.UTC(1899, 11, 30 + Number(text)));
  return [day.getUTCDate(), day.getUTCMonth() + 1, day.getUTCFullYear()].join(' ');
}

/** LibreOffice takes a day before October 1582 as Julian, so a workbook gives `1521-03-22` back as `1521-04-01`. */
function isSameJulianDay(exported: string, found: string): boolean {
  if (![exported, found].every((text) => /^\d{4}-\d\d-\d\d$/.test(text)) || exported >= '1582-10-15')
    return false;
  const year = Number(exported.slice(0, 4)) - Number(exported.slice(5) < '03');
  const days = Math.floor(year / 100) - Math.floor(year / 400) - 2;
  return Date.parse(found) - Date.parse(exported) === days * 86_400_000;
}

/** `2011-03-05` as `3/5/11`, or the pages `3-5` as `05-Mar` or `2026-03-05`. */
function isSameDate(exported: string, found: string): boolean {
  const [before, after] = [datePartsIn(exported), datePartsIn(dayWithSerial(found))];
  if (!before || !after || after.numbers.length < before.numbers.length) return false;
  if (!after.hasMonthName && after.numbers.length < 3) return false;
  const shapeOf = (text: string): string =>
    text
      .replace(/\d{4}/, 'y')
      .replace(/\d+/g, 'n')
      .replace(/\p{L}{2,}/gu, 'm');
  // A program keeps the order within one way of writing, so it is the user who has swapped the day and the month.
  if (shapeOf(exported) === shapeOf(found)) return before.numbers.join() === after.numbers.join();
  const added = [...after.numbers];
  for (const number of before.numbers) {
    const same = (other: number): boolean => other === number;
    const sameYear = (other: number): boolean => Math.min(other, number) === Math.max(other, number) % 100;
    const index = added.some(same) ? added.findIndex(same) : added.findIndex(sameYear);
    if (index === -1) return false;
    added.splice(index, 1);
  }
  // A program completes a month with its first day, and a day with the present year.
  return added.every((number) => number === 1 || before.numbers.every((part) => part <= 31));
}

/** `12:30` as `12:30:00 PM`, or the volume and issue `3:4` as `03:04:00`. */
function isSameTime(exported: string, found: string): boolean {
  const secondsIn = (text: string): number => {
    const [, hours, minutes, seconds = '0', half] = /^(\d+):(\d+)(?::(\d+))?(?:\s([AP])M)?$/.exec(text) ?? [];
    const hour = half ? (Number(hours) % 12) + (half === 'P' ? 12 : 0) : Number(hours);
    return (hour * 60 + Number(minutes)) * 60 + Number(seconds);
  };
  return secondsIn(exported) === secondsIn(found);
}

/** Excel's cells hold 32,767 characters, and some of its older formats 255. Our workbooks divide a text at 32,000. */
const isAtCellLimit = ({ length }: string): boolean =>
  length === 255 || (length > 31_000 && length <= 32_767);

/**
 * Whether `found` is no more than what a spreadsheet program makes of `exported` by opening and saving it. `isText` says
 * that a workbook stores the cell as text.
 */
export function isRewritten(exported: string, found: string, isText = false): boolean {
  if (exported === '' || found === '') return false;
  return (
    withoutGuard(found).replace(/^'/, '') === exported.replace(/^'/, '') ||
    (/^(?:true|false)$/i.test(exported) && found === exported.toUpperCase()) ||
    (isAtCellLimit(found) && exported.startsWith(found)) ||
    (!isText &&
      [isSameNumber, isSameDate, isSameJulianDay, isSameTime].some((isSame) => isSame(exported, found)))
  );
}

/** Whether a text that is too long for a cell seems to have been cut, and then changed. */
export const seemsCut = (exported: string, found: string): boolean =>
  exported.length > 32_767 && isAtCellLimit(found);

/** Whether the texts differ only where `exported` is not ASCII, as `Łódź` and `?ód?` or `Lódz` do. */
export function differsOnlyOutsideAscii(exported: string, found: string): boolean {
  const isAscii = (character: string): boolean => character <= '~';
  const asciiOf = (text: string): string => text.replace(/[^\n -~]|\?/g, '');
  const [before, after] = [Array.from(exported), Array.from(found)];
  if (before.every(isAscii) || found === '') return false;
  return before.length === after.length
    ? before.every((character, index) => character === after[index] || !isAscii(character))
    : asciiOf(exported) === asciiOf(found) && hasLostCharacters(exported, found);
}

/** Whether `found` lacks a character outside ASCII that `exported` has, or has question marks in place of a word. */
export const hasLostCharacters = (exported: string, found: string): boolean =>
  found !== '' &&
  (/\?\?|\?\p{L}|\ufffd/u.test(found.replace(/https?:\S+/g, '')) ||
    [...new Set(exported.match(/[^\n -~]/gu))].some((character) => !found.includes(character)));
