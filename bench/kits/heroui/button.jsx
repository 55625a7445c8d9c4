export { Button } from '@heroui/react';
export const Provider = ({ children }) => children;
export { useSetDark } from '../toggleClass.js';
