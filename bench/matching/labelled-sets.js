// Reads the labelled records of the corpus, and takes out of them what would give the answer away.
const fs = require('node:fs');
const path = require('node:path');
const { iso2709Records } = require('../../dist/src/formats/marc/iso2709');
const { marcXmlRecords } = require('../../dist/src/formats/marc/marcxml');
const { fieldsOf, textOf, valuesIn, valuesOf } = require('../../dist/src/formats/marc/record');
const { parseXml } = require('../../dist/src/formats/xml');
const { elementsIn, attribute, textOf: xmlText } = require('../../dist/src/formats/xml/element');
const { groupBy } = require('../../dist/src/values/collections');

async function readMarc(file) {
  const records = [];
  for await (const { read } of (file.endsWith('.xml') ? marcXmlRecords : iso2709Records)(
    fs.createReadStream(file),
  ))
    records.push(read(() => undefined));
  return records;
}

const without = (record, isDropped, codes = '') => ({
  ...record,
  dataFields: record.dataFields
    .filter((field) => !isDropped(field))
    .map((field) => ({ ...field, subfields: field.subfields.filter(({ code }) => !codes.includes(code)) })),
});

const isAnalytical = (field) =>
  (field.tag === '700' && field.ind2 === '2' && textOf(field, 't')) || field.tag === '740';

/** The annotators also named each work's form in $k, as no catalogue does. */
const withoutLinks = (record) => {
  const plain = without(record, ({ tag }) => tag === '758', '01');
  const isAnnotation = ({ tag }, { code }) => code === 'k' && ['130', '240', '700'].includes(tag);
  return {
    ...plain,
    dataFields: plain.dataFields.map((field) => ({
      ...field,
      subfields: field.subfields.filter((one) => !isAnnotation(field, one)),
    })),
  };
};

const VARIANTS = {
  'as annotated': (record) => record,
  'without links': withoutLinks,
  'without uniform titles too': (record) =>
    without(withoutLinks(record), ({ tag }) => tag === '130' || tag === '240'),
  'without analytical entries': (record) => without(withoutLinks(record), isAnalytical),
};

/** An annotated record's work is the address in its uniform title, and its contained works those in its analytical entries. */
async function annotated(file) {
  return (await readMarc(file)).map((record) => ({
    record,
    label: valuesOf(fieldsOf(record, '130', '240')[0], '1')[0],
    contained: record.dataFields
      .filter((field) => field.tag === '700' && isAnalytical(field))
      .map((field) => ({ title: textOf(field, 't'), label: valuesOf(field, '1')[0] })),
    printedTitles: valuesIn(record, '740', 'a'),
  }));
}

/** The columns of the labels file are: the MARC file, the record's position in it, its 001, and its work. */
async function raw(works, name) {
  const rows = fs
    .readFileSync(path.join(works, 'work-labels.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((row) => row.split('\t'));
  const labels = new Map(
    rows.filter(([file]) => file === `raw/${name}`).map(([, position, , label]) => [position - 1, label]),
  );
  return (await readMarc(path.join(works, 'raw', name))).map((record, index) => ({
    record,
    label: labels.get(index),
  }));
}

/**
 * BIB-R's expected results are RDF, in which the ISBN leads back to a MARC record, or else the price, the statement of
 * responsibility and the title together. Illustrations and introductions count as works there, and are left out of the label.
 * A work's address is made from its title as typed, so case is ignored.
 */
async function bibR(marcFile, rdfFile) {
  const statements = elementsIn(parseXml(fs.readFileSync(rdfFile, 'utf8'), rdfFile)).flatMap((description) =>
    elementsIn(description).map((property) => ({
      subject: attribute(description, 'about'),
      property: property.name,
      object: attribute(property, 'resource') || xmlText(property),
    })),
  );
  const subjectsOf = (property) => {
    const byObject = groupBy(
      statements.filter((one) => one.property === property),
      ({ object }) => object,
    );
    return (object) => (byObject.get(object) ?? []).map(({ subject }) => subject);
  };
  const [expressionsOf, worksOf, augmenting] = [
    'manifestationofexpression',
    'expressionofwork',
    'augmentedbywork',
  ].map(subjectsOf);
  const digits = (text) => text.replace(/[^\dX]/gi, '');
  const byIsbn = groupBy(
    statements.filter(({ property }) => property === 'identifierforthemanifestation'),
    ({ object }) => digits(object),
  );
  const descriptions = [...groupBy(statements, ({ subject }) => subject)].map(([subject, own]) => ({
    ...Object.fromEntries(own.map(({ property, object }) => [property, object.trim()])),
    subject,
  }));
  const describedLike = (record) => {
    const first = (tag, code) => (valuesIn(record, tag, code)[0] ?? '').trim();
    const alike = descriptions.filter(
      (one) =>
        one.termsofavailability === first('020', 'c') &&
        one.statementofresponsibilityrelatingtotitleproper === first('245', 'c') &&
        one.title?.startsWith(first('245', 'a')),
    );
    return alike.length === 1 ? alike : [];
  };
  return (await readMarc(marcFile)).map((record) => {
    const works = (
      byIsbn.get(digits(valuesIn(record, '020', 'a')[0] ?? '') || 'none') ?? describedLike(record)
    )
      .flatMap(({ subject }) => expressionsOf(subject))
      .flatMap(worksOf)
      .filter((work) => augmenting(work).length === 0);
    return { record, label: [...new Set(works)].sort().join().toLowerCase() || undefined };
  });
}

module.exports = { annotated, bibR, raw, VARIANTS };
