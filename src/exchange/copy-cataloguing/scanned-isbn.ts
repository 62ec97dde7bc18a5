import { bareIdentifier, isbnForms } from '../../values/identifiers';

export type Isbn = NonNullable<ReturnType<typeof isbnForms>>;

/**
 * Reads an ISBN as it is typed or scanned. The barcode on a book may have an add-on of five digits for the price, or two for
 * the issue, which a scanner sends straight after the thirteen. After ten digits, only a space can show that one follows.
 */
export function scannedIsbn(typed: string): Isbn | undefined {
  const text = bareIdentifier(
    'isbn',
    typed
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .trim(),
  );
  const digits = text.replace(/[\s\p{Pd}+>]/gu, '');
  const beforeAddOn = /^(97[89]\d{10})(?:\d{2}|\d{5})$/.exec(digits)?.[1];
  return isbnForms(beforeAddOn ?? digits) ?? isbnForms(text.replace(/\s\d{5}$/, ''));
}
