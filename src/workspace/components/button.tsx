import type { ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps } from 'react-aria-components';
import { useAction } from './action';

export type Look = 'primary' | 'plain' | 'quiet' | 'danger';

export function Button({ look = 'plain', ...props }: ButtonProps & { look?: Look }): ReactNode {
  return <AriaButton className={`button ${look}`} {...props} />;
}

/** A button that runs `action` once however often it is pressed, and announces a failure. */
export function ActionButton({
  action,
  ...props
}: ButtonProps & { look?: Look; action: () => Promise<unknown> }): ReactNode {
  const { run, isPending } = useAction(action);
  return <Button {...props} isPending={isPending} onPress={() => run()} />;
}
