// A description is stored as HTML. One that has only paragraphs is edited as plain text, so that a typed `<` stays
// a `<`. One that has other markup, such as an imported blurb, is edited as HTML, so that the markup is not lost.
import type { Control } from '../control';
import { t } from '../messages';
import { Checkbox } from './choices';
import { prose } from './text';

interface Description {
  text: string;
  isHtml: boolean;
}

const parse = (html: string): HTMLElement => new DOMParser().parseFromString(html, 'text/html').body;

const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const htmlOf = (text: string): string =>
  text
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim())
    .map((paragraph) => `<p>${escapeHtml(paragraph.trim()).replaceAll('\n', '<br />')}</p>`)
    .join('');

export function plainTextOf(html: string): string {
  const body = parse(html);
  for (const lineBreak of body.querySelectorAll('br')) lineBreak.replaceWith('\n');
  for (const block of body.querySelectorAll('p, li, div, blockquote')) block.append('\n\n');
  return body.textContent.replace(/\n\s*\n\s*/g, '\n\n').trim();
}

const hasFormatting = (html: string): boolean => parse(html).querySelector(':not(p, br)') !== null;

const descriptionOf = (html: string): Description =>
  hasFormatting(html) ? { text: html, isHtml: true } : { text: plainTextOf(html), isHtml: false };

export const description: Control<Description> = {
  blank: { text: '', isHtml: false },
  fromRecord: (stored) => descriptionOf(String(stored)),
  toInput: ({ text, isHtml }) => (isHtml ? text : htmlOf(text)) || null,
  describe: ({ text }) => text.trim(),
  View: (props) => {
    const { text, isHtml } = props.value;
    return (
      <>
        <prose.View {...props} value={text} onChange={(typed) => props.onChange({ text: typed, isHtml })} />
        {(text || isHtml) && (
          <Checkbox
            label={t('editAsHtml')}
            isChecked={isHtml}
            onChange={() =>
              props.onChange({ text: isHtml ? plainTextOf(text) : htmlOf(text), isHtml: !isHtml })
            }
          />
        )}
      </>
    );
  },
};
