// Tags, subjects and genres have fields of their own in the API. Each query here names all three, and includes one.
import { startJob } from '../../job/job';
import type { Vocabulary } from '../../records/sources';
import { graphql, type ResultOf } from '../../schema/graphql';

const TAGS = graphql(`
  fragment TagPage on TagConnection {
    nodes {
      name
      path
      records @include(if: $isCounted) {
        cappedCount
      }
      narrower: subtags {
        cappedCount
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

const SUBJECTS = graphql(`
  fragment SubjectPage on SubjectConnection {
    nodes {
      name
      path
      records @include(if: $isCounted) {
        cappedCount
      }
      narrower: narrowerSubjects {
        cappedCount
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

const GENRES = graphql(`
  fragment GenrePage on GenreConnection {
    nodes {
      name
      path
      records @include(if: $isCounted) {
        cappedCount
      }
      narrower: subgenres {
        cappedCount
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

export type Term = ResultOf<typeof TAGS>['nodes'][number];

export const TERMS = graphql(
  `
    query TermList(
      $filter: TermFilter!
      $after: String
      $isCounted: Boolean! = true
      $tags: Boolean!
      $subjects: Boolean!
      $genres: Boolean!
    ) {
      tags(filter: $filter, first: 50, after: $after) @include(if: $tags) {
        ...TagPage
      }
      subjects(filter: $filter, first: 50, after: $after) @include(if: $subjects) {
        ...SubjectPage
      }
      genres(filter: $filter, first: 50, after: $after) @include(if: $genres) {
        ...GenrePage
      }
    }
  `,
  [TAGS, SUBJECTS, GENRES],
);

export const NARROWER_TERMS = graphql(
  `
    query NarrowerTerms(
      $path: String!
      $after: String
      $isCounted: Boolean! = true
      $tags: Boolean!
      $subjects: Boolean!
      $genres: Boolean!
    ) {
      tags: tag(path: $path) @include(if: $tags) {
        narrower: subtags(first: 50, after: $after) {
          ...TagPage
        }
      }
      subjects: subject(path: $path) @include(if: $subjects) {
        narrower: narrowerSubjects(first: 50, after: $after) {
          ...SubjectPage
        }
      }
      genres: genre(path: $path) @include(if: $genres) {
        narrower: subgenres(first: 50, after: $after) {
          ...GenrePage
        }
      }
    }
  `,
  [TAGS, SUBJECTS, GENRES],
);

export const TERM = graphql(`
  query TermAtPath($path: String!, $tags: Boolean!, $subjects: Boolean!, $genres: Boolean!) {
    tags: tag(path: $path) @include(if: $tags) {
      path
    }
    subjects: subject(path: $path) @include(if: $subjects) {
      path
    }
    genres: genre(path: $path) @include(if: $genres) {
      path
    }
  }
`);

/** The parameter of the search that takes a term. */
export const SEARCH_PARAMETERS: Record<Vocabulary, string> = {
  tags: 'tag',
  subjects: 'subject',
  genres: 'genre',
};

const RENAMINGS = {
  tags: graphql(`
    mutation RenameTag($path: String!, $newPath: String!) {
      renaming: tagRename(path: $path, newPath: $newPath) {
        job {
          id
        }
      }
    }
  `),
  subjects: graphql(`
    mutation RenameSubject($path: String!, $newPath: String!) {
      renaming: subjectRename(path: $path, newPath: $newPath) {
        job {
          id
        }
      }
    }
  `),
  genres: graphql(`
    mutation RenameGenre($path: String!, $newPath: String!) {
      renaming: genreRename(path: $path, newPath: $newPath) {
        job {
          id
        }
      }
    }
  `),
};

/** Resolves to the id of the job. */
export const startRenaming = (vocabulary: Vocabulary, path: string, newPath: string): Promise<string> =>
  startJob(RENAMINGS[vocabulary], { path, newPath });
