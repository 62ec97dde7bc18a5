import type { Entity } from '../../database/tables';
import type { Attachment } from '../../entities/attachments/attachment';
import {
  Genre,
  GenreLink,
  Subject,
  SubjectLink,
  Tag,
  TagLink,
  type Term,
} from '../../entities/attachments/terms';

export interface Vocabulary {
  /** The name of its table. Its list is this with `s`, and a row of that list holds it with `Id`. */
  noun: 'tag' | 'genre' | 'subject';
  term: Entity<Term>;
  link: Entity<Attachment>;
  /** The field that gives the terms under one. */
  narrower: string;
  /** A path, for descriptions. */
  example: string;
}

export const TAGS: Vocabulary = {
  noun: 'tag',
  term: Tag,
  link: TagLink,
  narrower: 'subtags',
  example: 'quadrille: first set',
};
export const GENRES: Vocabulary = {
  noun: 'genre',
  term: Genre,
  link: GenreLink,
  narrower: 'subgenres',
  example: 'science fiction: space opera',
};
export const SUBJECTS: Vocabulary = {
  noun: 'subject',
  term: Subject,
  link: SubjectLink,
  narrower: 'narrowerSubjects',
  example: 'music: folk songs',
};

export const vocabularies = [TAGS, GENRES, SUBJECTS];
