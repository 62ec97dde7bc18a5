// The identifiers that authority files give to people and organisations: reading, checking and linking them.
import type { IdentifierValue } from './identifiers';

/** The scheme of a number from any other authority file, such as `(NO-TrBIB)90061718` or `FRAN_NP_051234`. */
export const LOCAL_AUTHORITY = 'authority';

interface Scheme {
  label: string;
  /** What sources call it, as in `(isni)…` or `source="isni"`. */
  code: RegExp;
  /** Captures the number in a web address. */
  address: RegExp;
  /** The number in its usual spelling. Undefined if it is not valid. */
  read: (number: string) => string | undefined;
  url: (number: string) => string;
}

const matching = (pattern: RegExp, text: string): string | undefined => pattern.exec(text)?.[0];
const compact = (text: string): string => text.replace(/[\s-]/g, '').toUpperCase();
const checkCharacter = (remainder: number): string => (remainder === 10 ? 'X' : String(remainder));

/** ISNI and ORCID have sixteen characters, of which the last checks the others by ISO 7064. */
function isniIn(text: string): string | undefined {
  const number = matching(/^\d{15}[\dX]$/, compact(text));
  if (!number || /^0{15}/.test(number)) return undefined;
  const total = Array.from(number.slice(0, -1)).reduce((sum, digit) => ((sum + Number(digit)) * 2) % 11, 0);
  return number.endsWith(checkCharacter((12 - total) % 11)) ? number : undefined;
}

function idrefIn(text: string): string | undefined {
  const number = matching(/^\d{8}[\dX]$/, compact(text).replace(/^PPN/, ''));
  if (!number || /^0{8}/.test(number)) return undefined;
  const total = Array.from(number.slice(0, -1)).reduce((sum, digit, at) => sum + Number(digit) * (9 - at), 0);
  return number.endsWith(checkCharacter((11 - (total % 11)) % 11)) ? number : undefined;
}

/** `n 50-43095` and `n  50043095` are one number. */
const lccnIn = (text: string): string | undefined =>
  matching(
    /^n[a-z]?\d{8,10}$/,
    text
      .toLowerCase()
      .replace(/\s|\/.*/g, '')
      .replace(/-(\d+)$/, (_, serial: string) => serial.padStart(6, '0')),
  );

const SCHEMES = new Map<string, Scheme>(
  Object.entries({
    viaf: {
      label: 'VIAF',
      code: /^viaf$/,
      address: /^viaf\.org\/(?:[a-z]{2}\/)?viaf\/(\d+)/,
      read: (text) => matching(/^[1-9]\d{0,21}$/, text),
      url: (number) => `https://viaf.org/viaf/${number}`,
    },
    isni: {
      label: 'ISNI',
      code: /^isni$/,
      address: /^isni\.org\/(?:isni\/)?([\dX -]+)/i,
      read: isniIn,
      url: (number) => `https://isni.org/isni/${number}`,
    },
    idref: {
      label: 'IdRef',
      code: /^(?:idref|ppn|sudoc)$/,
      address: /^idref\.fr\/(\w+)/,
      read: idrefIn,
      url: (number) => `https://www.idref.fr/${number}`,
    },
    wikidata: {
      label: 'Wikidata',
      code: /^(?:wikidata|wkp)$/,
      address: /^wikidata\.org\/(?:entity|wiki)\/(\w+)/,
      read: (text) => matching(/^Q[1-9]\d{0,11}$/, text.toUpperCase()),
      url: (number) => `https://www.wikidata.org/wiki/${number}`,
    },
    orcid: {
      label: 'ORCID',
      code: /^orcid$/,
      address: /^orcid\.org\/([\dX-]+)/i,
      read: (text) => isniIn(text)?.replace(/.{4}(?!$)/g, '$&-'),
      url: (number) => `https://orcid.org/${number}`,
    },
    lcnaf: {
      label: 'LCNAF',
      code: /^(?:lcnaf|naf|lccn|dlc|lc)$/,
      address: /^(?:id\.loc\.gov\/(?:authorities\/names|rwo\/agents)|lccn\.loc\.gov)\/(\w+)/,
      read: lccnIn,
      url: (number) => `https://id.loc.gov/authorities/names/${number}`,
    },
    gnd: {
      label: 'GND',
      code: /^(?:gnd|de-588)$/,
      address: /^d-nb\.info\/gnd\/([\dX-]+)/i,
      read: (text) => matching(/^\d{1,10}-?[\dX]$/, text.toUpperCase()),
      url: (number) => `https://d-nb.info/gnd/${number}`,
    },
  } satisfies Record<string, Scheme>),
);

