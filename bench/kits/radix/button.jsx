// Its guide to dark mode switches a class above <Theme>, as next-themes does.
export { Button, Theme as Provider } from '@radix-ui/themes';
export { useSetDark } from '../toggleClass.js';
