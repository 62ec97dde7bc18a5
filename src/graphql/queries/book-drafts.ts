// The root fields that fill the form for a new book: from pasted text, from a file, or from another catalogue.
import { GraphQLJSON } from 'graphql-scalars';
import { Arg, Ctx, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import { needsRole, requireRole } from '../../catalogue/access/viewer';
import { listingOfAll } from '../../catalogue/reading/listings';
import { NO_PARENT, type Row } from '../../catalogue/reading/reader';
import { BY_ID } from '../../catalogue/relations/relation';
import { LookupSource } from '../../entities/copy-cataloguing/lookup-source';
import {
  type BookDraft,
  type BookDrafts,
  type DraftCover,
  MAX_DRAFTS,
  noDrafts,
} from '../../exchange/book-drafts/drafts';
import { draftsOfFile, draftsOfText, MAX_COVER_MB } from '../../exchange/book-drafts/from-file';
import { lookUpIsbn } from '../../exchange/copy-cataloguing/look-up';
import { openUpload, requireOwnUploads, type Upload } from '../../jobs/uploads';
import { Refusal } from '../../values/errors';
import { UserRole } from '../../values/user-roles';
import type { Context } from '../context';

const role = UserRole.EDITOR;
const SOURCES = listingOfAll(LookupSource, [{ sql: 'lower(t.name)', type: 'text' }, ...BY_ID]);
const ONE_IN_A_REQUEST = `A request may have one \`bookDrafts\` or \`isbnLookup\`. Null only with an error. ${needsRole(role)}`;

@ObjectType('DraftCover', { description: 'The cover of an e-book, to send to `PUT /records/ID/cover`.' })
class DraftCoverType implements DraftCover {
  @Field(() => String, { description: 'The name of its file.' }) name!: string;
  @Field(() => String, { description: 'That of a JPEG, PNG, GIF, WebP or AVIF picture.' }) mediaType!: string;
  @Field(() => String, { description: 'Its bytes.' }) base64!: string;
}

@ObjectType('BookDraft', { description: 'A publication that could be added. It is not stored.' })
class BookDraftType implements BookDraft {
  @Field(() => String, { description: 'Its title and subtitle.' }) label!: string;
  @Field(() => String, {
    description: 'One line that tells it from others: authors, edition, publisher, date, extent and ISBN.',
  })
  summary!: string;
  @Field(() => GraphQLJSON, { description: 'A `BookCreateInput`, without null or empty values.' })
  input!: Record<string, unknown>;
  @Field(() => [String], { description: 'What was doubtful or left out, in sentences.' }) warnings!: string[];
  @Field(() => DraftCoverType, {
    nullable: true,
    description: `Null unless it is an e-book with a cover of up to ${MAX_COVER_MB} MB.`,
  })
  cover?: DraftCover;
}

@ObjectType('BookDrafts', { description: 'The publications in a text, in a file or in another catalogue.' })
class BookDraftsType implements BookDrafts {
  @Field(() => [BookDraftType], { description: `At most ${MAX_DRAFTS}.` }) drafts!: BookDraft[];
  @Field(() => [String], {
    description:
      'Why there are no drafts, or not all, in sentences. Empty if a source simply has no such book.',
  })
  problems!: string[];
}

const begun = new WeakMap<Context, { question: string; answer: Promise<BookDrafts> }>();

/**
 * Keeps aliases from multiplying the work. The same question gets the same answer, since a query is run a second time if the
 * look-ahead gives up. The wait does not count against the request's time for reading the database.
 */
function onceInRequest(
  context: Context,
  asked: object,
  work: () => Promise<BookDrafts>,
): BookDrafts | Promise<BookDrafts> {
  requireRole(context.viewer, role);
  const question = JSON.stringify(asked);
  const first = begun.get(context) ?? { question, answer: work().finally(() => context.budget.resetTime()) };
  begun.set(context, first);
  return first.question === question
    ? first.answer
    : noDrafts('A request may read one text or file, or ask one source. Send a request for each.');
}

async function draftsOfUpload({ database, reads, viewer }: Context, id: string): Promise<BookDrafts> {
  try {
    const [upload] = (await requireOwnUploads(reads, viewer, [id], [])) as [Upload];
    return await draftsOfFile(upload, () => openUpload(database, upload));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return noDrafts(error.message);
  }
}

@Resolver()
export class BookDraftsResolver {
  @Query(() => BookDraftsType, {
    nullable: true,
    description: `Reads the publications in a text or a file, for \`bookCreate\`, and stores nothing. ${ONE_IN_A_REQUEST}`,
  })
  bookDrafts(
    @Arg('text', () => String, {
      nullable: true,
      description: 'BibTeX, RIS, CSL-JSON, MARC as text or XML, or any other text that can be imported.',
    })
    text: string | null | undefined,
    @Arg('uploadId', () => ID, {
      nullable: true,
      description: 'Instead of `text`: a file that you sent to `PUT /uploads`, such as an EPUB.',
    })
    uploadId: string | null | undefined,
    @Ctx() context: Context,
  ): BookDrafts | Promise<BookDrafts> {
    return onceInRequest(context, { text, uploadId }, async () => {
      if (text && !uploadId) return draftsOfText(text);
      if (uploadId && !text) return draftsOfUpload(context, uploadId);
      return noDrafts('Give either a text or an uploadId.');
    });
  }

  @Query(() => BookDraftsType, {
    nullable: true,
    description: `Asks one other catalogue for its records of a book, and stores nothing. ${ONE_IN_A_REQUEST}`,
  })
  isbnLookup(
    @Arg('isbn', () => String, {
      description: 'As typed or scanned: ten or thirteen digits, with or without hyphens and a price add-on.',
    })
    isbn: string,
    @Arg('sourceId', () => ID, { description: 'One of `lookupSources` that is turned on.' }) sourceId: string,
    @Ctx() context: Context,
  ): BookDrafts | Promise<BookDrafts> {
    return onceInRequest(context, { isbn, sourceId }, async () => {
      const source = (await context.loaders.byId(LookupSource, sourceId)) as LookupSource | null;
      return source ? lookUpIsbn(source, isbn) : noDrafts('No source has this id.');
    });
  }

  @Query(() => [LookupSource], {
    description: `The other catalogues that ISBNs can be looked up in, by name, whether turned on or off. ${needsRole(role)}`,
  })
  lookupSources(@Ctx() { loaders, viewer }: Context): Promise<Row[]> {
    requireRole(viewer, role);
    return loaders.list(SOURCES, NO_PARENT);
  }
}
