// Stories borrow the built-in glyphs. An app brings its own icon set.
export { Check, ChevronDown, ChevronForward, InfoCircle, Person, Plus, Sun } from '../../src/components/shared/glyphs';
