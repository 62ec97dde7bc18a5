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
}

export const TAGS: Vocabulary = { noun: 'tag', term: Tag, link: TagLink, narrower: 'subtags' };
export const GENRES: Vocabulary = { noun: 'genre', term: Genre, link: GenreLink, narrower: 'subgenres' };
export const SUBJECTS: Vocabulary = {
  noun: 'subject',
  term: Subject,
  link: SubjectLink,
  narrower: 'narrowerSubjects',
};

export const vocabularies = [TAGS, GENRES, SUBJECTS];
