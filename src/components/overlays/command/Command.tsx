'use client';
import type { ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { font, radius } from '../../../paints/themeClasses';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { commandWords } from '../../../provider/words/componentWords';
import { styleProps, type RecipeProps } from '../../../provider/props';
import { useWords } from '../../../provider/words/useWords';
import { overrideClasses } from '../../../styling/merge';
import { recipe } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import { isInDialog } from '../../../provider/parts/rootSlots';
import { cardShadow } from '../../shared/control';
import { useValue } from '../../shared/useValue';
import { CommandSearch, type CommandSearchProps } from './CommandSearch';
import { Dialog, DialogClose } from '../Dialog';
import type { ModalLayerOptions } from '../ModalLayer';
import { useShortcut } from './shortcuts';

export type { CommandOption } from './rankCommands';

const panel = recipe({
  base: [
    'flex max-h-96 min-w-0 flex-col overflow-hidden border text-sm',
    'has-[input:focus-visible]:outline-2 has-[input:focus-visible]:[outline-style:solid]',
    [cardShadow, radius.box, font.body, paint.popup, paint.focusRing],
  ],
});
// Near the top, so that the input stays put as the list grows and shrinks.
const IN_DIALOG = 'mt-[min(12vh,6rem)] max-h-[min(26rem,80%)] gap-0 overflow-hidden p-0';

export interface CommandProps
  extends
    Omit<RecipeProps<typeof panel, 'div'>, 'children'>,
    CommandSearchProps,
    Pick<ModalLayerOptions, 'container'>,
    Parts<'Command'> {
  /** Puts it in a dialog that these keys open and close, such as `mod+k`. `mod` is ⌘ or Ctrl. */
  shortcut?: string | undefined;
  /** Puts it in a dialog that this button, or a button with this label, opens. */
  trigger?: ReactNode;
  /** Puts it in a dialog, and controls whether that is open. */
  open?: boolean | undefined;
  /** Puts it in a dialog, and says whether that starts open. */
  defaultOpen?: boolean | undefined;
  /** Called when the user opens or closes the dialog, also by choosing a command. */
  onOpenChange?: ((isOpen: boolean) => void) | undefined;
}

/** A palette that searches commands. It stands in the page, or with `shortcut`, `trigger` or `open` in a dialog. */
export const Command = component<CommandProps>('Command', function Command(props) {
  const { options, loadOptions, onOptionSelect, placeholder, emptyText, ...others } = props;
  const { shortcut, trigger, open, defaultOpen, onOpenChange, container, ...rest } = others;
  const words = useWords(commandWords);
  const [isOpen, setOpen] = useValue({ value: open, defaultValue: defaultOpen, onValueChange: onOpenChange }, false);
  const search = { options, loadOptions, onOptionSelect, placeholder, emptyText };
  useShortcut(shortcut, () => setOpen(!isOpen));

  if (!isInDialog(props)) {
    return (
      <div data-rw="" data-slot="command" {...styleProps(panel, rest)}>
        <Ground theme={props.theme} on="surface">
          <CommandSearch {...search} />
        </Ground>
      </div>
    );
  }

  const choose: CommandSearchProps['onOptionSelect'] = (...details) => {
    setOpen(false);
    onOptionSelect?.(...details);
  };
  return (
    <Dialog
      data-rw=""
      aria-label={words.commands}
      {...rest}
      {...{ trigger, container }}
      open={isOpen}
      onOpenChange={(next) => setOpen(next)}
      closeButton={false}
      // The input takes the focus on a touch screen too: typing is all that there is to do.
      initialFocus
      className={overrideClasses(IN_DIALOG, props.className)}
    >
      <CommandSearch {...search} onOptionSelect={choose} isClosing={!isOpen} />
      <DialogClose data-rw="" data-slot="command-close" tabIndex={-1} className="sr-only" render={<button />}>
        {words.close}
      </DialogClose>
    </Dialog>
  );
});
