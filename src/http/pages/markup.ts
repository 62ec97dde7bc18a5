// Templates that escape whatever is put into them, unless it came from another template.
import { escapeHtml, storable } from '../../values/text';

/** It is written last of all, when `root` is known: the path that the catalogue is served under. */
export class Markup {
  constructor(readonly write: (root: string) => string) {}
}

/** Nothing is written for false and null, so that `condition && content` works. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const isList = (content: Content): content is readonly Content[] => Array.isArray(content);

function written(content: Content, root: string): string {
  if (content instanceof Markup) return content.write(root);
  if (isList(content)) return content.map((piece) => written(piece, root)).join('');
  return content || content === 0 ? escapeHtml(storable(String(content))) : '';
}

/** Attribute values must stand in double quotes. */
export function markup(literals: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup((root) => literals.map((text, place) => text + written(values[place], root)).join(''));
}

export const isBlank = (content: Content): boolean =>
  isList(content) ? content.every(isBlank) : !content && content !== 0;

/** The pieces that are not blank, with a separator between them. */
export function separated(separator: Content, ...pieces: Content[]): Content {
  return pieces.filter((piece) => !isBlank(piece)).map((piece, place) => [place > 0 && separator, piece]);
}

/** Blank if its content is, so that no empty element is left behind. */
export function unlessBlank(content: Content, wrap: (content: Content) => Content): Content {
  return !isBlank(content) && wrap(content);
}

/** An address on this server. It names no host, so it works under whichever name the reader came by. */
export const local = (path: string): Markup => new Markup((root) => escapeHtml(root + path));
