import { type KeyboardEvent, useState } from 'react';
import { toProblem } from '../../preload/common/problems.ts';
import { holdInput, useControls, useInput } from '../input/controls.ts';
import { show } from '../stores/overlays.ts';
import { problemText, t } from '../text.ts';
import { ask } from './dialogs.tsx';
import { useKeyboard } from './keyboard.tsx';
import { COLUMNS, matchingSuggestions } from './keyboard-layouts.ts';
import { HelpBar, Panel } from './Panel.tsx';

const SUGGESTIONS_SHOWN = 5;

interface Request {
  title: string;
  initial: string;
  isMultiline?: boolean;
  /** Drawn as dots, since the whole room can see the screen. */
  isSecret?: boolean;
  suggestions?: string[];
  /** Gives the value to return for what was typed, or throws why it will not do. */
  check?(text: string): Promise<string>;
}

function TextEntry({
  title,
  initial,
  isMultiline,
  isSecret,
  suggestions = [],
  check,
  close,
}: Request & { close(text: string | undefined): void }) {
  const [failure, setFailure] = useState<{ of: string; text: string }>();
  const device = useInput((state) => state.device);
  const checkAndClose = async (value: string) => {
    try {
      close(check ? await check(value) : value);
    } catch (error) {
      setFailure({ of: value, text: problemText(toProblem(error)) });
    }
  };
  const finish = (value: string) => holdInput(checkAndClose(value));
  // Until the text is touched, it says nothing about what is wanted instead.
  const suggestionsFor = (typed: string) =>
    matchingSuggestions(suggestions, typed === initial ? '' : typed, SUGGESTIONS_SHOWN + 1)
      .filter((each) => each !== typed)
      .slice(0, SUGGESTIONS_SHOWN);
  const suggestionKeys = (typed: string) =>
    suggestionsFor(typed).map((label, _, all) => ({
      label,
      width: COLUMNS / all.length,
      className: 'is-suggestion',
      press: () => finish(label),
    }));
  const { field, text, setText, handlers, help, draw } = useKeyboard({
    initial,
    isMultiline,
    startsShifted: initial === '' && !isSecret,
    topRow: suggestions.length > 0 ? suggestionKeys : undefined,
    doneLabel: t('Done'),
    onDone: () => finish(text),
  });
  const cancel = async () => {
    if (text === initial) return close(undefined);
    const answer = await ask({
      title: t('Keep what you typed?'),
      message: t('The text has changed.'),
      answers: ['Keep', 'Discard'],
    });
    if (answer === 'Discard') close(undefined);
    else if (answer) void finish(text);
  };
  useControls({ ...handlers, back: cancel }, { ...help, b: t('Cancel') });

  const [suggestion] = suggestionsFor(text);
  const onKeyDown = (event: KeyboardEvent) => {
    const isDone = event.key === 'Enter' && (!isMultiline || event.ctrlKey || event.metaKey);
    if (event.nativeEvent.isComposing || !(isDone || ['Escape', 'Tab'].includes(event.key))) return;
    event.preventDefault();
    // The key that opened this may still be down.
    if (event.repeat) return;
    if (isDone) void finish(text);
    else if (event.key === 'Escape') void cancel();
    else if (suggestion) void finish(suggestion);
  };
  const Field = isMultiline ? 'textarea' : 'input';
  const key = isMultiline ? 'Ctrl+Enter' : 'Enter';
  const hint = suggestion
    ? t('{key} when done, Esc to cancel. Tab takes the first suggestion.', { key })
    : t('{key} when done, Esc to cancel.', { key });
  return (
    <Panel
      title={title}
      shape="wide"
      isStacked
      footer={device === 'pad' ? <HelpBar /> : <p className="subtitle">{hint}</p>}
    >
      <Field
        ref={field}
        className={isSecret ? 'text-field is-secret' : 'text-field'}
        aria-label={title}
        rows={5}
        defaultValue={initial}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={onKeyDown}
      />
      {failure?.of === text && (
        <p className="field-error" role="alert">
          {failure.text}
        </p>
      )}
      {draw(device === 'pad')}
    </Panel>
  );
}

/** Undefined if the user cancels. */
export const enterText = (request: Request): Promise<string | undefined> =>
  show<string | undefined>((close) => <TextEntry {...request} close={close} />);
