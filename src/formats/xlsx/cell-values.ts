// Turns the value of a cell into the text that a person would have typed for it. A workbook stores a date as a number of
// days, and `000123` as the number 123. Only the cell's format tells what is meant.
import type * as Numfmt from 'numfmt';
import { remembered } from '../../values/collections';
import { onDemand } from '../../values/on-demand';

const numfmt = onDemand(() => module.require('numfmt') as typeof Numfmt);

export interface Cell {
  /** From 0. */
  column: number;
  /** A date is in the ISO order, and as exact as the cell shows it: `2011`, `2011-03` or `2011-03-05 14:30`. */
  text: string;
  /** Whether it is stored as text, and not as a number or a date. */
  isText?: boolean;
  /** Set if the cell holds a date: how the sheet shows it, and the number that it is stored as. */
  date?: { shown: () => string; serial: number };
  /** Why the cell has no value, as a clause: `has the error #N/A`. */
  fault?: string;
}

type Value = Omit<Cell, 'column'>;

const DAY_MS = 86_400_000;
/** Day 0 of the usual date system, for every day from March 1900 on. LibreOffice counts back from it for older dates. */
const EPOCH_MS = Date.UTC(1899, 11, 30);
/** Day 0 of the date system of Excel for Mac is so many days later. */
const DAYS_TO_1904 = 1462;
/** Excel counts a 29 February 1900 that never was, so its days before that are off by one. */
const FALSE_LEAP_DAY = 60;

/** Excel keeps 15 digits, and replaces those of a longer number with zeros. */
const KEPT_DIGITS = 15;

/** A number that has lost digits is given as `1.23456789012345e+17`, which the readers of ISBNs and barcodes refuse. */
function plainText(stored: string, number: number): string {
  if (Math.abs(number) < 10 ** KEPT_DIGITS) return String(Number(number.toPrecision(KEPT_DIGITS)));
  const hasAllDigits = /^\d+$/.test(stored) && /[1-9]/.test(stored.slice(KEPT_DIGITS));
  return hasAllDigits ? stored : number.toExponential(KEPT_DIGITS - 1);
}

const shownAs = (code: string, number: number): string =>
  numfmt().format(code, number, { throws: false, nbsp: false }).trim();

/** Undefined outside the years 1 to 9999. */
function isoMoment(days: number): string | undefined {
  const moment = new Date(EPOCH_MS + Math.round((days * DAY_MS) / 1000) * 1000);
  const year = moment.getUTCFullYear();
  return year >= 1 && year <= 9999 ? moment.toISOString().slice(0, 19).replace('T', ' ') : undefined;
}

/** Undefined to give the plain number. */
type NumberReader = (number: number) => Value | undefined;

function dateReader(code: string, startsIn1904: boolean): NumberReader {
  const { year, month, day, hours, minutes, seconds } = numfmt().getFormatDateInfo(code);
  const hasTime = hours || minutes || seconds;
  if (!year && !day && (hasTime || !month)) return (serial) => ({ text: shownAs(code, serial) });
  return (serial) => {
    // A formula that refers to an empty cell gives 0.
    if (serial === 0 && !startsIn1904) return { text: '' };
    const excelDays = serial + (startsIn1904 ? DAYS_TO_1904 : 0);
    const iso = isoMoment(excelDays + Number(excelDays >= 1 && excelDays < FALSE_LEAP_DAY));
    if (iso === undefined) return undefined;
    const date = { serial, shown: () => shownAs(code, excelDays) };
    // Excel adds the present year to `5 March`, and does not show it.
    if (!year) return { text: date.shown(), date };
    if (!day) return { text: iso.slice(0, month ? 7 : 4), date };
    return { text: hasTime ? iso.replace(/ 00:00:00$|:00$/, '') : iso.slice(0, 10), date };
  };
}

function readerFor(code: string, startsIn1904: boolean): NumberReader | undefined {
  const { type, isDate, maxDecimals, grouped } = numfmt().getFormatInfo(code);
  if (isDate) return dateReader(code, startsIn1904);
  // `100%` and `8 1/2` are titles too.
  if (type === 'percent' || type === 'fraction') return (number) => ({ text: shownAs(code, number) });
  if (type !== 'number' || grouped) return undefined;
  // `000000` and `"B"0000` make a barcode, and `000.00` a class number. But `0.00` adds nothing to a year.
  const showsOnlyDigits = /^[#0]?(?:\.[0#]*)?$/.test(code);
  return (number) => {
    const isRounded = Number(number.toFixed(Math.min(maxDecimals, KEPT_DIGITS))) !== number;
    const isPlain = isRounded || number >= 10 ** KEPT_DIGITS || (showsOnlyDigits && Number.isInteger(number));
    return isPlain ? undefined : { text: shownAs(code, number) };
  };
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;

export class CellValues {
  private readonly readers = new Map<string, NumberReader | undefined>();

  constructor(
    private readonly sharedStrings: string[],
    private readonly formatCodes: (string | undefined)[],
    private readonly startsIn1904: boolean,
  ) {}

  /** `type` and `style` are the attributes `t` and `s` of the cell. */
  read(stored: string, type: string | undefined, style: string | undefined): Value {
    const code = this.formatCodes[Number(style ?? 0)];
    switch (type) {
      case 's': {
        const text = this.sharedStrings[Number(stored)];
        return text === undefined
          ? { text: '', fault: 'refers to a text that the workbook lacks' }
          : { text };
      }
      case 'b':
        return { text: stored === '1' || stored === 'true' ? 'TRUE' : 'FALSE' };
      case 'e':
        return { text: '', fault: `has the error ${stored.slice(0, 20).replace(/[^ -~]/g, '')}` };
      case 'd':
        return this.isoDate(stored, code);
      case 'n':
      case undefined:
        return this.number(stored.trim(), code);
      default:
        return { text: stored };
    }
  }

  private number(stored: string, code: string | undefined): Value {
    const number = Number(stored);
    if (!NUMBER.test(stored) || !Number.isFinite(number)) return { text: stored };
    const reader = code
      ? remembered(this.readers, code, () => readerFor(code, this.startsIn1904))
      : undefined;
    return reader?.(Number(number.toPrecision(KEPT_DIGITS))) ?? { text: plainText(stored, number) };
  }

  /** A workbook of the strict kind writes its dates out. */
  private isoDate(stored: string, code: string | undefined): Value {
    const [, day, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:T([\d:.]+))?/.exec(stored) ?? [];
    const days = (Date.parse(`${day ?? ''}T${time}Z`) - EPOCH_MS) / DAY_MS;
    if (Number.isNaN(days)) return { text: stored };
    const serial = this.startsIn1904
      ? days - DAYS_TO_1904
      : days - Number(days > 1 && days <= FALSE_LEAP_DAY);
    return this.number(String(serial), code && numfmt().isDateFormat(code) ? code : 'yyyy-mm-dd');
  }
}
