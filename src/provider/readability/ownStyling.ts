import { isValidElement } from 'react';
import { libraryClasses } from './libraryClasses.generated';

/** The props through which an app can change a component's colours, or turn the check off. */
export interface StylingProps {
  className?: unknown;
  classNames?: unknown;
  style?: unknown;
  render?: unknown;
  checkContrast?: unknown;
  'data-rw-contrast'?: unknown;
}

export interface Styling {
  classes: string[];
  styles: [property: string, value: unknown][];
}

/** All the classes and styles that a component was given. A new prop that carries some needs only a place here. */
export function stylingOf(props: StylingProps): Styling {
  const swapped = isValidElement<StylingProps>(props.render) ? props.render.props : {};
  const classLists = [props.className, swapped.className, ...Object.values(props.classNames ?? {})];
  const styles = [props.style, swapped.style];
  return {
    classes: classLists.flatMap((list) => (typeof list === 'string' && list.match(/\S+/g)) || []),
    styles: styles.flatMap((style) => Object.entries(style ?? {})).filter(([, value]) => value !== undefined),
  };
}

export const isEmpty = ({ classes, styles }: Styling): boolean => !classes.length && !styles.length;

/** They also pass on the paints of borders and rings, which change no text. */
const LINES = /(^|:)\[?(border|outline)-|^rw-scope-/;

let ours: Set<string> | undefined;

/** What is left without the layout that our components give one another. An app's render function adds the rest. */
export function withoutOurs({ classes, styles }: Styling): Styling {
  ours ??= new Set(libraryClasses.split(' '));
  return {
    classes: classes.filter((name) => !ours!.has(name) && !LINES.test(name)),
    styles: styles.filter(([property]) => /color|background|opacity/i.test(property)),
  };
}

export const isOn = (element: HTMLElement, { classes, styles }: Styling): boolean =>
  classes.some((name) => element.classList.contains(name)) ||
  styles.some(([property]) => element.style.getPropertyValue(property) || element.style[property as 'color']);
