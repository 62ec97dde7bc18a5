import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactNode, useContext, useState } from 'react';
import { ComboBox, ComboBoxStateContext, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import { messageOf } from '../../api/failures';
import { useDebounced } from '../../browser/debounce';
import { HiddenBadge } from '../../components/record-link';
import type { ControlProps } from '../control';
import { t } from '../messages';
import { Labelled } from './labelled';

export interface Suggestion<Value> {
  /** Unique among the suggestions. */
  id: string;
  value: Value;
  label: string;
  /** What tells it from its namesakes. */
  detail?: string;
  isHidden?: boolean;
}

export interface Source<Value> {
  /** Suggestions are cached by this name. */
  name: string;
  find(text: string, signal: AbortSignal): Promise<Suggestion<Value>[]> | Suggestion<Value>[];
  /** Ways to make something new of the text. They are offered after what was found. */
  create?(text: string): Suggestion<Value>[];
  /** What to say in place of "Nothing found". */
  ifNone?: string;
}

interface SuggestProps<Value> extends ControlProps<Value> {
  source: Source<Value>;
  text: string;
  onType: (text: string) => void;
  /** Shown at the end of the input. */
  mark?: ReactNode;
  /** The text is marked as new if no suggestion has its words. */
  marksUnknown?: boolean;
  reading?: ReactNode;
}

/** Opens the list when the user types, or clicks after an error. React Aria would open it on any change of the text, as when a row is moved. */
function OpeningInput(): ReactNode {
  const state = useContext(ComboBoxStateContext);
  const submitOnEnter = ({ key, currentTarget, nativeEvent }: KeyboardEvent<HTMLInputElement>): void => {
    if (nativeEvent.isComposing) return;
    // React Aria takes Enter only to close the list, even if nothing in it is chosen.
    if (key === 'Enter' && state?.isOpen && state.selectionManager.focusedKey === null)
      currentTarget.form?.requestSubmit();
  };
  return (
    <Input
      dir="auto"
      onInput={() => state?.open(null, 'input')}
      onClick={({ currentTarget }) => currentTarget.ariaInvalid && state?.open(null, 'manual')}
      onKeyDownCapture={submitOnEnter}
    />
  );
}

/** The same for `Marsh, Edith` and `edith marsh`. */
const wordsOf = (name: string): string => (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).sort().join();

export const NewBadge = (): ReactNode => <span className="mark badge">{t('isNew')}</span>;

/** An input that suggests values as the user types. Text for which no suggestion is chosen stays as it is. */
export function Suggest<Value>(props: SuggestProps<Value>): ReactNode {
  const { source, text, onType, mark, marksUnknown } = props;
  const [isOpen, setIsOpen] = useState(false);
  const [chosenId, setChosenId] = useState<string | null>(null);
  const sought = useDebounced(text.trim(), 120);
  const found = useQuery({
    queryKey: ['suggestions', source.name, sought],
    queryFn: async ({ signal }) => source.find(sought, signal),
    enabled: isOpen || (marksUnknown === true && sought !== ''),
    placeholderData: keepPreviousData,
  });
  const suggestions = [...(found.data ?? []), ...((text.trim() && source.create?.(text.trim())) || [])];
  const isKnown = found.data?.some(({ label }) => wordsOf(label) === wordsOf(sought)) ?? true;
  const emptyText = found.isError
    ? messageOf(found.error)
    : found.isFetching
      ? t('searching')
      : (source.ifNone ?? t('nothingFound'));
  return (
    <Labelled {...props}>
      {({ id, autoFocus, 'aria-describedby': describedBy }) => (
        <ComboBox
          id={id}
          className="suggest"
          aria-label={props.label}
          aria-describedby={describedBy}
          autoFocus={autoFocus}
          isInvalid={props.errors.length > 0}
          validationBehavior="aria"
          menuTrigger="manual"
          allowsCustomValue
          allowsEmptyCollection
          items={suggestions}
          inputValue={text}
          value={chosenId}
          onOpenChange={setIsOpen}
          onInputChange={(typed) => {
            setChosenId(null);
            onType(typed);
          }}
          onChange={(key) => {
            const chosen = suggestions.find((suggestion) => suggestion.id === key);
            setChosenId(chosen?.id ?? null);
            if (chosen) props.onChange(chosen.value);
          }}
        >
          <OpeningInput />
          {marksUnknown && text.trim() && !isKnown ? <NewBadge /> : mark}
          <Popover className="popover suggestions" placement="bottom start" offset={2}>
            <ListBox<Suggestion<Value>>
              className="options"
              renderEmptyState={() => <p className="option quiet">{emptyText}</p>}
            >
              {({ label, detail, isHidden }) => (
                <ListBoxItem className="option" textValue={label}>
                  <span>
                    <bdi>{label}</bdi>
                    {isHidden && <HiddenBadge />}
                  </span>
                  {detail && <small>{detail}</small>}
                </ListBoxItem>
              )}
            </ListBox>
          </Popover>
        </ComboBox>
      )}
    </Labelled>
  );
}
