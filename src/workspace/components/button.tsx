import type { ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps } from 'react-aria-components';
import { useAction } from './action';

export type Look = 'primary' | 'plain' | 'quiet' | 'danger';

export function Button({ look = 'plain', isPending, ...props }: ButtonProps & { look?: Look }): ReactNode {
  // React Aria would announce a pending button by its id, which names nothing once the action has led to another screen.
  return <AriaButton className={`button ${look}`} data-busy={isPending === true || undefined} {...props} />;
}

/** A button that runs `action` once however often it is pressed, and announces a failure. */
export function ActionButton({
  action,
  ...props
}: ButtonProps & { look?: Look; action: () => Promise<unknown> }): ReactNode {
  const { run, isPending } = useAction(action);
  return <Button {...props} isPending={isPending} onPress={() => run()} />;
}
