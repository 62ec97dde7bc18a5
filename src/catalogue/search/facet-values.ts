import { RECORD_KINDS } from '../../entities/records/record-values';
import { EntryType } from '../../values/entry-types';
import { isId } from '../../values/ids';
import { baseLanguage, languageTag } from '../../values/languages';
import { tagKey } from '../../values/tags';
import { storable } from '../../values/text';
import type { Facet } from './request';

const oneOf = (choices: readonly string[], text: string): string | undefined =>
  choices.find((choice) => choice.toLowerCase() === text.toLowerCase());

const id = (text: string): string | undefined => (isId(text.toLowerCase()) ? text.toLowerCase() : undefined);

const PARSERS: Record<Facet, (text: string) => string | undefined> = {
  kind: (text) => oneOf(RECORD_KINDS, text),
  type: (text) => oneOf(Object.values(EntryType), text) ?? id(text),
  language: (text) => baseLanguage(languageTag(text) ?? '') || undefined,
  decade: (text) => /^(-?\d*0)s?$/.exec(text)?.[1],
  tag: (text) => tagKey(text) || undefined,
  author: id,
  fonds: id,
  custom: (text) => (/^[a-z0-9_]+=./.test(text) ? text : undefined),
};

/** Normalises a facet value that a user typed to the form that documents hold. Undefined if it is not a valid value. */
export const facetValueIn = (facet: Facet, typed: string): string | undefined =>
  PARSERS[facet](storable(typed).trim());
