import { uploaded } from './jobs';

export const DRAFTS = '{ drafts { label summary input warnings cover { name mediaType base64 } } problems }';

export const draftsOf = async (user, args) =>
  (
    await user.query(
      `query ($text: String, $uploadId: ID) { bookDrafts(text: $text, uploadId: $uploadId) ${DRAFTS} }`,
      args,
    )
  ).bookDrafts;

export const draftsOfFile = async (user, name, content) =>
  draftsOf(user, { uploadId: (await uploaded(user, { [name]: content }))[0] });

export const lookUp = async (user, sourceId, isbn) =>
  (
    await user.query(
      `query ($isbn: String!, $sourceId: ID!) { isbnLookup(isbn: $isbn, sourceId: $sourceId) ${DRAFTS} }`,
      { isbn, sourceId },
    )
  ).isbnLookup;

/** Adds the book of a draft, which must succeed, and resolves to these `fields` of it. */
export const take = (user, { input }, fields = 'id') => user.edit('bookCreate', { input }, fields);
