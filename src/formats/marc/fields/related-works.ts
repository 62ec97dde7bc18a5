// Finds the works that a publication derives from or is about: in its subjects (600), its added and linking entries
// (7XX), and its notes.
import { authorIn } from '../../../values/contents-lines';
import { lookUp, present } from '../../../values/collections';
import { fold } from '../../../values/text';
import type { ReferenceType, WorkReference } from '../../../values/work-references';
import { speaksOfAbridging, type WorkNature } from '../../../values/work-titles';
import { type DataField, fieldsOf, type MarcRecord, textOf, valuesIn, valuesOf } from '../record';
import { bare } from './punctuation';
import { authorOf, mainAuthorOf, personNamed, workNamedIn } from './referenced-works';
import type { TitleStatement } from './titles';

/** The folded wordings of $i and of notes. Each names the other work as the source: "adapted as" is not among them. */
const WORDINGS: [RegExp, ReferenceType][] = [
  [/^(?:abridge?ment of|abridged from|abrege de|gekurzte fassung von|forkortet utgave av)/, 'ABRIDGEMENT_OF'],
  [/^(?:sequel to|continuation of|suite de|fortsetzung von|fortsettelse av|forts av)/, 'SEQUEL_TO'],
  [
    /^(?:\w+ ){0,2}(?:adaptation (?:of|de)|(?:dramati|noveli)[sz]ation of|based (?:up)?on|adapted from|parody of)|^(?:d apres|bearbeitung von|verfilmung von|basert pa|bygger pa)/,
    'ADAPTED_FROM',
  ],
  [/^(?:commentary on|critique of|analysis of|evaluation of|review of|guide to|kommentar zu)/, 'ABOUT'],
];

/** RDA's properties that $4 may give in place of $i: based on, dramatization of, film of, guide to, and commentary on. */
const RDA_PROPERTIES: Record<string, ReferenceType> = {
  P10190: 'ADAPTED_FROM', P10127: 'ADAPTED_FROM', P10129: 'ADAPTED_FROM', P10150: 'ABOUT', P10187: 'ABOUT',
}; // prettier-ignore

const typeIn = (wording: string): ReferenceType | undefined =>
  WORDINGS.find(([words]) => words.test(fold(wording)))?.[1];

const statedType = (field: DataField): ReferenceType | undefined =>
  typeIn(textOf(field, 'i')) ??
  valuesOf(field, '4')
    .map((code) => lookUp(RDA_PROPERTIES, /P\d{5}$/.exec(code)?.[0] ?? ''))
    .find(present);

/** `Based on the novel "The mask" by Edith Marsh`, or `Sequel to: The mask`. */
const NOTE =
  /^(?<wording>[^:"“]{5,60}?)(?:: ?| ?["“])(?<title>[^"”/]{3,120}?)["”]?(?:(?: \/ |,? by )(?<author>.+?))?\.?$/u;
/** `adapted from The mask by Edith Marsh`. A title starts with a capital, as `the novel` does not. */
const BASED_ON_TITLE =
  /(?:[Bb]ased (?:up)?on|[Aa]dapted from) (?:the (?:novel|story|book|play),? )?["“]?(?<title>\p{Lu}[^;"”]{2,120}?)["”]?,? by (?<author>[^;]+)/u;
const BASED_ON_AUTHOR =
  /(?:based (?:up)?on|adapted from|from) (?:the|a|an)[\w ]{0,30} by ([^;.,]+(?:\. [^;.,]+){0,3})/i;

export function relatedWorksOf(
  record: MarcRecord,
  titles: TitleStatement,
  nature: WorkNature | undefined,
): WorkReference[] {
  const mainAuthor = mainAuthorOf(record);
  const statements = [titles.subtitle, titles.responsibility, ...valuesIn(record, '250', 'a')].join(' ');
  const isDerived = nature === 'adaptation' || nature === 'film';
  const derivation =
    nature === 'adaptation' && speaksOfAbridging(statements) ? 'ABRIDGEMENT_OF' : 'ADAPTED_FROM';

  const fromSubjects = fieldsOf(record, '600').flatMap((field): WorkReference[] => {
    const work = workNamedIn(field);
    const isAdapted =
      nature === 'adaptation' ||
      valuesOf(field, 'v').some((form) => /adaptation|parodies|comic books|drama/i.test(form));
    return work
      ? [{ type: isAdapted ? derivation : 'ABOUT', ...work, reason: 'The source gives it as a subject.' }]
      : [];
  });
  const fromEntries = fieldsOf(record, '700', '710', '767', '775', '776', '780', '786', '787').flatMap(
    (field): WorkReference[] => {
      const work = workNamedIn(field, mainAuthor);
      const stated = statedType(field);
      const isPlain = (field.tag < '760' || field.tag === '787') && !textOf(field, 'i');
      const implied = isDerived
        ? derivation
        : nature === 'criticism' && field.ind2 !== '2'
          ? 'ABOUT'
          : undefined;
      const type = stated ?? (isPlain ? implied : undefined);
      const reason = stated
        ? 'The source states this relation.'
        : `The source describes ${isDerived ? 'an adaptation' : 'a study'}, and has an entry for this work.`;
      return work && type ? [{ type, ...work, reason }] : [];
    },
  );
  const notes = valuesIn(record, '500', 'a');
  const fromNotes = notes.flatMap((note): WorkReference[] => {
    const { wording = '', title = '', author = '' } = NOTE.exec(note)?.groups ?? {};
    const [type, name] = [typeIn(wording), authorIn(author)];
    const by = name ? personNamed(name) : mainAuthor;
    return type && by
      ? [
          {
            type,
            title: bare(title),
            author: by,
            isGuess: true,
            reason: 'A note in the source states this relation.',
          },
        ]
      : [];
  });
  // An adaptation mostly keeps its source's title, and a study has it after the author's name.
  const sourceAuthors = [titles.responsibility, ...notes, ...valuesIn(record, '508', 'a')]
    .map((text) => authorIn(BASED_ON_AUTHOR.exec(text)?.[1] ?? ''))
    .filter(present)
    .map(personNamed);
  const namesakes = (isDerived && titles.title ? sourceAuthors : []).map((author): WorkReference => ({
    type: derivation,
    title: titles.title ?? '',
    author,
    isGuess: true,
    reason: 'The source says that it is based on a work by this author, and the titles agree.',
  }));
  const { title: sourceTitle, author = '' } =
    BASED_ON_TITLE.exec(`${titles.subtitle ?? ''} ; ${titles.responsibility}`)?.groups ?? {};
  const sourceAuthor = authorIn(author);
  const fromTitlePage: WorkReference[] =
    sourceTitle && sourceAuthor
      ? [
          {
            type: derivation,
            title: sourceTitle,
            author: personNamed(sourceAuthor),
            isGuess: true,
            reason: 'Its title page says that it is based on this work.',
          },
        ]
      : [];
  const studied = fieldsOf(record, '600').flatMap((field): WorkReference[] => {
    const author = authorOf(field);
    const [, owner = '', title] = /(\S+)['’]s[,:]? ["“']?(.+?)["”']?$/u.exec(titles.title ?? '') ?? [];
    const isStudy =
      !isDerived &&
      title &&
      fold(owner) === fold(author.familyName ?? '') &&
      author.name !== mainAuthor?.name;
    return isStudy
      ? [
          {
            type: 'ABOUT',
            title,
            author,
            isGuess: true,
            reason: 'Its title names this work, whose author is its subject.',
          },
        ]
      : [];
  });
  return [...fromEntries, ...fromSubjects, ...fromNotes, ...fromTitlePage, ...namesakes, ...studied];
}
