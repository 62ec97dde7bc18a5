import './entry.css';
import type { ReactNode } from 'react';

/** An entry of a list, with its buttons at the end of the line, or under it where there is no room. */
export const Entry = ({ children, actions }: { children: ReactNode; actions?: ReactNode }): ReactNode => (
  <div className="entry">
    <div>{children}</div>
    {actions && <div className="actions">{actions}</div>}
  </div>
);
