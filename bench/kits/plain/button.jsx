export const Provider = ({ children }) => children;
export const Button = 'button';
export const buttonProps = { className: 'button' };
export { useSetDark } from '../toggleClass.js';
