export { Button } from 'flowbite-react';
export const Provider = ({ children }) => children;
export { useSetDark } from '../toggleClass.js';
