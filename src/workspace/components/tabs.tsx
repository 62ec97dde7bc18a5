import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';

interface Tab {
  label: string;
  href: string;
  isCurrent: boolean;
}

/** Links between the views of one screen. Each view has an address of its own. */
export function Tabs({ label, tabs }: { label: string; tabs: (Tab | false)[] }): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(
        (tab) =>
          tab && (
            <Link key={tab.href} href={tab.href} aria-current={tab.isCurrent ? 'page' : undefined}>
              {tab.label}
            </Link>
          ),
      )}
    </nav>
  );
}
