// A small file in each format, which uses as much of its reader as it can. `n` keeps the codes of two samples apart.
import { iso2709, collection, fixed, recordXml } from '../marc/records';
import { comicInfoXml, opf } from '../support/ebooks';

const bibtex = () => String.raw`% A shelf of dance books
@preamble{"\newcommand{\swap}[2]{#2#1}"}
@string{lyre = "Éditions de la Lyre"}
@xdata{paris, location = {Paris and Orléans}, publisher = lyre # { et fils}}
@mvbook{whole,
  author = {van Gennep, Jr., Arnold and {Société de Danse} and Ren\'{e}e Noël et al.},
  origauthor = {Arnold Kurr}, translator = {family=Marsh, given=Edith}, editor = "Ash JA",
  title = {L'été à \emph{Noël}: $\alpha^2$ \swap{b}{a}}, subtitle = {Une étude}, origtitle = {Summer},
  date = {1850/1852}, origdate = {ca. 1840}, langid = {french}, origlanguage = {english}, xdata = {paris},
  series = {Pas}, number = {12}, volumes = 3, pagetotal = {240}, edition = {2},
  isbn = {978-0-306-40615-7}, doi = {https://doi.org/10.1000/x\_1}, url = {https://books.example/a},
  keywords = {danse: valse, été}, abstract = {One paragraph.

  And <i>another</i>.}, library = {Town Library}, library_code = {A 12}
}
@inbook{part, title = "La valse", crossref = {whole}, pages = {3--14}, year = 1851, month = mar, day = 2}
@article{paper, author = {Marsh, Edith}, title = {Steps}, journal = {Dance}, volume = 4, issn = {2049-3630}, year = {1999}}
`;

const dancebooks = () => `@book(
	plain_1820,
	author = {Renée Noël | Société de Danse},
	altauthor = {R. Noel}, pseudo_author = {Une dame},
	title = {Quadrilles français}, location = {Paris | Lyon}, publisher = {printed by Jean Roux},
	year = {1820-1825?}, langid = {french}, keywords = {quadrille: first set | music},
	annotation = {See [the *second* set](https://books.example/b).}, added_on = {05.03.2011}, filename = {/a/b.pdf}
)
`;

const bookList =
  () => `Title,Author,Translator,Publisher,Year,ISBN,Language,Series,Pages,Tags,Date Added,Notes
L'été à Noël,"Noël, Renée; Ash, Ann (ed.)",Edith Marsh,Éditions de la Lyre,1850,978-0-306-40615-7,French,Pas #2,240,"danse, été",2011-03-25,"A ""fine"" copy"
"Steps (Dances, #1)",Edith Marsh & Bob Beech,,Ash & Sons,1999,0306406152,en,,96,waltz,2012-11-30,Gift
Über Tänze,Jörg Müller,,Kranz,1921,,de,,310,,2013-01-14,
`;

const unitSheet = (n) => `level,code,parent_code,title,type,language,date
fonds,S${n},,Fêtes d'été,,,1950/1960
corpus,S${n}_A,S${n},"Noël, à la ferme",,,1951-12-24
collection,S${n}_A_1,S${n}_A,Première veillée,,fr,1951-12-25
item,,S${n}_A_1,Chanson,,fr,ca. 1952
`;

const id = (n, place) => `0190a000-0000-7000-8000-${String(n * 10 + place).padStart(12, '0')}`;

const exportSheet = (
  n,
) => `title,authors,date,entry_type,language,places,publishers,contributors,page_count,series,keywords,isbn,identifiers,description,added_on,level,code,host_id,pressmark_id
L'été à Noël,"Noël, Renée",1850,book,fr,Paris; Lyon,Éditions de la Lyre,"Ash, Ann (ill)",240,Pas #2,danse: valse,9780306406157,oclc:12,Une étude,2011-03-25,,,,${id(n, 1)}
La valse,"Marsh, Edith",1851-03-02,inbook,fr,,,,,,,,,,,,,${id(n, 1)},${id(n, 2)}
Fêtes,,1950/1960,,,,,,,,,,,Papiers,,fonds,X${n},,${id(n, 3)}
`;

const marcRecords = (summer) => [
  [
    ...['LDR nam a', '001 m1', '003 X', fixed('1850', 'fre'), '020   $a0306406152 (pbk.)', '035   $a(OCoLC)12'],
    ...['041 1 $afre$heng', '100 1 $6880-01$aMarsh, E.$q(Edith),$d1801-1870,$eauthor.', '240 10$aSummer.$lFrench'],
    `245 12$aL'${summer} :$ba study /$cby E. Marsh ; translated by Ann Ash.$nPart 2,$pSteps`,
    ...['246 31$aSummer', '250   $a2nd ed.', '264  1$aParis :$bLa Lyre,$c[1850?]', '300   $axii, 240 p. ;$c24 cm.'],
    ...['490 1 $aPas ;$v12', '500   $aA note.', '505 0 $aWaltz -- Polka / A. Ash.', '520   $aA summary.'],
    ...['650  0$aDance$zFrance.', '655  7$aManuals.', '700 1 $aAsh, Ann,$4trl', '711 2 $aDance Days$n(2nd :$d1849)'],
    ...['852   $aTown Library$hA 12$p3901', '856 40$uhttps://books.example/a', '880 1 $6100-01$aMarsh, Edit'],
  ],
  ['LDR naa a', '001 m2', '003 X', fixed(), '245 00$aThe waltz.', '773 0 $tSummer$gVol. 4, no. 2, p. 3-14$w(X)m1'],
]; // prettier-ignore

