'use client';
import { useId, type ReactElement, type Ref } from 'react';
import * as paint from '../../../paints/paints';
import { font } from '../../../paints/themeClasses';
import { piece } from '../../../provider/parts/dress';
import { recipe } from '../../../styling/recipe';
import type { AnyTheme } from '../../../themes/Theme';
import { FieldContext, NO_FIELD } from '../field/fieldContext';
import { SegmentedControl } from '../SegmentedControl';
import { limitProblem, type MomentRules } from './judgeMoment';
import type { FocusHandlers } from './useFocusWithin';
import { instantsAt, wallAt } from './zones';

const note = recipe({ base: ['min-w-0 text-sm', font.body, paint.mutedText] });

interface RepeatedTimeProps extends FocusHandlers {
  box: Ref<HTMLDivElement>;
  theme: AnyTheme;
  instant: number;
  rules: MomentRules;
  onChoose(isSecond: boolean): void;
}

/** For a time that occurs twice, the choice between the two. For any other, nothing. */
export const RepeatedTime = piece(function RepeatedTime(props: RepeatedTimeProps): ReactElement | null {
  const { theme, instant, rules, box, onChoose, ...handlers } = props;
  const { clock, words } = rules;
  const id = useId();
  const wall = wallAt(instant, clock.zone);
  const twins = instantsAt(wall, clock.zone);
  if (twins.length < 2) return null;

  const options = twins.map((each, place) => ({
    value: String(place),
    label: (place ? words.secondOccurrence : words.firstOccurrence)(clock.shortName(each)),
    disabled: each !== instant && !!limitProblem(each, rules),
  }));
  return (
    <div
      data-rw=""
      data-slot="date-time-repeat"
      ref={box}
      {...handlers}
      className="flex flex-wrap items-center gap-x-2 gap-y-1"
    >
      <span data-rw="" data-slot="date-time-repeat-note" id={id} role="status" className={note(theme)}>
        {words.timeRepeated(clock.showWall(wall, false))}
      </span>
      <FieldContext.Provider value={NO_FIELD}>
        <SegmentedControl
          data-rw=""
          theme={theme}
          size="sm"
          aria-labelledby={id}
          // No form has this id, so the choice adds nothing to a form's data.
          form={id}
          options={options}
          value={String(twins.indexOf(instant))}
          onValueChange={(place) => onChoose(place === '1')}
        />
      </FieldContext.Provider>
    </div>
  );
});
