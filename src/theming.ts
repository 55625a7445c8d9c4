// `rolewind/themes`: theme data and its tools, with no React.
export * from './themes/index';
export { auditTheme, type AuditPair } from './paints/auditTheme';
export { defineTheme, parseTheme, type ThemeInput } from './paints/defineTheme';
export { themeRoles } from './paints/roles';
