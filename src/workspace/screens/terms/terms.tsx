import './terms.css';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-aria-components';
import { type ApiList, useApiList } from '../../api/queries';
import { queryString } from '../../browser/addresses';
import { usePathParameter, useSearchParameters } from '../../browser/navigation';
import { SearchFilter } from '../../components/address-filters';
import { Button } from '../../components/button';
import { PagedList } from '../../components/loading';
import { Page } from '../../components/page';
import { Tabs } from '../../components/tabs';
import { fieldLabel } from '../../messages/fields';
import { including, type Vocabulary } from '../../records/sources';
import type { Schema } from '../../schema/graphql';
import { t } from './messages';
import { RenameDialog } from './rename-dialog';
import { NARROWER_TERMS, SEARCH_PARAMETERS, type Term, TERMS } from './vocabulary';

const VOCABULARIES: Vocabulary[] = ['tags', 'subjects', 'genres'];

interface TreeProps {
  vocabulary: Vocabulary;
  onRename: (path: string) => void;
}

function NarrowerTerms({ path, ...tree }: TreeProps & { path: string }): ReactNode {
  const { vocabulary } = tree;
  const list = useApiList(
    NARROWER_TERMS,
    { path, ...including(vocabulary) },
    (found) => found[vocabulary]?.narrower,
  );
  return (
    <PagedList list={list} empty={null}>
      {(terms) => (
        <ul className="term-tree">
          {terms.map((term) => (
            <Branch key={term.path} term={term} label={term.name} {...tree} />
          ))}
        </ul>
      )}
    </PagedList>
  );
}

function Branch({ term, label, ...tree }: TreeProps & { term: Term; label: string }): ReactNode {
  const { path, narrower, records } = term;
  const [isOpen, setIsOpen] = useState(false);
  return (
    <li>
      <div className="term">
        {narrower.cappedCount > 0 && (
          <Button
            look="quiet"
            aria-label={t('narrower', { path })}
            aria-expanded={isOpen}
            onPress={() => setIsOpen(!isOpen)}
          >
            {isOpen ? '▾' : '▸'}
          </Button>
        )}
        <p>
          <Link href={`/find${queryString({ [SEARCH_PARAMETERS[tree.vocabulary]]: path })}`}>
            <bdi>{label}</bdi>
          </Link>{' '}
          <span className="quiet">{records && t('recordCount', { count: records.cappedCount })}</span>
        </p>
        <Button look="quiet" aria-label={t('renameTerm', { path })} onPress={() => tree.onRename(path)}>
          {t('rename')}
        </Button>
      </div>
      {isOpen && <NarrowerTerms path={path} {...tree} />}
    </li>
  );
}

const useTerms = (vocabulary: Vocabulary, filter: Schema<'TermFilter'>, isCounted: boolean): ApiList<Term> =>
  useApiList(TERMS, { filter, isCounted, ...including(vocabulary) }, (found) => found[vocabulary], {
    keepPrevious: true,
  });

function TermList({ vocabulary }: { vocabulary: Vocabulary }): ReactNode {
  const name = useSearchParameters().get('q')?.trim();
  const filter = name ? { path: name } : { isTopLevel: true };
  // Counting the records of every term takes a moment in a large catalogue, so the terms are shown without that first.
  const [uncounted, counted] = [useTerms(vocabulary, filter, false), useTerms(vocabulary, filter, true)];
  const list = counted.query.isPending || counted.query.isPlaceholderData ? uncounted : counted;
  const [renamed, setRenamed] = useState<string>();
  return (
    <>
      <div className="actions">
        <SearchFilter name="q" label={t('search')} />
      </div>
      <PagedList list={list} empty={t(name ? 'nothingFound' : 'none')}>
        {(terms) => (
          <ul className="term-tree">
            {terms.map((term) => (
              <Branch
                key={term.path}
                term={term}
                label={term.path}
                vocabulary={vocabulary}
                onRename={setRenamed}
              />
            ))}
          </ul>
        )}
      </PagedList>
      {renamed && (
        <RenameDialog
          vocabulary={vocabulary}
          path={renamed}
          // The job of a dialog that was closed may end while that of another term is open.
          onClose={() => setRenamed((path) => (path === renamed ? undefined : path))}
        />
      )}
    </>
  );
}

export default function Terms(): ReactNode {
  const asked = usePathParameter('vocabulary');
  const vocabulary = VOCABULARIES.find((name) => name === asked) ?? 'tags';
  return (
    <Page title={t('title')} below={t('help')}>
      <Tabs
        label={t('vocabularies')}
        tabs={VOCABULARIES.map((name) => ({
          label: fieldLabel(name),
          href: `/terms/${name}`,
          isCurrent: name === vocabulary,
        }))}
      />
      <TermList key={vocabulary} vocabulary={vocabulary} />
    </Page>
  );
}
