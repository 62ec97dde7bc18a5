// The controls for the lists that several kinds of record own.
import { positionIn } from '../../values/series';
import type { Schema } from '../schema/graphql';
import type { Control } from '../forms/control';
import { choice, flag } from '../forms/controls/choices';
import { language } from '../forms/controls/language';
import {
  fixedSuggestions,
  type Picked,
  picker,
  pickerOrName,
  suggestedLine,
} from '../forms/controls/pickers';
import { listOf, rows } from '../forms/controls/rows';
import { decimal, line, prose, required } from '../forms/controls/text';
import { relators, titleKinds } from '../messages/enums';
import * as sources from './sources';

type CreditInput = Schema<'CreditInput'>;

/** An agent who was chosen, or one by name. The server uses the agent of a typed name if it has exactly one. */
export const agent = (usualType: Schema<'AgentType'>): Control<Picked> =>
  required(
    pickerOrName(
      sources.agents(usualType),
      ({ id, label, isNew, type }) => (id ? { agentId: id } : { name: label, isNew, agentType: type }),
      ({ name, agentType }: CreditInput) => ({ label: name ?? '', type: agentType ?? undefined }),
    ),
  );

const creditedAs = { control: line, isRare: true };

/** Agents in one role, such as the authors. */
export const credits = (usualType: Schema<'AgentType'>): Control =>
  rows({ agentId: { control: agent(usualType), width: 6 }, creditedAs });

/** Agents with their roles. A new row starts with the role that has this MARC relator code. */
export const contributions = (usualCode: string, name = agent('PERSON')): Control =>
  rows({
    agentId: { control: name, read: (row: { agent: object }) => row.agent, width: 6 },
    relatorCode: {
      control: choice(relators),
      read: (row: { relatorCode: string | null }) => row.relatorCode ?? 'oth',
      initial: usualCode,
    },
    creditedAs,
  });

export const identifiers = (...usualSchemes: [string, ...string[]]): Control =>
  rows({
    value: { control: required(line), width: 6 },
    scheme: {
      control: required(suggestedLine(fixedSuggestions(usualSchemes.join(), usualSchemes))),
      initial: usualSchemes[0],
      width: 3,
    },
    misprinted: { control: flag, width: 2.5, isRare: true, isShownOnError: true },
  });

export const seriesOrName = required(
  pickerOrName(
    sources.series,
    ({ id, label }) => (id ? { seriesId: id } : { name: label }),
    ({ name }: Schema<'SeriesMembershipInput'>) => ({ label: name ?? '' }),
  ),
);

export const seriesMemberships = rows({
  seriesId: {
    control: seriesOrName,
    read: (row: { series: object }) => row.series,
    width: 7,
  },
  number: { control: line, width: 2 },
  position: {
    control: decimal,
    // A position that the number gives is left blank, so that it follows when the number is corrected.
    read: ({ number, position }: { number: string | null; position: number | null }) =>
      position === positionIn(number) ? null : position,
    width: 2,
    isRare: true,
  },
});

export const terms = (vocabulary: sources.Vocabulary): Control =>
  listOf(suggestedLine(sources.terms(vocabulary)), (term: { path: string }) => term.path);

export const lines = listOf(line);

export const alternativeTitles = rows({
  title: { control: required(line), width: 6 },
  titleKind: { control: choice(titleKinds), initial: 'ALTERNATIVE', width: 3 },
  language: { control: language, width: 3 },
});

const NOTE_TYPES = ['general', 'summary', 'biography', 'bibliography', 'contents', 'glossary', 'history'];

export const notes = rows({
  text: { control: required(prose), width: 9 },
  noteType: {
    control: suggestedLine(fixedSuggestions('noteTypes', NOTE_TYPES)),
    initial: 'general',
    width: 3,
  },
});

export const synopses = rows({
  text: { control: required(prose), width: 9 },
  language: { control: language, width: 3 },
});

export const reviews = rows({
  text: { control: required(prose), width: 6 },
  source: { control: required(line), width: 3 },
  url: { control: line, width: 3 },
});

export const linkTo = (kind: Parameters<typeof sources.recordsOfKind>[0]): Control<Picked> =>
  picker(sources.recordsOfKind(kind));

export const linkToText = picker(sources.texts);
