import type { ReactNode } from 'react';
import { Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { Button } from './button';

export interface MenuEntry {
  label: string;
  /** An address in the workspace. */
  href?: string;
  onAction?: () => void;
  /** Keys that do the same, such as `Alt+↑`. */
  shortcut?: string;
}

interface MenuButtonProps {
  label: string;
  /** Shown in place of the label. */
  symbol?: string;
  /** False stands for an entry that is not offered. */
  entries: (MenuEntry | false)[];
}

export function MenuButton({ label, symbol, entries }: MenuButtonProps): ReactNode {
  return (
    <MenuTrigger>
      <Button look={symbol ? 'quiet' : 'plain'} aria-label={symbol && label} data-menu={!symbol || undefined}>
        {symbol ?? label}
      </Button>
      <Popover className="popover" placement="bottom end" offset={4}>
        <Menu className="options">
          {entries.map(
            (entry) =>
              entry && (
                <MenuItem
                  key={entry.label}
                  className="option"
                  textValue={entry.label}
                  onAction={entry.onAction}
                  {...(entry.href && { href: entry.href })}
                >
                  {entry.label}
                  {entry.shortcut && <kbd>{entry.shortcut}</kbd>}
                </MenuItem>
              ),
          )}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
