'use client';
import { Toast as Base } from '@base-ui/react/toast';
import { useContext, useEffect, useState, type ReactElement } from 'react';
import { lookOf, onSurface } from '../../../paints/lookOf';
import * as paint from '../../../paints/paints';
import { font, radius } from '../../../paints/themeClasses';
import { component, type Themed } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { SettingsContext } from '../../../provider/settings';
import { useWords } from '../../../provider/words/useWords';
import { styleProps, type RecipeProps } from '../../../provider/props';
import { recipe } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import { piece } from '../../../provider/parts/dress';
import type { AnyTheme } from '../../../themes/Theme';
import { Button } from '../../actions/Button';
import { iconSlots, popupShadow } from '../../shared/control';
import { followPress } from '../../shared/followPress';
import { useDocumentEvent } from '../../shared/useDocumentEvent';
import { fade, noOutline, zoom } from '../floating';
import { Arc, Cross } from '../../shared/glyphs';
import { roleGlyph } from '../../display/roleGlyph';
import { Layer } from '../Layer';
import { connectToaster, type ToastData } from './toasts';

const stack = recipe({
  base: ['rw-over-layers pointer-events-auto fixed flex w-96 max-w-[calc(100%-2rem)] gap-2', noOutline],
  variants: {
    position: {
      'top-start': 'start-4 top-4 flex-col',
      top: 'inset-x-0 top-4 mx-auto flex-col',
      'top-end': 'end-4 top-4 flex-col',
      'bottom-start': 'start-4 bottom-4 flex-col-reverse',
      bottom: 'inset-x-0 bottom-4 mx-auto flex-col-reverse',
      'bottom-end': 'end-4 bottom-4 flex-col-reverse',
    },
  },
  defaults: { position: 'bottom-end' },
});

const card = recipe({
  base: [
    'flex flex-wrap items-start justify-end gap-x-2.5 border py-2 ps-4 pe-2 text-sm break-words data-[limited]:hidden',
    '[transform:translateX(var(--toast-swipe-movement-x))]',
    [fade, zoom, radius.box, font.body, popupShadow, paint.popup, paint.focusRing],
  ],
});
const glyph = recipe({ base: ['flex h-8 shrink-0 items-center', iconSlots, paint.text] });

const ToastCard = piece(function ToastCard({
  toast,
  theme: own,
}: {
  toast: Base.Root.ToastObject<ToastData>;
  theme: AnyTheme;
}): ReactElement {
  const { role, action, dir, timeout, isLoading, theme: callers = own } = toast.data!;
  const { update } = Base.useToastManager();
  // Base UI lets a toast beyond the limit run out unseen. Its time starts again when it shows.
  const wanted = toast.limited ? 0 : timeout;
  useEffect(() => {
    if (toast.timeout !== wanted) update(toast.id, { timeout: wanted });
  }, [toast.id, toast.timeout, wanted, update]);
  // It can still be pressed while it fades, as by the second half of a double click.
  const isLeaving = toast.transitionStatus === 'ending';
  const words = useWords();
  // One from the Toaster's own theme follows that theme as it changes; one from elsewhere keeps its caller's.
  const [isForeign] = useState(() => lookOf(callers).theme !== lookOf(own).theme);
  const theme = onSurface(isForeign ? callers : own);

  return (
    <Base.Root
      data-rw=""
      data-slot="toast"
      toast={toast}
      dir={dir}
      swipeDirection={['left', 'right']}
      className={card(theme)}
    >
      <Ground theme={theme} on="surface">
        {(role || isLoading) && (
          <span data-rw="" data-slot="toast-icon" className={glyph(theme, { role })}>
            {isLoading ? <Arc className="animate-spin motion-reduce:animate-pulse" /> : roleGlyph(role)}
          </span>
        )}
        <div data-rw="" data-slot="toast-text" className="min-w-0 flex-1 basis-24 py-1.5">
          <Base.Title data-rw="" data-slot="toast-title" render={<div />} className="font-medium" />
          <Base.Description
            data-rw=""
            data-slot="toast-description"
            render={<div />}
            className={paint.mutedText(theme)}
          />
        </div>
        {action && (
          <Base.Close
            aria-hidden={false}
            onClick={isLeaving ? undefined : action.onClick}
            render={<Button data-rw="" data-slot="toast-action" size="sm" role={role} />}
          >
            {action.label}
          </Base.Close>
        )}
        <Base.Close
          aria-hidden={false}
          render={
            <Button
              data-rw=""
              data-slot="toast-close"
              variant="ghost"
              size="sm"
              icon={<Cross />}
              aria-label={words.close}
            />
          }
        />
      </Ground>
    </Base.Root>
  );
});

const ToastLayer = piece(function ToastLayer({
  container,
  ...props
}: Themed<Omit<ToasterProps, 'timeout' | 'limit'>>): ReactElement {
  const { toasts } = Base.useToastManager<ToastData>();
  const { dir } = useContext(SettingsContext);
  const { notifications } = useWords();
  const [isFullscreen, setFullscreen] = useState(false);
  useDocumentEvent('fullscreenchange', ({ currentTarget }) =>
    setFullscreen(!!(currentTarget as Document).fullscreenElement),
  );

  return (
    <Layer Portal={Base.Portal} container={container} placeKey={`${isFullscreen} ${toasts[0]?.id}`}>
      <Base.Viewport
        data-rw=""
        data-slot="toaster"
        dir={dir}
        aria-label={notifications}
        onPointerDownCapture={followPress}
        {...styleProps(stack, props)}
      >
        {toasts.map((toast) => (
          <ToastCard key={toast.id} toast={toast} theme={props.theme} />
        ))}
      </Base.Viewport>
    </Layer>
  );
});

export interface ToasterProps
  extends
    Omit<RecipeProps<typeof stack, typeof Base.Viewport>, 'children'>,
    Pick<Base.Provider.Props, 'timeout' | 'limit'>,
    Pick<Base.Portal.Props, 'container'>,
    Parts<'Toaster'> {}

/** Shows the toasts of `toast` and `useToast`, above any dialog. Render one, anywhere inside the provider. F6 moves the focus to it. */
export const Toaster = component<ToasterProps>('Toaster', function Toaster({ timeout, limit, ...props }) {
  const [manager] = useState(Base.createToastManager<ToastData>);
  // It runs after the effect in which the provider below starts to listen.
  useEffect(() => connectToaster(manager), [manager]);

  return (
    <Base.Provider toastManager={manager} timeout={timeout} limit={limit}>
      <ToastLayer {...props} />
    </Base.Provider>
  );
});
