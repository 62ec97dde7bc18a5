// What a bulk edit can do: the fields that each action asks for, and the `BulkChangeInput` that they make.
import { choice, flag } from '../../forms/controls/choices';
import { picker, suggestedLine } from '../../forms/controls/pickers';
import { line, required } from '../../forms/controls/text';
import { type Fields, inputOf, type Values } from '../../forms/fields';
import { relators, visibilities } from '../../messages/enums';
import { fieldLabel } from '../../messages/fields';
import { language } from '../../messages/language';
import { expression } from '../../records/expression';
import { item } from '../../records/item';
import { agent, seriesOrName } from '../../records/lists';
import { manifestation } from '../../records/manifestation';
import { terms, type Vocabulary } from '../../records/sources';
import { anyUnit } from '../../records/units';
import { work } from '../../records/work';
import type { Schema } from '../../schema/graphql';
import { actions, levels, t } from './messages';

type FieldName = keyof Schema<'BulkFieldsInput'>;

const TEXT_FIELDS = ['accessConditions', 'audienceAge', 'censorDate', 'citationKey', 'city', 'containers', 'date', 'dateNote', 'degree', 'description', 'edition', 'extent', 'firstAppearance', 'holdingInstitution', 'hostTitle', 'incipit', 'information', 'institution', 'levelName', 'location', 'maturityRating', 'nonFilingArticle', 'number', 'numbering', 'originalPath', 'otherNames', 'pages', 'part', 'places', 'privateNote', 'productionCredit', 'provenance', 'rights', 'serialDescription', 'setTitle', 'shelfMark', 'shortLabel', 'signedAs', 'subtitle', 'title', 'urls', 'volume'] as const; // prettier-ignore
const OPTIONAL_FIELDS = [...TEXT_FIELDS, 'addedOn', 'dateBasis', 'episodeNumber', 'language', 'originalLanguage', 'pageCount', 'volumeCount'] as const; // prettier-ignore
const ALL_FIELDS = [...OPTIONAL_FIELDS, 'audience', 'dateFollowsEditions', 'entryType', 'form', 'inScope', 'novelisationOf', 'quality', 'serialised', 'visibility'] as const; // prettier-ignore
// This does not compile if the input has a field that is not listed above.
true satisfies FieldName extends (typeof ALL_FIELDS)[number] ? true : false;

const RECORD_FIELDS: Fields = {
  ...item.fields,
  ...work.fields,
  ...expression.fields,
  ...manifestation.fields,
};

function fieldChoice(names: readonly FieldName[]): Fields {
  const sorted = names.toSorted((one, other) => fieldLabel(one).localeCompare(fieldLabel(other), language));
  const options = Object.fromEntries(sorted.map((name) => [name, fieldLabel(name)]));
  return { field: { control: required(choice(options)), label: t('field'), width: 6 } };
}

const SETTABLE = fieldChoice(ALL_FIELDS);
const CLEARABLE = fieldChoice(OPTIONAL_FIELDS);
const REPLACEABLE = fieldChoice(TEXT_FIELDS);

function valueFor(name: unknown): Fields {
  const control = RECORD_FIELDS[String(name)]?.control;
  return control
    ? { value: { control: control === flag ? flag : required(control), label: t('value') } }
    : {};
}

interface Action {
  fields: (change: Values) => Fields;
  /** Gives the value of the action's own field in the input. By default, that is the input that its fields make. */
  toInput?: (input: Values) => unknown;
  /** The field of the input, if it has another name than the action. */
  as?: keyof Schema<'BulkChangeInput'>;
}

const term = (vocabulary: Vocabulary): Action => ({
  fields: () => ({
    path: { control: required(suggestedLine(terms(vocabulary))), label: t('term'), width: 6 },
  }),
  toInput: ({ path }) => path,
});

const series: Action = {
  fields: () => ({ seriesId: { control: seriesOrName, width: 9 }, number: { control: line, width: 3 } }),
};

const NEW_PARENT = required(picker(anyUnit));

const ACTIONS: Record<keyof typeof actions, Action> = {
  set: {
    fields: ({ field }) => ({ ...SETTABLE, ...valueFor(field) }),
    toInput: ({ field, value = false }) => ({ [String(field)]: value }),
  },
  clear: {
    as: 'set',
    fields: () => CLEARABLE,
    toInput: ({ field }) => ({ [String(field)]: null }),
  },
  replace: {
    fields: () => ({
      ...REPLACEABLE,
      // A space is worth finding, and worth putting in.
      find: { control: required({ ...line, toInput: String, describe: String }), label: t('find'), width: 6 },
      replacement: { control: { ...line, toInput: String }, label: t('replacement'), width: 6 },
      ignoreCase: { control: flag, label: t('ignoreCase') },
    }),
    toInput: (input) => ({ replacement: '', ...input }),
  },
  visibility: {
    as: 'set',
    fields: () => ({ visibility: { control: required(choice(visibilities)), width: 6 } }),
  },
  addTag: term('tags'),
  removeTag: term('tags'),
  addSubject: term('subjects'),
  removeSubject: term('subjects'),
  addGenre: term('genres'),
  removeGenre: term('genres'),
  addSeries: series,
  removeSeries: series,
  addContributor: {
    fields: () => ({
      agentId: { control: agent('PERSON'), width: 6 },
      relatorCode: { control: choice(relators), initial: 'aut', width: 6 },
    }),
  },
  removeContributor: {
    fields: () => ({
      agentId: { control: agent('PERSON'), width: 6 },
      relatorCode: { control: choice(relators, { isOptional: true }), hint: t('anyRole'), width: 6 },
    }),
  },
  move: { fields: () => ({ parentId: { control: NEW_PARENT, label: t('newParent') } }) },
  delete: {
    fields: () => ({ withDescendants: { control: flag, label: t('withDescendants'), initial: true } }),
  },
};

const actionOf = ({ action }: Values): Action | undefined =>
  (ACTIONS as Record<string, Action>)[String(action)];

const ACTION = { control: required(choice(actions)), label: t('action'), width: 6 };
const LEVEL = { control: choice(levels), label: t('level'), initial: 'USUAL', width: 6 };

// A control that was made anew for each key would lose the focus.
const declaredForms = new Map<string, Fields>();

/** The form of one change, which grows as the action and the field are chosen. */
export function fieldsOfChange(change: Values): Fields {
  const [action, key] = [actionOf(change), JSON.stringify([change.action, change.field ?? ''])];
  const fields = declaredForms.get(key) ?? {
    action: ACTION,
    ...(action && { level: LEVEL, ...action.fields(change) }),
  };
  declaredForms.set(key, fields);
  return fields;
}

export function inputOfChange(change: Values): Values {
  const { action, level, ...input } = inputOf(fieldsOfChange(change), change);
  const { as = String(action), toInput = () => input } = actionOf(change) ?? {};
  return { [as]: toInput(input), level: level === 'USUAL' ? undefined : level };
}
