'use client';
// The elements that react-day-picker draws with. It brings the behaviour; every class here is ours.
import {
  createContext,
  useContext,
  useEffect,
  useRef,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { CustomComponents, DayButtonProps, DropdownProps } from 'react-day-picker';
import * as paint from '../../../paints/paints';
import { byDensity, radius } from '../../../paints/themeClasses';
import { usePaintTheme } from '../../../provider/useTheme';
import { recipe } from '../../../styling/recipe';
import { dress } from '../../../provider/parts/dress';
import { familyHeadedBy } from '../../../provider/parts/families';
import type { Role } from '../../../themes/Theme';
import { Button } from '../../actions/Button';
import { Select } from '../Select';
import { hoverTransition } from '../../shared/control';
import { FieldContext, NO_FIELD } from '../field/fieldContext';
import { ChevronBack, ChevronForward } from '../../shared/glyphs';

export const CalendarRole = /* @__PURE__ */ createContext<Role | undefined>(undefined);

const dayButton = recipe({
  base: [
    'relative flex w-full cursor-pointer items-center justify-center tabular-nums focus-visible:z-10',
    'disabled:pointer-events-none disabled:opacity-50 aria-disabled:opacity-50',
    [byDensity('h-8', 'h-9', 'h-10'), hoverTransition, radius.control, paint.focusRing],
  ],
  variants: {
    state: {
      free: (theme) => paint.ghost(theme, 'neutral'),
      // A soft fill alone is too faint to show which days are chosen.
      within: ['rounded-none border-y', paint.soft, paint.boundary],
      chosen: ['border font-medium forced-colors:border-2', paint.chosen],
    },
    today: { true: 'font-semibold underline decoration-2 underline-offset-4' },
  },
});

function DayButton({ day: _, modifiers, ...rest }: DayButtonProps): ReactElement {
  const ref = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (modifiers.focused) ref.current?.focus();
  }, [modifiers.focused]);

  const state = modifiers.range_middle ? 'within' : modifiers.selected ? 'chosen' : 'free';
  const className = dayButton(usePaintTheme(), { role: useContext(CalendarRole), state, today: !!modifiers.today });
  return (
    <button
      data-rw=""
      data-slot="calendar-day"
      data-state={state}
      suppressHydrationWarning
      aria-current={modifiers.today ? 'date' : undefined}
      {...rest}
      ref={ref}
      className={className}
    />
  );
}

function Dropdown({ options, value, onChange, disabled, 'aria-label': label }: DropdownProps): ReactElement {
  return (
    <FieldContext.Provider value={NO_FIELD}>
      <Select data-rw="" size="sm" className="w-auto" aria-label={label} {...{ options, value, onChange, disabled }} />
    </FieldContext.Provider>
  );
}

function Weekday(props: ComponentProps<'th'>): ReactElement {
  return (
    <th
      data-rw=""
      data-slot="calendar-weekday"
      suppressHydrationWarning
      {...props}
      className={`h-8 text-[length:min(0.75rem,4vw)] font-normal ${paint.mutedText(usePaintTheme())}`}
    />
  );
}

function monthButton(slot: string, icon: ReactElement): (props: ComponentProps<'button'>) => ReactElement {
  return function MonthButton({ onClick, tabIndex, 'aria-label': label, 'aria-disabled': isOff }) {
    const state = { 'aria-label': label, 'aria-disabled': isOff, 'data-disabled': isOff };
    return (
      <Button data-rw="" data-slot={slot} variant="ghost" size="sm" icon={icon} {...state} {...{ onClick, tabIndex }} />
    );
  };
}

const drawn: Partial<CustomComponents> = {
  Months: (props) => <div data-rw="" data-slot="calendar-months" {...props} className="flex flex-wrap gap-4" />,
  Month: ({ calendarMonth, displayIndex, ...rest }) => (
    <div
      data-rw=""
      data-slot="calendar-month"
      {...rest}
      className="grid max-w-full grid-cols-[auto_minmax(0,1fr)_auto] content-start items-center gap-y-1"
    />
  ),
  MonthCaption: ({ calendarMonth, displayIndex, ...rest }) => (
    <div
      data-rw=""
      data-slot="calendar-caption"
      {...rest}
      className="col-start-2 flex min-h-8 items-center justify-center text-center font-medium [overflow-wrap:anywhere]"
    />
  ),
  // A server's Intl data may word a date a little differently from the browser's.
  CaptionLabel: (props) => <span suppressHydrationWarning {...props} />,
  DropdownNav: (props) => (
    <div data-rw="" data-slot="calendar-dropdowns" {...props} className="flex min-w-0 flex-wrap justify-center gap-1" />
  ),
  MonthGrid: (props) => (
    <table
      data-rw=""
      data-slot="calendar-grid"
      suppressHydrationWarning
      {...props}
      className="col-span-3 w-[15.75rem] max-w-full table-fixed justify-self-center"
    />
  ),
  Day: ({ day, modifiers, ...rest }) => <td data-rw="" data-slot="calendar-cell" {...rest} className="px-0 py-px" />,
  PreviousMonthButton: monthButton('calendar-previous', <ChevronBack />),
  NextMonthButton: monthButton('calendar-next', <ChevronForward />),
  DayButton,
  Dropdown,
  Weekday,
};

/* @__NO_SIDE_EFFECTS__ */
function inClassNames(parts: Partial<CustomComponents>): Partial<CustomComponents> {
  const Family = familyHeadedBy('Calendar')!;
  const dressed = (draw: (props: never) => ReactNode) =>
    function CalendarPart(props: never): ReactNode {
      return dress(draw(props), useContext(Family));
    };
  return Object.fromEntries(Object.entries(parts).map(([name, draw]) => [name, dressed(draw)]));
}

export const calendarParts = inClassNames(drawn);
