import { type ReactNode, useEffect } from 'react';

interface PageProps {
  title: string;
  /** A line above the title, such as the kind of a record. */
  above?: ReactNode;
  /** A line under the title. */
  below?: ReactNode;
  actions?: ReactNode;
  /** For a page that is one short form. */
  isNarrow?: boolean;
  children: ReactNode;
}

/** The frame of every screen. It also sets the title of the browser's tab. */
export function Page({ title, above, below, actions, isNarrow, children }: PageProps): ReactNode {
  useEffect(() => {
    document.title = `${title} – Pressmark`;
  }, [title]);
  return (
    <div className={isNarrow ? 'page narrow' : 'page'}>
      <header className="page-header">
        <div>
          {above && <p className="eyebrow">{above}</p>}
          <h1>
            <bdi>{title}</bdi>
          </h1>
          {below && <div className="quiet">{below}</div>}
        </div>
        {actions && <div className="actions">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

/** One of several topics on a page. */
export const Section = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <section className="panel stack" aria-label={title}>
    <h2>{title}</h2>
    {children}
  </section>
);
