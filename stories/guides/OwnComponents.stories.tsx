import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  Card,
  Link,
  paint,
  radius,
  recipe,
  styleProps,
  themeColor,
  tw,
  withTheme,
  type RecipeProps,
} from 'rolewind';
import { LoadingButton } from 'rolewind/unstyled';
import { styled } from 'styled-components';

const meta: Meta = { id: 'guides-your-own-components', title: 'Themes/Components of your own' };
export default meta;

const pill = recipe({
  base: ['inline-flex items-center font-medium', radius.control, paint.soft, paint.focusRing],
  variants: { size: { sm: 'h-7 px-2 text-xs', md: 'h-8 px-3 text-sm' } },
  defaults: { role: 'action', size: 'md' },
});

const Pill = withTheme<RecipeProps<typeof pill, 'button'>>(function Pill(props) {
  return <button type="button" {...styleProps(pill, props)} />;
});

/** `recipe`, for a component with roles and variants. */
export const WithRecipe: StoryObj = {
  render: () => (
    <div className="flex gap-2">
      <Pill>All</Pill>
      <Pill aria-pressed>Unread</Pill>
      <Pill role="danger">Failed</Pill>
    </div>
  ),
};

const Banner = tw.div<{ $loud?: boolean }>`
  max-w-md p-4 ${radius.box} ${paint.inverted}
  ${(props) => props.$loud && 'text-lg font-bold'}
`;

const WideButton = tw(Button)`mt-3 w-full`;

/** `tw`, for a few classes with a name. */
export const WithTw: StoryObj = {
  render: () => (
    <Banner $loud>
      Links adapt to the paint around them: <Link href="#more">read more</Link>.
      <WideButton variant="outline" role="action" title="Continue" />
    </Banner>
  ),
};

const LiftedCard = styled(Card)`
  max-width: 24rem;
  &:hover {
    border-color: ${themeColor('action', 'hover')};
  }
`;

/** `styled` with `themeColor`, for what classes cannot say. */
export const WithStyled: StoryObj = { render: () => <LiftedCard>Point at this card.</LiftedCard> };

/** `rolewind/unstyled`, for behaviour with a look of your own. */
export const Unstyled: StoryObj = {
  render: () => (
    <LoadingButton loading loader="Saving…" className="border-2 border-dashed px-4 py-2">
      Save changes
    </LoadingButton>
  ),
};

/** Classes from the plugin, for templates without React. They follow the mode, not a provider's theme. */
export const WithoutReact: StoryObj = {
  tags: ['own-theme'],
  globals: { theme: 'follow-mode' },
  render: () => (
    <div className="card max-w-md">
      <span className="badge badge-success">Role classes</span>
      <p className="callout">This box is styled with @apply.</p>
      <p className="rounded-md bg-action p-3 text-on-action">bg-action text-on-action</p>
      <button className="btn btn-action btn-sm">btn btn-action btn-sm</button>
    </div>
  ),
};
