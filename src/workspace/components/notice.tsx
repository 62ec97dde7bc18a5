import type { ReactNode } from 'react';

interface NoticeProps {
  tone?: 'information' | 'warning' | 'failure';
  children: ReactNode;
  action?: ReactNode;
}

export function Notice({ tone = 'information', children, action }: NoticeProps): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'failure' ? 'alert' : 'status'}>
      <div>{children}</div>
      {action}
    </div>
  );
}
