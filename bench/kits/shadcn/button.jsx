// A button built the way shadcn/ui builds its own: Base UI, cva and tailwind-merge, with colours in CSS variables.
import { Button as BaseButton } from '@base-ui/react/button';
import { cva } from 'class-variance-authority';
import { clsx } from 'clsx';
import { twMerge } from 'tailwind-merge';

const looks = cva(
  'inline-flex items-center justify-center gap-2 rounded-md text-sm font-medium whitespace-nowrap transition-colors outline-none focus-visible:ring-2 disabled:pointer-events-none disabled:opacity-50',
  {
    variants: {
      variant: { solid: 'bg-primary text-on-primary hover:bg-primary/90', outline: 'border' },
      size: { sm: 'h-8 px-3', md: 'h-9 px-4' },
    },
    defaultVariants: { variant: 'solid', size: 'md' },
  },
);

export const Button = ({ variant, size, className, ...rest }) => (
  <BaseButton data-slot="button" className={twMerge(clsx(looks({ variant, size, className })))} {...rest} />
);
export const Provider = ({ children }) => children;
export { useSetDark } from '../toggleClass.js';
