// Reads the author and the title in a field that names another work.
import { isGenericTitle } from '../../../values/generic-titles';
import { AgentType, typedName } from '../../../values/names';
import type { ReferencedAuthor } from '../../../values/work-references';
import { type DataField, fieldsOf, type MarcRecord, textOf } from '../record';
import { agentTypeOf, lifeIn, nameIn } from './names';
import { bare } from './punctuation';
import { withParts } from './titles';
import { namesACollection } from './work-title';

export interface NamedWork {
  author: ReferencedAuthor;
  title: string;
}

export const personNamed = (name: string): ReferencedAuthor => ({
  ...typedName(name, AgentType.PERSON),
  agentType: AgentType.PERSON,
});

export const withoutDates = (heading: string): string => bare(heading.replace(/[, ]*\(?\d{4}-.*/, ''));

/** The subfields before $t are the name. */
export function authorOf(field: DataField): ReferencedAuthor {
  const titleAt = field.subfields.findIndex(({ code }) => code === 't');
  const name = { ...field, subfields: titleAt < 0 ? field.subfields : field.subfields.slice(0, titleAt) };
  return { ...nameIn(name), agentType: agentTypeOf(field), dates: lifeIn(name).dates };
}

export function mainAuthorOf(record: MarcRecord): ReferencedAuthor | undefined {
  const author = fieldsOf(record, '100').map(authorOf)[0];
  return author?.name ? author : undefined;
}

/** For 600, 700 and 710, and for the linking entries 76X to 78X, whose $a is a whole heading. */
export function workNamedIn(field: DataField, ownAuthor?: ReferencedAuthor): NamedWork | undefined {
  const isLinkingEntry = field.tag >= '760';
  const titleAt = field.subfields.findIndex(({ code }) => code === 't');
  const parts = field.subfields
    .slice(titleAt)
    .filter(({ code }) => (isLinkingEntry ? 't' : 'tmnpr').includes(code));
  const title = titleAt < 0 ? '' : withParts(parts);
  const heading = withoutDates(textOf(field, 'a'));
  const author = isLinkingEntry ? (heading ? personNamed(heading) : ownAuthor) : authorOf(field);
  return title &&
    author?.name &&
    !isGenericTitle(title) &&
    !namesACollection({ ...field, subfields: [{ code: 'a', value: title }] })
    ? { author, title }
    : undefined;
}
