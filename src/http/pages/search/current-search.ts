// The URL parameters of the current search, and the URLs of the searches that differ from it by one parameter.
import { facetValueIn } from '../../../catalogue/search/facet-values';
import type { Facet } from '../../../catalogue/search/request';
import { parseFacetValue, readSelection } from '../../search-parameters';
import type { Variables } from '../page';
import { withParameters } from '../parts/links';

export type Parameter = [name: string, value: string];

/** A facet's value is chosen with the parameter `facet`, and excluded with `exclude`. */
export type FacetParameter = 'facet' | 'exclude';

/** The arguments of `search` that say what it finds. */
export const SEARCH_ARGUMENTS =
  'query: $query, filter: $filter, narrow: $narrow, exclude: $exclude, code: $code, workId: $workId';
export const ORDER_ARGUMENTS = 'orderBy: $orderBy, descending: $descending';

export const ORDER_PARAMETERS = ['order_by', 'descending'];

/** Those of paging and of the pages themselves, and those that mail programs and social networks add to shared links. */
const NOT_OF_THE_SEARCH = /^((\w+_)?(after|before|page)|all|hit|utm_\w+|fbclid|gclid|msclkid|mc_[ce]id)$/;

export class CurrentSearch {
  constructor(
    readonly parameters: Parameter[],
    /** The page that shows this search. */
    private readonly page = '/search',
  ) {}

  static from(given: URLSearchParams, page?: string): CurrentSearch {
    const trimmed = [...given].map(([name, value]): Parameter => [name, value.trim()]);
    return new CurrentSearch(
      trimmed.filter(([name, value]) => value && !NOT_OF_THE_SEARCH.test(name)),
      page,
    );
  }

  /** The variables of the operations. It throws a `Refusal` that calls a parameter by its `displayName`. */
  variables(displayName?: (name: string) => string): Variables {
    const { request, code } = readSelection(this.parameters, displayName);
    return { ...request, code, seriesId: request.filter?.seriesId };
  }

  get(name: string): string | undefined {
    const values = this.parameters.filter(([other]) => other === name).map(([, value]) => value);
    return values.length > 0 ? values.join(',') : undefined;
  }

  except(...names: string[]): Parameter[] {
    return this.parameters.filter(([name]) => !names.includes(name));
  }

  /** The parameter that has this value of a facet, however the value was spelt in the URL. */
  facetParameter(facet: Facet, value: string, as: FacetParameter = 'facet'): Parameter | undefined {
    return this.parameters.find(([name, text]) => {
      const [given, typed = ''] = (name === as && parseFacetValue(text)) || [];
      return given === facet && facetValueIn(facet, typed) === value;
    });
  }

  path(parameters = this.parameters): string {
    return withParameters(this.page, new URLSearchParams(parameters));
  }

  pathWithout(parameter: Parameter): string {
    return this.path(this.parameters.filter((other) => other !== parameter));
  }

  /** The URL with this facet value added or, if it is there already, removed. */
  pathToggling(facet: Facet, value: string, as: FacetParameter = 'facet'): string {
    const given = this.facetParameter(facet, value, as);
    return given ? this.pathWithout(given) : this.path([...this.parameters, [as, `${facet}:${value}`]]);
  }
}
