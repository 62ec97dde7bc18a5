// What stands above the tree: the box that jumps to a unit, and the buttons that do what the keys do.
import { type ReactNode, useState } from 'react';
import { request } from '../../api/client';
import { Button } from '../../components/button';
import type { Picked } from '../../forms/controls/pickers';
import { graphql } from '../../schema/graphql';
import { cutting, pasting, shifting } from './commands';
import { t } from './messages';
import type { Tree } from './tree-state';
import { useAction } from '../../components/action';
import { MenuButton } from '../../components/menu';
import { notify } from '../../components/notifications';
import { Suggest } from '../../forms/controls/suggest';
import { anyUnit } from '../../records/units';

const UNIT_BY_CODE = graphql(`
  query UnitByCode($code: String!) {
    archivalUnit(code: $code) {
      id
    }
  }
`);

export function Jump({ onFound }: { onFound: (id: string) => void }): ReactNode {
  const [text, setText] = useState('');
  const arrive = (id: string): void => {
    setText('');
    onFound(id);
  };
  const lookUp = useAction(async () => {
    const { archivalUnit: unit } = await request(UNIT_BY_CODE, { code: text });
    const found = unit ? [unit] : await anyUnit.find(text.trim(), new AbortController().signal);
    const only = found.length === 1 ? found.at(0) : undefined;
    if (only) arrive(only.id);
    else
      notify(t(found.length > 1 ? 'severalFound' : 'noSuchCode', { text: text.trim() }), { tone: 'warning' });
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) lookUp.run();
      }}
    >
      <Suggest<Picked>
        label={t('jump')}
        source={anyUnit}
        value={{ label: text }}
        text={text}
        errors={[]}
        onType={setText}
        onChange={({ id = '' }) => arrive(id)}
      />
    </form>
  );
}

export function TreeButtons({ tree }: { tree: Tree }): ReactNode {
  const button = (label: string, command: (() => void) | undefined, symbol?: string): ReactNode => (
    <Button
      aria-label={symbol && label}
      isDisabled={!command}
      onPress={() => {
        command?.();
        tree.element.current?.focus();
      }}
    >
      {symbol ?? label}
    </Button>
  );
  if (tree.cut.length > 0)
    return (
      <div className="actions" role="group" aria-label={t('tools')}>
        {button(t('pasteInto'), pasting(tree, 'into'))}
        {button(t('pasteBefore'), pasting(tree, 'before'), t('before'))}
        {button(t('pasteAfter'), pasting(tree, 'after'), t('after'))}
        {button(t('keep'), () => tree.setCut([]), '✕')}
      </div>
    );
  return (
    <div className="actions" role="group" aria-label={t('tools')}>
      {button(t('cut'), cutting(tree))}
      {button(t('up'), shifting(tree, 'up'), '↑')}
      {button(t('down'), shifting(tree, 'down'), '↓')}
      <MenuButton
        label={t('more')}
        entries={[
          { label: t('addFonds'), href: '/new/fonds' },
          { label: t('collapseAll'), onAction: () => tree.expansion.collapse() },
          { label: t('allItems'), href: '/items?isArchival=true' },
        ]}
      />
    </div>
  );
}
