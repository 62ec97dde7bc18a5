import { authority, eac } from '../../authorities/records';
import { recordMrk } from '../../marc/records';

const marcAuthorities = (n) =>
  [
    authority(
      `p${n}`,
      '024 7 $aQ42$2wikidata',
      '100 1 $aNoël, Renée,$d1870-1932',
      '400 1 $aNoel, R.',
      '510 2 $wr$iEmployer:$aLa Lyre',
      '678 0 $aA singer.',
    ),
    authority(`s${n}`, '150   $aFêtes$zFrance', '450   $aFestivals', '550   $wg$aCustoms'),
  ]
    .map(recordMrk)
    .join('');

const context = (n) =>
  eac(
    `QUAY_00000${n}`,
    'corporateBody',
    ['Société des fêtes (Orléans ; 1950-1960)', 'SFO'],
    `<description><biogHist><p>Fondée en été.</p></biogHist></description><relations>
     <cpfRelation cpfRelationType="hierarchical-parent" xlink:href="QUAY_000099"><relationEntry>Ville d'Orléans</relationEntry></cpfRelation></relations>`,
  );

const sheet = (
  n,
) => `typeOfEntity,authorizedFormOfName,otherFormsOfName,datesOfExistence,history,descriptionIdentifier
Person,"Frêne, Jeanne",Jeanne du Frêne|J. F.,1940 - 2020,"A fiddler, and a teacher.",EX-${n}
`;

export const AUTHORITY_SAMPLES = {
  'authorities.mrk': marcAuthorities,
  'context.xml': context,
  'authorities.csv': sheet,
};
