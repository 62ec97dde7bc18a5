// The search that the reader has chosen, and the addresses of the searches one step from it.
import { facetValueIn } from '../../../catalogue/search/facet-values';
import type { Facet } from '../../../catalogue/search/request';
import { narrowing } from '../../search-parameters';
import { searchPath } from '../parts/links';

export type Choice = [name: string, value: string];

function facetKey(text: string): string | undefined {
  const [facet, value] = narrowing(text) ?? [];
  return facet && `${facet}:${facetValueIn(facet, value ?? '') ?? ''}`;
}

export class Choices {
  constructor(readonly all: Choice[]) {}

  get(name: string): string | undefined {
    const values = this.all.filter(([other]) => other === name).map(([, value]) => value);
    return values.length > 0 ? values.join(',') : undefined;
  }

  except(...names: string[]): Choice[] {
    return this.all.filter(([name]) => !names.includes(name));
  }

  /** The choice of this value of a facet, however it was spelt. */
  ofFacet(facet: Facet, value: string): Choice | undefined {
    return this.all.find(([name, text]) => name === 'facet' && facetKey(text) === `${facet}:${value}`);
  }

  pathWithout(choice: Choice): string {
    return searchPath(this.all.filter((other) => other !== choice));
  }

  /** Narrows by a value or, if it is chosen, widens again. */
  pathToggling(facet: Facet, value: string): string {
    const chosen = this.ofFacet(facet, value);
    return chosen ? this.pathWithout(chosen) : searchPath([...this.all, ['facet', `${facet}:${value}`]]);
  }
}
