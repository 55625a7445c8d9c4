'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { Fragment, useState, type ReactElement, type ReactNode } from 'react';
import { comboboxWords } from '../../../provider/words/componentWords';
import { usePaintTheme } from '../../../provider/useTheme';
import { useWords } from '../../../provider/words/useWords';
import { piece } from '../../../provider/parts/dress';
import { listHeading, listItem } from '../../overlays/listItem';
import { Check, Plus } from '../../shared/glyphs';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { useVirtualRows, type VirtualRows } from '../../shared/useVirtualRows';
import { runsOf } from '../field/options';
import type { ComboboxOption, ListedOption } from './useComboboxOptions';
import { useSteadyHighlight, type Highlight } from './useSteadyHighlight';

const ROW_HEIGHT = 32;

export interface ComboboxRowsProps {
  query: string;
  isOutdated: boolean;
  /** Runs before a pressed option is chosen. */
  onPress(): void;
  renderOption: ((option: ComboboxOption) => ReactNode) | undefined;
  highlight: Highlight;
}

const spacer = (height: number): ReactNode => height > 0 && <div aria-hidden style={{ height }} />;

/** The options that match. Of a long list, only those in view and the highlighted one are rendered. */
export const ComboboxRows = piece(function ComboboxRows(props: ComboboxRowsProps): ReactElement {
  const { query, isOutdated, onPress, renderOption, highlight } = props;
  const theme = usePaintTheme();
  const words = useWords(comboboxWords);
  const options = Base.useFilteredItems<ListedOption>();
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [kept, keep] = useState(-1);
  const [wanted, passDisabled] = useSteadyHighlight(scroller, highlight, options, isOutdated ? undefined : query);
  const { rows, gapAfter, measure, virtualizer } = useVirtualRows({
    count: options.length,
    scroller,
    estimate: ROW_HEIGHT,
    kept: wanted !== undefined && wanted >= 0 ? wanted : kept,
  });

  useBrowserLayoutEffect(() => {
    highlight.onMove = (reason) => {
      const { index } = highlight;
      if (reason === 'none') passDisabled();
      if (!measure) return;
      keep(index);
      if (reason !== 'pointer' && index >= 0) queueMicrotask(() => virtualizer.scrollToIndex(index));
    };
  });
  useBrowserLayoutEffect(() => () => void (highlight.onMove = undefined), [highlight]);

  function show({ index, gap }: VirtualRows['rows'][number]): ReactElement {
    const option = options[index]!;
    const { group, isNew } = option;
    return (
      <Fragment key={option.value}>
        {spacer(gap)}
        <div data-index={index} ref={measure}>
          {group !== undefined && group !== options[index - 1]?.group && (
            <div data-rw="" data-slot="combobox-heading" aria-hidden className={listHeading(theme)}>
              {group}
            </div>
          )}
          <Base.Item
            data-rw=""
            data-slot="combobox-option"
            index={index}
            value={option}
            disabled={option.disabled || isOutdated}
            {...(measure && { 'aria-setsize': options.length, 'aria-posinset': index + 1 })}
            onClick={onPress}
            className={listItem(theme, { role: option.role })}
          >
            {isNew && <Plus />}
            {isNew ? words.create(option.value) : renderOption ? renderOption(option) : option.label}
            <Base.ItemIndicator data-rw="" data-slot="combobox-indicator" className="ms-auto">
              <Check />
            </Base.ItemIndicator>
          </Base.Item>
        </div>
      </Fragment>
    );
  }

  return (
    <Base.List
      data-rw=""
      data-slot="combobox-list"
      ref={setScroller}
      className="scroll-py-1 overflow-y-auto overscroll-contain p-1 [outline:0] [overflow-anchor:none] empty:hidden"
    >
      {runsOf(rows, ({ index }) => options[index]!.group).map(([group, run]) =>
        group === undefined ? (
          <Fragment key={options[run[0]!.index]!.isNew ? 'new' : ''}>{run.map(show)}</Fragment>
        ) : (
          <div key={`group ${group}`} role="group" aria-label={group}>
            {run.map(show)}
          </div>
        ),
      )}
      {spacer(gapAfter)}
    </Base.List>
  );
});
