// Each @ts-expect-error is a test: tsc fails when the line below it compiles.
import { Button, ThemeProvider, useTheme, withTheme, paint, type WithTheme } from 'rolewind';
import rolewind, { safelist } from 'rolewind/tailwind';
import * as bundled from 'rolewind/themes';
import { defineTheme, lightTheme, type Palette, type Theme } from 'rolewind/themes';
import { LoadingButton } from 'rolewind/unstyled';
import { Component, createRef, type ComponentPropsWithRef } from 'react';

declare module 'rolewind' {
  interface Roles {
    premium: true;
  }
}

declare const brand: Palette;

export const inferred = defineTheme({
  ...lightTheme,
  actionColor: 'brand',
  palettes: { brand },
  roles: { premium: 'brand' },
});
export const named: Theme<'brand'> = { ...lightTheme, actionColor: 'brand', palettes: { brand } };
export const typed: Theme = defineTheme({
  ...lightTheme,
  neutralColor: 'grey',
  actionColor: 'Blue',
  hoverIntensity: '300',
});
export const overrides: Theme = {
  ...lightTheme,
  components: {
    Button: { defaultProps: { size: 'lg' } },
    Table: { className: 'shadow' },
    Combobox: { classNames: { 'combobox-option': 'py-2' } },
  },
};
export const plugin = [rolewind({ themes: bundled }), safelist([inferred, named]).at(0)];

export const wrong: Theme[] = [
  // @ts-expect-error -- no such shade
  { ...lightTheme, actionColor: 'bleu' },
  // @ts-expect-error -- a shade has no step
  { ...lightTheme, actionColor: 'blue-600' },
  // @ts-expect-error -- no such intensity
  { ...lightTheme, hoverIntensity: 650 },
  // @ts-expect-error -- fields are missing
  { name: 'half', actionColor: 'blue' },
  // @ts-expect-error -- no such size
  { ...lightTheme, components: { Button: { defaultProps: { size: 'huge' } } } },
  // @ts-expect-error -- no such part
  { ...lightTheme, components: { Card: { classNames: { 'dialog-title': 'p-1' } } } },
  // @ts-expect-error -- no such component
  { ...lightTheme, components: { Buton: {} } },
];
// @ts-expect-error -- no such palette
defineTheme({ ...lightTheme, actionColor: 'brnad', palettes: { brand } });
// @ts-expect-error -- steps are missing
defineTheme({ ...lightTheme, palettes: { brand: { 50: '#fff' } } });

const Label = withTheme<ComponentPropsWithRef<'label'> & { text: string }>(({ theme, text, ...rest }) => (
  <label className={paint.text(theme, 'premium')} {...rest}>
    {text}
  </label>
));
const Inferred = withTheme(({ theme, count }: { theme: Theme; count: number }) => theme.name + count);
class Legacy extends Component<WithTheme<{ count: number }>> {}
const ThemedLegacy = withTheme(Legacy);

export const App = () => (
  <ThemeProvider theme={inferred} darkTheme={bundled.darkTheme}>
    <Button role="premium" theme={named} title={useTheme().actionColor} />
    <Button role="switch" ref={createRef<HTMLButtonElement>()} />
    <LoadingButton loading />
    <Label text="" ref={createRef<HTMLLabelElement>()} />
    <Inferred count={1} />
    <ThemedLegacy count={1} ref={createRef<Legacy>()} />
    {/* @ts-expect-error -- no such role */}
    <Button role="dnager" />
    {/* @ts-expect-error -- no such shade */}
    <ThemeProvider theme={{ ...lightTheme, actionColor: 'bleu' }} />
    {/* @ts-expect-error -- the ref is for another element */}
    <Label text="" ref={createRef<HTMLInputElement>()} />
    {/* @ts-expect-error -- count is missing */}
    <Inferred />
  </ThemeProvider>
);
