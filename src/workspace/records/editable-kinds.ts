import { agent } from './agent';
import type { EditableKind } from './editable-kind';
import { expression } from './expression';
import { file } from './file';
import { item } from './item';
import { manifestation } from './manifestation';
import { series } from './series';
import type { Summary } from './summaries';
import { work } from './work';
import { collection, corpus, fonds } from './levels';
import { device, folder, store } from './storage';

/** The form of each kind of record, by the name of its GraphQL type. */
export const editableKinds: Record<Summary['__typename'], EditableKind> = {
  Work: work,
  Expression: expression,
  Manifestation: manifestation,
  Item: item,
  Agent: agent,
  Series: series,
  Fonds: fonds,
  Corpus: corpus,
  Collection: collection,
  File: file,
  Store: store,
  Folder: folder,
  Device: device,
};
