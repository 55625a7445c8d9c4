export { withRolewind, type RolewindPreviewOptions } from './withRolewind';