const marc = () => Buffer.concat(marcRecords('été').map((lines) => iso2709(lines)));

const marc8 = () =>
  Buffer.concat(
    marcRecords('\xe2et\xe2e \x1b(Nmir\x1b(B \x1b¤1!0d\x1b(B &#x20AC;').map(([leader, ...lines]) =>
      iso2709([leader.replace(/a$/, ' '), ...lines], 'latin1'),
    ),
  );

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const marcXml = () => DECLARATION + collection(...marcRecords('été').map(recordXml));

const findingAid = (n) => `${DECLARATION}<!DOCTYPE ead [<!ENTITY town "Orléans">]>
<ead xmlns:xlink="http://www.w3.org/1999/xlink"><eadheader><eadid>A${n}</eadid></eadheader>
<archdesc level="fonds">
  <did><unittitle>Fêtes à &town;, <unitdate normal="1950/1960">1950-60</unitdate></unittitle><unitid>A${n}</unitid>
    <origination><persname role="col">Noël, Renée, 1870-1932 (singer)</persname><corpname>Dance Club.</corpname></origination>
    <physdesc><extent>3 boxes</extent></physdesc><abstract>Songs.</abstract><langmaterial>French</langmaterial></did>
  <scopecontent><head>Scope</head><p>Some <emph render="bold">reels</emph>, <extref xlink:href="https://books.example/c">listed</extref>.</p>
    <list type="ordered"><item>One</item></list></scopecontent>
  <acqinfo><p>A gift.</p></acqinfo><odd type="remark" audience="internal"><p>Fragile.</p></odd>
  <controlaccess><subject>Dance -- France.</subject></controlaccess>
  <dsc><c01 id="s1" level="series"><did><unittitle>Été</unittitle><unitid>Series 1</unitid>
    <unitdatestructured><daterange><fromdate standarddate="1951">1951</fromdate><todate>1955</todate></daterange></unitdatestructured></did>
    <c02 level="item"><did><unittitle>Chanson</unittitle><unitid>A${n}/7</unitid><unitdate>Dec. 17-18, 1952</unitdate>
      <container type="box">2</container><dao xlink:href="https://books.example/d"/></did></c02>
  </c01></dsc>
</archdesc></ead>
`;

const packageDocument = () =>
  opf({
    title: "L'été à Noël",
    author: 'Renée Noël &amp; Ann Ash',
    language: 'fr-FR',
    metadata: `<dc:contributor id="t" opf:file-as="Marsh, Edith">Edith Marsh</dc:contributor>
<meta refines="#t" property="role">trl</meta><dc:identifier opf:scheme="ISBN">urn:isbn:9780306406157</dc:identifier>
<dc:date>1850-03-02T00:00:00Z</dc:date><dc:publisher>La Lyre</dc:publisher><dc:subject>Danse: valse; été</dc:subject>
<dc:description>&lt;div&gt;Une &lt;b&gt;étude&lt;/b&gt;&lt;/div&gt;</dc:description><dc:rights>Free</dc:rights>
<meta name="calibre:series" content="Pas"/><meta name="calibre:series_index" content="2.5"/><meta name="calibre:rating" content="8"/>
<meta property="belongs-to-collection" id="s">Danses</meta><meta refines="#s" property="group-position">3</meta>`,
  });

const comicInfo = () =>
  DECLARATION +
  comicInfoXml({
    ...{ Title: "L'été", Series: 'Pas', Number: '2', Volume: 3, Year: 1999, Month: 3, Day: 2, PageCount: 48 },
    ...{ Writer: 'Renée Noël, Ann Ash', Publisher: 'La Lyre', Genre: 'Danse, été', Summary: 'Une étude.' },
    ...{ Web: 'https://books.example/e', GTIN: '9780306406157', LanguageISO: 'fr', CommunityRating: 4.5 },
  });

/** By file name. */
export const SAMPLES: Record<string, (n: number) => string | Buffer> = {
  'latex.bib': bibtex,
  'plain.bib': dancebooks,
  'books.csv': bookList,
  'units.csv': unitSheet,
  'export.csv': exportSheet,
  'unicode.mrc': marc,
  'marc8.mrc': marc8,
  'marc.xml': marcXml,
  'aid.xml': findingAid,
  'book.opf': packageDocument,
  'comic.xml': comicInfo,
};
