import { agent } from './agent';
import type { EditableKind } from './editable-kind';
import { expression } from './expression';
import { file } from './file';
import { item } from './item';
import { manifestation } from './manifestation';
import { series } from './series';
import type { Summary } from './summaries';
import { work } from './work';

/** The kinds of record that have a form, by the name of their GraphQL type. */
export const editableKinds: Partial<Record<Summary['__typename'], EditableKind>> = {
  Work: work,
  Expression: expression,
  Manifestation: manifestation,
  Item: item,
  Agent: agent,
  Series: series,
  File: file,
};
