import type SanitizeHtml from 'sanitize-html';
import { onDemand } from './on-demand';
import { escapeHtml } from './text';

export const sanitiser = onDemand(() => module.require('sanitize-html') as typeof SanitizeHtml);

const ALLOWED_TAGS = 'p br b strong i em u s sub sup small ul ol li blockquote cite q h3 h4 h5 h6 hr a'.split(
  ' ',
);

/** Keeps only markup that formats text. Removes scripts, styles, images, frames and `javascript:` links. */
export function safeHtml(html: string): string {
  return sanitiser()(html, {
    allowedTags: ALLOWED_TAGS,
    allowedAttributes: { a: ['href'] },
    allowedSchemes: ['http', 'https', 'mailto'],
    transformTags: { div: 'p', h1: 'h3', h2: 'h3' },
  }).trim();
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

const unescaped = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot);/g, (entity, name: string) => ENTITIES[name] ?? entity);

/** Changes each run of text in the output of `safeHtml`, and leaves its tags and their attributes alone. */
export function changeTextOf(html: string, change: (text: string) => string): string {
  const changed = html.replace(/<[^<>]*>|[^<>]+/g, (piece) => {
    if (piece.startsWith('<')) return piece;
    const text = change(unescaped(piece));
    return text === unescaped(piece) ? piece : escapeHtml(text);
  });
  return changed === html ? html : safeHtml(changed);
}

/** Converts the output of `safeHtml` to plain text, with a line for each block. */
export function plainText(html: string): string {
  return unescaped(
    html.replace(/<\/?(?:p|br|li|ul|ol|blockquote|h\d|hr)\b[^<>]*>/g, '\n').replace(/<[^<>]*>/g, ''),
  )
    .replace(/\n\s*/g, '\n')
    .trim();
}
