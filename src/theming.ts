// `rolewind/themes`: theme data and its tools, with no React.
export * from './themes/index';
export { auditTheme, type AuditPair } from './paints/auditTheme';
export { createThemes, type CreateThemesOptions, type RoleColors, type ThemePair } from './paints/createThemes';
export { createPalette, type BrandPalette, type RoleColor, type Scale } from './paints/roleColor';
export { defineTheme, parseTheme, type ThemeInput } from './paints/defineTheme';
export { themeRoles } from './paints/roles';
