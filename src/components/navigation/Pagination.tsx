'use client';
import { useRef, type ReactElement } from 'react';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { paginationWords } from '../../provider/words/componentWords';
import { useLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { styleProps } from '../../provider/props';
import type { Parts } from '../../styling/parts';
import { recipe, semanticRole } from '../../styling/recipe';
import { Button, type ButtonProps } from '../actions/Button';
import { squareSize, type Size } from '../shared/control';
import { followPress } from '../shared/followPress';
import { ChevronBack, ChevronForward, ToEnd, ToStart } from '../shared/glyphs';
import { pageList } from './pageList';
import { slot, type ElementProps } from '../shared/part';
import { useBothRefs } from '../shared/refs';
import { useKeptFocus } from '../shared/useKeptFocus';
import { useValue } from '../shared/useValue';

const bar = recipe({ base: ['flex flex-wrap items-center gap-1 text-sm tabular-nums', font.body, paint.mutedText] });
// A phone shows "Page 3 of 20" in place of the numbers.
const place = recipe({
  base: 'px-1.5 text-center max-sm:hidden',
  variants: {
    size: squareSize,
    current: { true: ['forced-colors:underline', paint.chosen] },
  },
  defaults: { size: 'md' },
});

export interface PaginationProps extends Omit<ElementProps<typeof bar, 'nav'>, 'children'>, Parts<'Pagination'> {
  /** How many pages there are. With none, it renders nothing. */
  pageCount: number;
  /** Controls the current page, counted from 1. One outside the range counts as the nearest end. */
  page?: number | null | undefined;
  /** Default: 1. */
  defaultPage?: number | undefined;
  /** Called when the user asks for another page. */
  onPageChange?: ((page: number) => void) | undefined;
  /** Makes each page a link: ``(page) => <a href={`?page=${page}`} />``. */
  renderLink?: ((page: number) => ReactElement) | undefined;
  /** How many pages to offer on each side of the current one. Default: 1. */
  siblings?: number | undefined;
  /** Adds buttons for the first and the last page. */
  ends?: boolean | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

/** Moves between the pages of a list. */
export const Pagination = component<PaginationProps>('Pagination', function Pagination(props) {
  const { pageCount, page: given, defaultPage, onPageChange, renderLink, siblings = 1, ends, size, ...rest } = props;
  const { theme } = props;
  const words = useWords(paginationWords);
  const locale = useLocale();
  const [asked, goTo] = useValue(
    { value: given === null ? 1 : given, defaultValue: defaultPage, onValueChange: onPageChange },
    1,
  );
  const nav = useRef<HTMLElement>(null);
  const ref = useBothRefs(nav, props.ref);
  // A link turns into a button at the end, a number leaves the list, and all go while the pages are counted.
  const keptFocus = useKeptFocus((gone) => {
    const buttons = [...(nav.current?.querySelectorAll<HTMLElement>('[aria-label]') ?? [])];
    const isLike = (name: string, value: string | null) => (button: Element) => button.getAttribute(name) === value;
    return (
      buttons.find(isLike('aria-label', gone.getAttribute('aria-label'))) ??
      buttons.find(isLike('aria-current', 'page'))
    );
  });

  const count = Number.isFinite(pageCount) ? Math.ceil(pageCount) : 0;
  if (count < 1) return null;
  const page = Math.min(count, Math.max(1, Math.floor(asked) || 1));
  const shown = (number: number): string => number.toLocaleString(locale, { useGrouping: false });

  function toPage(target: number): ButtonProps & { 'data-disabled'?: '' } {
    const looks = { theme, size, variant: 'ghost', onPointerDownCapture: followPress, ...keptFocus } as const;
    // Not `disabled`, which would drop the focus when an arrow reaches its end.
    if (target < 1 || target > count) return { ...looks, 'aria-disabled': true, 'data-disabled': '' };
    return { ...looks, render: renderLink?.(target), onClick: () => target !== Number(asked) && goTo(target) };
  }
  const current = {
    variant: 'solid',
    role: semanticRole(theme, props.role) ?? 'action',
    'aria-current': 'page',
  } as const;

  const children = (
    <>
      {ends && (
        <Button
          data-rw=""
          data-slot="pagination-first"
          {...toPage(page > 1 ? 1 : 0)}
          icon={<ToStart />}
          aria-label={words.firstPage}
        />
      )}
      <Button
        data-rw=""
        data-slot="pagination-previous"
        {...toPage(page - 1)}
        icon={<ChevronBack />}
        aria-label={words.previousPage}
      />
      {pageList(page, count, siblings).map((each, index) =>
        each === null ? (
          <span
            key={`gap-${index}`}
            data-rw=""
            data-slot="pagination-gap"
            aria-hidden
            className={place(theme, { size })}
          >
            …
          </span>
        ) : (
          <Button
            key={each}
            data-rw=""
            data-slot="pagination-page"
            {...toPage(each)}
            {...(each === page && current)}
            aria-label={words.page(each, shown(each))}
            className={place(theme, { size, role: current.role, current: each === page })}
          >
            {shown(each)}
          </Button>
        ),
      )}
      <span
        data-rw=""
        data-slot="pagination-summary"
        role="status"
        className="max-w-max flex-1 px-2 text-center sm:sr-only"
      >
        {words.pageOf(page, count, shown(page), shown(count))}
      </span>
      <Button
        data-rw=""
        data-slot="pagination-next"
        {...toPage(page + 1)}
        icon={<ChevronForward />}
        aria-label={words.nextPage}
      />
      {ends && (
        <Button
          data-rw=""
          data-slot="pagination-last"
          {...toPage(page < count ? count : 0)}
          icon={<ToEnd />}
          aria-label={words.lastPage}
        />
      )}
    </>
  );
  return slot('pagination', 'nav', { 'aria-label': words.pagination, ...styleProps(bar, rest), ref, children });
});
