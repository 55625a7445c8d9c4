export * from './theming';
export * from './components/index';
export type { ComponentName } from './components/overrides';
export type { Size } from './components/shared/control';

export * as paint from './paints/paints';
export type { Paint } from './paints/definePaint';
export { font, radius } from './paints/themeClasses';
export { themeColor, type ColorState } from './paints/themeColor';

export type { ClassNames } from './styling/parts';
export { cn } from './styling/cn';
export { styleProps, type CommonProps, type RecipeProps, type RoleProp, type VariantProps } from './provider/props';
export { recipe, type Classes, type Recipe, type RecipeConfig } from './styling/recipe';

export { tw, type Interpolation, type TemplateTag } from './provider/tw';

export { FollowPage, type FollowPageProps } from './provider/FollowPage';
export { Ground, type Background, type GroundProps } from './provider/Ground';
export { ModeScript, type ModeScriptProps } from './provider/mode/ModeScript';
export type { Mode, ResolvedMode } from './provider/mode/modeStore';
export { ThemeProvider, type ThemeProviderProps } from './provider/ThemeProvider';
export { useChartColors } from './provider/useChartColors';
export { useMode, type ModeState } from './provider/mode/useMode';
export { useTheme } from './provider/useTheme';
export { withTheme, type ThemedComponent, type WithTheme } from './provider/withTheme';
export type { Words } from './provider/words/commonWords';
