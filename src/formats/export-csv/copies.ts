// Writes the copies of a publication as cells, and reads them back. Four columns say where the first copy is kept. Whatever
// more there is to say is in the column `copies`: `1 [barcode: B1] | 2 [barcode: B2] [mark: 823 MAR] [visibility: hidden]`.
import type { Warn } from '../../values/errors';
import { BARCODE, barcodeAmong } from '../../values/identifiers';
import { HIDDEN, isMarkedHidden } from '../csv/visibility';
import type { ExportedCopy, ExportedPublication } from '../exported';
import { holdingOf } from '../exported-facts';
import type { Copy } from '../interchange';
import type { CellValues } from './field-cells';
import { listCell, type Listed, listIn } from './lists';

export type Whereabouts = Pick<ExportedCopy, 'holdingInstitution' | 'city' | 'shelfMark' | 'location'>;

export const hasWhereabouts = ({ holdingInstitution, city, shelfMark, location }: Whereabouts): boolean =>
  (holdingInstitution ?? city ?? shelfMark ?? location) !== null;

/** An item of the archive has its identifiers in a row of its own. */
const barcodeOf = ({ code, identifiers }: ExportedCopy): string | undefined =>
  code === null ? barcodeAmong(identifiers) : undefined;

export function listedCopy(copy: ExportedCopy, place: number, { isPublic }: ExportedPublication): Listed {
  const isHidden = copy.visibility === 'HIDDEN' || (isPublic && !copy.isPublic);
  const whereabouts = {
    institution: copy.holdingInstitution ?? undefined,
    city: copy.city ?? undefined,
    mark: copy.shelfMark ?? undefined,
    location: copy.location ?? undefined,
  };
  return {
    value: String(place + 1),
    notes: {
      barcode: barcodeOf(copy),
      ...(place > 0 && whereabouts),
      visibility: isHidden ? HIDDEN : undefined,
    },
  };
}

/** The copies that a row shows, in the order of their numbers. */
export function shownCopies(publication: ExportedPublication): ExportedCopy[] {
  // A copy that is nothing but a file, or an item of the archive, would come back as an empty one.
  const shelved = publication.copies.filter(
    (copy) => hasWhereabouts(copy) || barcodeOf(copy) !== undefined || !(copy.file ?? copy.code),
  );
  const first = shelved.find((copy) => copy === holdingOf(publication)) ?? shelved[0];
  return first ? [first, ...shelved.filter((copy) => copy !== first)] : [];
}

export function copyCells(publication: ExportedPublication): CellValues {
  const copies = shownCopies(publication);
  const [first] = copies;
  if (!first) return {};
  const list = listCell(copies.map((copy, place) => listedCopy(copy, place, publication)));
  return {
    holding_institution: first.holdingInstitution,
    city: first.city,
    shelf_mark: first.shelfMark,
    location: first.location,
    copies: list === '1' && hasWhereabouts(first) ? null : list,
  };
}

/** `first` is what the four columns say. */
export function copiesIn(cell: string | undefined, first: Whereabouts, warn: Warn): Copy[] {
  const list = listIn(cell).map(({ notes }) => notes);
  if (list.length === 0 && hasWhereabouts(first)) list.push({});
  return list.map(({ barcode, institution, city, mark, location, visibility }, place) => {
    const inColumns = place === 0 ? first : undefined;
    return {
      holdingInstitution: institution || (inColumns?.holdingInstitution ?? null),
      city: city || (inColumns?.city ?? null),
      shelfMark: mark || (inColumns?.shelfMark ?? null),
      location: location || (inColumns?.location ?? null),
      provenance: null,
      originalPath: null,
      ...(barcode && { identifiers: [{ scheme: BARCODE, value: barcode, misprinted: false }] }),
      ...(visibility && isMarkedHidden({ visibility }, warn) && { isHidden: true }),
    };
  });
}
