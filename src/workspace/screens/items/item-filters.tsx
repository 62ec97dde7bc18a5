// The filters of a list of items. Each is kept in the parameter of the address that has its name in `ItemFilter`.
import { useLocation } from '@tanstack/react-router';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { Button } from '../../components/button';
import { choice, whether } from '../../forms/controls/choices';
import { language } from '../../forms/controls/language';
import { picker } from '../../forms/controls/pickers';
import { count, day, line } from '../../forms/controls/text';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { t } from './messages';
import type { Control } from '../../forms/control';
import { useApiQuery } from '../../api/queries';
import { queryString } from '../../browser/addresses';
import { useDebounced } from '../../browser/debounce';
import { useSearchParameters, useGoTo } from '../../browser/navigation';
import { Loaded } from '../../components/loading';
import {
  type Field,
  type Fields,
  valuesOfRecord,
  problemsOf,
  inputOf,
  initialValues,
} from '../../forms/fields';
import { FieldView } from '../../forms/form-fields';
import { qualities } from '../../messages/enums';
import { UNIT, anyUnit, unitLabel } from '../../records/units';

const CHOICES = graphql(
  `
    query ItemFilterChoices($underId: ID!) {
      itemTypes {
        id
        name
      }
      staff(first: 1000, orderBy: NAME) {
        nodes {
          id
          name
        }
      }
      under: node(id: $underId) {
        ...Unit
      }
    }
  `,
  [UNIT],
);

type Choices = ResultOf<typeof CHOICES>;

const among = (all: { id: string; name: string }[]): Control =>
  choice(Object.fromEntries(all.map(({ id, name }) => [id, name])), { isOptional: true });

const fieldsWith = ({ itemTypes, staff }: Choices): Fields =>
  ({
    title: { control: line, width: 3 },
    underId: { control: picker(anyUnit), label: t('under'), width: 3 },
    isSecondary: { control: whether(t('secondary'), t('main')), label: t('kind'), width: 2 },
    typeId: { control: among(itemTypes), width: 2 },
    language: { control: language, width: 2 },
    hasFile: { control: whether(t('withFile'), t('withoutFile')), label: t('file'), width: 2 },
    depositorId: { control: among(staff.nodes), label: t('depositor'), width: 2 },
    addedFrom: { control: day, label: t('addedFrom'), width: 2 },
    addedTo: { control: day, label: t('addedTo'), width: 2 },
    yearFrom: { control: count, label: t('yearFrom'), width: 2 },
    yearTo: { control: count, label: t('yearTo'), width: 2 },
    quality: { control: choice(qualities, { isOptional: true }), width: 2 },
    isArchival: { control: whether(t('archive'), t('library')), label: t('where'), width: 2 },
  }) satisfies Partial<Record<keyof Schema<'ItemFilter'>, Field>>;

type Results = (filter: Schema<'ItemFilter'>) => ReactNode;

function Filters({ choices, children }: { choices: Choices; children: Results }): ReactNode {
  const [parameters, goTo, { pathname }] = [useSearchParameters(), useGoTo(), useLocation()];
  const fields = useMemo(() => fieldsWith(choices), [choices]);
  const [values, setValues] = useState(() => {
    const unit = choices.under && 'code' in choices.under ? choices.under : undefined;
    return valuesOfRecord(fields, {
      ...Object.fromEntries(parameters),
      underId: unit && { id: unit.id, label: unitLabel(unit) },
    });
  });
  const settled = useDebounced(values, 250);
  // What is half typed filters nothing yet.
  const unfinished = problemsOf(fields, settled).map(({ path: [name] }) => name);
  const given = Object.entries(inputOf(fields, settled)).filter(
    ([name, value]) => value !== null && !unfinished.includes(name),
  );
  const address =
    pathname + queryString(Object.fromEntries(given.map(([name, value]) => [name, String(value)])));
  useEffect(() => goTo(address, { replace: true }), [settled]);
  return (
    <>
      <div className="item-filters" role="search" aria-label={t('filters')}>
        <div className="form-grid">
          {Object.entries(fields).map(([name, field]) => (
            <FieldView
              key={name}
              name={name}
              field={field}
              value={values[name]}
              errors={[]}
              onChange={(value) => setValues((before) => ({ ...before, [name]: value }))}
            />
          ))}
        </div>
        {given.length > 0 && (
          <Button look="quiet" onPress={() => setValues(initialValues(fields))}>
            {t('clear')}
          </Button>
        )}
      </div>
      {children(Object.fromEntries(given))}
    </>
  );
}

export function ItemFilters({ children }: { children: Results }): ReactNode {
  const [underId] = useState(useSearchParameters().get('underId') ?? '');
  return (
    <Loaded query={useApiQuery(CHOICES, { underId })}>
      {(choices) => <Filters choices={choices}>{children}</Filters>}
    </Loaded>
  );
}
