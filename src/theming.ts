// `rolewind/themes`: theme data and its tools, with no React.
export * from './themes/index';
export { auditTheme, type AuditPair } from './paints/auditTheme';
export { createThemes, type CreateThemesOptions, type RoleColors, type ThemePair } from './brand/createThemes';
export { createPalette, type BrandPalette, type RoleColor, type Scale } from './brand/roleColor';
export { defineTheme, parseTheme, type ThemeInput } from './validation/defineTheme';
export { themeRoles } from './validation/roles';
export { chartColors } from './paints/chartColors';
