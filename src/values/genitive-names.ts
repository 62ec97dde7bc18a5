// Russian title pages name editors and translators in the genitive: `под редакцией Льва Петровича Стуколкина`. This finds
// the nominative, but only where the name cannot be one already. `М. Петрова` may be a woman, and so stays.
import { lookUp } from './collections';
import { type Name, personName } from './names';

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** Men's names whose genitive is no woman's name. `Александра` and `Евгения` are, and so need a patronymic. */
const MEN =
  words(`Алексей Анатолий Андрей Антон Аркадий Борис Вадим Василий Виктор Владимир Всеволод Вячеслав Геннадий
  Георгий Глеб Григорий Даниил Денис Дмитрий Егор Иван Игорь Иосиф Кирилл Константин Лев Леонид Максим Матвей Михаил
  Николай Олег Осип Павел Пётр Петр Роман Семён Семен Сергей Степан Тимофей Фёдор Федор Эдвард Эдуард Юрий Яков`);
const WOMEN =
  words(`Александра Алла Анастасия Анна Валентина Варвара Вера Галина Дарья Евгения Екатерина Елена Елизавета
  Зинаида Инна Ирина Ксения Лариса Лидия Людмила Маргарита Марина Мария Надежда Наталия Наталья Нина Оксана Ольга
  Светлана София Софья Тамара Татьяна Юлия`);
/** Men's family names in a stressed -ой. They look like a woman's genitive. */
const STRESSED =
  words(`Бецкой Боровой Броневой Донской Друцкой Дубовой Кошевой Крамской Лановой Ланской Луговой
  Луговской Мостовой Полевой Руцкой Садовой Тверской Толстой Трубецкой Шаховской Яровой`);
const IRREGULAR: Record<string, string> = {
  Льва: 'Лев',
  Павла: 'Павел',
  Петра: 'Пётр',
  Ильи: 'Илья',
  Никиты: 'Никита',
};

type Endings = [RegExp, string][];

const undo = (word: string, endings: Endings): string | undefined => {
  const [pattern, ending = ''] = endings.find(([genitive]) => genitive.test(word)) ?? [];
  return pattern && word.replace(pattern, ending);
};

const mansName = (word: string): string | undefined =>
  lookUp(IRREGULAR, word) ??
  undo(word, [
    [/(?<=[аеи])я$/, 'й'],
    [/я$/, 'ь'],
    [/а$/, ''],
  ]);

const womansName = (word: string): string | undefined =>
  undo(word, [
    [/(?<=[иь])и$/, 'я'],
    [/(?<=[гкхжшч])и$|ы$/, 'а'],
    [/(?<=ов)и$/, 'ь'],
  ]);

function adjectivalName(word: string): string | undefined {
  const stressed = word.replace(/[оа]го$/, 'ой');
  return stressed !== word && STRESSED.has(stressed) ? stressed : undo(word, [[/(?<=[сц]к)[оа]го$/, 'ий']]);
}

const womansFamilyName = (word: string): string | undefined =>
  undo(word, [
    [/(?<=[сц]к)ой$/, 'ая'],
    [/(?<=[оеё]в|[иы]н)ой$/, 'а'],
  ]);

/** Applies to each part of a double name. A part that is not declined, as `Дунин` in a woman's name, stays. */
const eachPart = (family: string, nominative: (part: string) => string | undefined): string =>
  family
    .split('-')
    .map((part) => nominative(part) ?? part)
    .join('-');

/** `isOftenDeclined` says that the role is one that title pages give in the genitive. Initials show nothing without it. */
export function nominativeOf(
  { name, familyName, givenName }: Name,
  isOftenDeclined: boolean,
): Name | undefined {
  if (!familyName || !givenName || !/^[А-ЯЁ][А-яЁё. -]+$/.test(name)) return undefined;
  const [first = '', patronymic = '', ...more] = givenName.split(' ');
  if (/^(?:[А-ЯЁ][а-я]?\.[ -]?)+$/.test(givenName)) {
    const family = eachPart(
      familyName,
      (part) =>
        adjectivalName(part) ??
        (STRESSED.has(part) ? undefined : womansFamilyName(part)) ??
        undo(part, [[/(?<=..(?:[ое]вич|штейн|берг))а$/, '']]),
    );
    return isOftenDeclined && family !== familyName ? personName(givenName, family) : undefined;
  }
  if (more.length > 0) return undefined;
  const [man, woman] = [mansName(first), womansName(first)];
  if (man && (patronymic ? patronymic.endsWith('ича') : MEN.has(man)))
    return personName(
      `${man} ${patronymic.slice(0, -1)}`.trim(),
      eachPart(
        familyName,
        (part) =>
          adjectivalName(part) ??
          undo(part, [
            [/(?<=[гкхжшч])[оае]го$/, 'ий'],
            [/[оа]го$/, 'ый'],
            [/(?<=[лр])я$/, 'ь'],
            [/а$/, ''],
            [/(?<=[гкх])и$|ы$/, 'а'],
          ]),
      ),
    );
  if (woman && (patronymic ? /[вч]ны$/.test(patronymic) : WOMEN.has(woman) && womansFamilyName(familyName)))
    return personName(
      `${woman} ${patronymic.replace(/ы$/, 'а')}`.trim(),
      eachPart(familyName, (part) => womansFamilyName(part) ?? undo(part, [[/ой$/, 'ая']])),
    );
  return undefined;
}