const LONGEST_NUMBER = 200;
const WEB_START = /^(?:\(uri\) ?)?(?:https?:\/\/)(?:www\.)?/i;
const NAMED_NUMBER =
  /^(?:\(([^()]+)\)|(isni|viaf|orcid|idref|ppn|wikidata|gnd)\b ?:?|(isni|ppn)(?=\d)) ?(.+)$/i;

const identifier = (scheme: string, value: string | undefined): IdentifierValue[] =>
  value ? [{ scheme, value, misprinted: false }] : [];

/**
 * Reads a web address, `(isni)0000…` or `ISNI 0000…`, or else a bare number of the file that `source` names. Gives
 * nothing unless it is a valid number of a well-known file.
 */
export function wellKnownIdIn(typed: string, source = ''): IdentifierValue[] {
  const text = typed.trim().replace(/\.$/, '');
  if (text.length > LONGEST_NUMBER) return [];
  const [, agency, word, prefix, number = text] = NAMED_NUMBER.exec(text) ?? [];
  const address = [text, number].find((part) => WEB_START.test(part))?.replace(WEB_START, '');
  const code = (agency ?? word ?? prefix ?? source).trim().toLowerCase();
  return [...SCHEMES].flatMap(([name, scheme]) => {
    const found =
      address === undefined ? scheme.code.test(code) && number : scheme.address.exec(address)?.[1];
    return identifier(name, found ? scheme.read(found) : undefined);
  });
}

/** Like `wellKnownIdIn`, but keeps the number of any other authority file too. */
export function authorityIdIn(typed: string, source = ''): IdentifierValue[] {
  const known = wellKnownIdIn(typed, source);
  if (known.length > 0) return known;
  const text = typed.trim().replace(/^\(uri\) ?/i, '');
  const [, agency, word, prefix] = NAMED_NUMBER.exec(text) ?? [];
  const code = (agency ?? word ?? prefix ?? source).trim().toLowerCase();
  const isInvalid = [...SCHEMES.values()].some(
    (scheme) => scheme.code.test(code) || scheme.address.test(text.replace(WEB_START, '')),
  );
  // Without a digit other than 0, it is a placeholder such as `none` or `0000`.
  return isInvalid || text.length > LONGEST_NUMBER || !/[1-9]/.test(text)
    ? []
    : identifier(LOCAL_AUTHORITY, text);
}

export const authorityLabel = (scheme: string): string | undefined => SCHEMES.get(scheme)?.label;

/** An editor may have typed the number with spaces, or as a web address. */
const numberOf = ({ scheme, value }: IdentifierValue): string | undefined =>
  wellKnownIdIn(value, scheme).find((read) => read.scheme === scheme)?.value;

export function authorityUrl(given: IdentifierValue): string | undefined {
  const number = numberOf(given);
  return number && SCHEMES.get(given.scheme)?.url(number);
}

/** Equal for all ways to write one identifier. */
export const authorityKey = (given: IdentifierValue): string =>
  `${given.scheme} ${(numberOf(given) ?? given.value).toLowerCase()}`;

/** The values that an editor may have typed for an identifier, in lower case. */
export const spellingsOf = (given: IdentifierValue): string[] =>
  [
    given.value,
    authorityUrl(given) ?? [],
    given.scheme === 'isni' ? given.value.replace(/.{4}(?!$)/g, '$& ') : [],
  ]
    .flat()
    .map((text) => text.toLowerCase());

/** Whether it means one agent wherever it is found. `17` and `EX-1` mean someone else in every institution. */
export const isUniversal = ({ scheme, value, misprinted }: IdentifierValue): boolean =>
  !misprinted &&
  (SCHEMES.has(scheme) ||
    (scheme === LOCAL_AUTHORITY && /^(?:\((?!local)[^()]+\).|https?:\/\/|ark:|[A-Z]{4}.*\d{4})/.test(value)));

/** Whether one well-known file numbers the two differently, and none numbers them alike. */
export function contradict(some: IdentifierValue[] = [], others: IdentifierValue[] = []): boolean {
  const comparable = some.filter(
    ({ scheme, misprinted }) =>
      !misprinted &&
      SCHEMES.has(scheme) &&
      others.some((other) => other.scheme === scheme && !other.misprinted),
  );
  const keys = comparable.length > 0 ? others.map(authorityKey) : [];
  return comparable.length > 0 && !comparable.some((one) => keys.includes(authorityKey(one)));
}
