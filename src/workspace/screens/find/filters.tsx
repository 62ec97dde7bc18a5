import { type ReactNode, useState } from 'react';
import { Link } from 'react-aria-components';
import { useGoTo, useSearchParameters } from '../../browser/navigation';
import { Button } from '../../components/button';
import { Dialog } from '../../components/dialog';
import { labelOf } from '../../forms/fields';
import { ShortForm } from '../../forms/short-form';
import { facetLabels, FACETS, FILTERS, filtersIn, findPath, parameterOf } from '../../search/search';
import { type Counts, valueLabel } from './facets';
import { t } from './messages';

const without = (names: string[]): Record<string, null> =>
  Object.fromEntries(names.map((name) => [name, null]));

export function FiltersButton(): ReactNode {
  const [parameters, goTo] = [useSearchParameters(), useGoTo()];
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  const apply = (input: Record<string, string | number | boolean>): Promise<void> => {
    const given = Object.fromEntries(Object.entries(input).map(([name, value]) => [name, String(value)]));
    goTo(findPath(parameters, { ...without(Object.keys(FILTERS)), ...given }));
    return Promise.resolve(close());
  };
  return (
    <>
      <Button onPress={() => setIsOpen(true)}>{t('filters')}</Button>
      {isOpen && (
        <Dialog title={t('filtersTitle')} isWide onClose={close}>
          <ShortForm
            fields={FILTERS}
            initial={Object.fromEntries(filtersIn(parameters).map(({ name, value }) => [name, value]))}
            submitLabel={t('applyFilters')}
            onSubmit={apply}
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}

/** All that narrows the search, each with a link that removes it. */
export function ChosenFilters({ facets }: { facets?: Counts['facets'] }): ReactNode {
  const parameters = useSearchParameters();
  const chosen = [
    ...FACETS.flatMap((facet) =>
      parameters.getAll(parameterOf(facet)).map((value, index, all) => ({
        name: facetLabels[facet],
        value: valueLabel(
          facet,
          facets?.[facet].find((bucket) => bucket.value === value) ?? {
            value,
            label: facet === 'tag' ? value : '…',
          },
        ),
        removal: { [parameterOf(facet)]: all.toSpliced(index, 1) },
      })),
    ),
    ...filtersIn(parameters).map(({ name, field, value }) => ({
      name: labelOf(name, field),
      value: field.control.describe(value),
      removal: without([name]),
    })),
  ];
  if (chosen.length === 0) return null;
  return (
    <div className="actions">
      {chosen.map(({ name, value, removal }, index) => {
        const filter = t('chip', { name, value });
        return (
          <Link
            key={index}
            className="chip"
            href={findPath(parameters, removal)}
            aria-label={t('removeFilter', { filter })}
          >
            <bdi>{filter}</bdi> <span aria-hidden>✕</span>
          </Link>
        );
      })}
      {chosen.length > 1 && (
        <Link href={findPath(parameters, without([...FACETS.map(parameterOf), ...Object.keys(FILTERS)]))}>
          {t('clearFilters')}
        </Link>
      )}
    </div>
  );
}
