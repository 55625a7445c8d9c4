import classNames, { type Argument } from 'classnames';
import { mergeClasses } from './merge';

/**
 * Joins classes, given as `classnames` takes them; the later class wins.
 * A class that overrides a paint removes its twins too.
 */
export const cn = (...classes: Argument[]): string => mergeClasses(classNames(...classes));
