import type { ReactNode } from 'react';
import { useApiQuery } from '../../api/queries';
import { Loaded } from '../../components/loading';
import { graphql } from '../../schema/graphql';
import { t } from './messages';

const SOURCES = graphql(`
  query RecordSources($id: ID!) {
    node(id: $id) {
      ...ImportedRecord
    }
    deletedRecord(id: $id) {
      ...ImportedRecord
    }
  }

  fragment ImportedRecord on CatalogueRecord {
    __typename
    ... on Manifestation {
      sources {
        ...ImportedEntry
      }
    }
    ... on ArchivalUnit {
      sources {
        ...ImportedEntry
      }
    }
  }

  fragment ImportedEntry on SourceRecord {
    source
    key
    joinReason
    content
  }
`);

/** Each format keeps its entries in a shape of its own, so this shows any JSON: a line for each value, indented by its depth. */
function linesOf(value: unknown, name = '', depth = -1): string[] {
  const indent = '\u2003'.repeat(Math.max(depth, 0));
  if (value === null) return [];
  if (Array.isArray(value))
    return value.some((part) => typeof part === 'object')
      ? value.flatMap((part) => linesOf(part, name, depth))
      : linesOf(value.join(' '), name, depth);
  if (typeof value !== 'object') return [`${indent}${name && `${name}: `}${value as string}`];
  const parts = Object.entries(value).flatMap(([key, part]) => linesOf(part, key, depth + 1));
  return name ? [indent + name, ...parts] : parts;
}

/** Where an imported record came from. */
export function Sources({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useApiQuery(SOURCES, { id })}>
      {({ node, deletedRecord }) => {
        const record = deletedRecord ?? node;
        return (record && 'sources' in record ? record.sources : []).map(
          ({ source, key, joinReason, content }, index) => (
            <section key={index} className="panel">
              <h2 className="eyebrow">{t('importedFrom')}</h2>
              <p>
                <bdi>{source}</bdi> <span className="quiet">{t('sourceKey', { key })}</span>
              </p>
              {joinReason && (
                <p className="quiet">
                  {t('joinReason')} <span lang="en">{joinReason}</span>
                </p>
              )}
              <details className="folded">
                <summary>{t('sourceContent')}</summary>
                <pre className="source-content">{linesOf(content).join('\n')}</pre>
              </details>
            </section>
          ),
        );
      }}
    </Loaded>
  );
}
