import { RECORD_KINDS } from '../../entities/records/record-values';
import { EntryType } from '../../values/entry-types';
import { isId } from '../../values/ids';
import { baseLanguage, languageTag } from '../../values/languages';
import { tagKey } from '../../values/tags';
import { storable } from '../../values/text';
import { WorkForm } from '../../values/works';
import { FACETS, type SearchRequest, type Facet } from './request';

const oneOf = (choices: readonly string[], text: string): string | undefined =>
  choices.find((choice) => choice.toLowerCase() === text.toLowerCase());

const id = (text: string): string | undefined => (isId(text.toLowerCase()) ? text.toLowerCase() : undefined);

const termKey = (text: string): string | undefined => tagKey(text) || undefined;

const PARSERS: Record<Facet, (text: string) => string | undefined> = {
  kind: (text) => oneOf(RECORD_KINDS, text),
  type: (text) => oneOf(Object.values(EntryType), text) ?? id(text),
  language: (text) => baseLanguage(languageTag(text) ?? '') || undefined,
  decade: (text) => /^(-?\d*0)s?$/.exec(text)?.[1],
  tag: termKey,
  subject: termKey,
  genre: termKey,
  form: (text) => oneOf(Object.values(WorkForm), text),
  publisher: id,
  level: (text) => text.toLowerCase() || undefined,
  author: id,
  fonds: id,
  custom: (text) => (/^[a-z0-9_]+=./.test(text) ? text : undefined),
};

/** Normalises a facet value that a user typed to the form that documents hold. Undefined if it is not a valid value. */
export const facetValueIn = (facet: Facet, typed: string): string | undefined =>
  PARSERS[facet](storable(typed).trim());

export interface ChosenValue {
  facet: Facet;
  /** In the form that documents hold, if it is valid. */
  value: string;
  isExcluded: boolean;
}

export const chosenValues = ({ narrow, exclude }: SearchRequest): ChosenValue[] =>
  [narrow, exclude].flatMap((values, index) =>
    FACETS.flatMap((facet) =>
      (values?.[facet] ?? []).map((typed) => ({
        facet,
        value: facetValueIn(facet, typed) ?? '',
        isExcluded: index > 0,
      })),
    ),
  );
