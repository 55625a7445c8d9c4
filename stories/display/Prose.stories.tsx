import type { Meta, StoryObj } from '@storybook/react-vite';
import { Prose } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Prose> = { title: 'Display/Prose', component: Prose };
export default meta;

type Story = StoryObj<typeof Prose>;

/** An article in plain HTML, such as rendered Markdown. */
export const Default: Story = {
  render: (args) => (
    <Prose {...args}>
      <h2>Returns</h2>
      <p>
        Read <a href="#terms">the terms</a> before you send anything back.
      </p>
      <ul>
        <li>Keep the box</li>
        <li>Print the label</li>
      </ul>
      <blockquote>Shoes can come back within 30 days.</blockquote>
    </Prose>
  ),
};

/** `size` scales all that is inside, and `role` colours the links. */
export const Sizes: Story = {
  render: () => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <Prose key={size} size={size} role="secondaryAction">
          <p>
            Version 2 is out. <a href="#notes">See what changed</a>.
          </p>
        </Prose>
      ))}
    </div>
  ),
};

/** They need no classes either. */
export const CodeAndTables: Story = {
  render: () => (
    <Prose>
      <p>
        Call <code>refund()</code> with the order:
      </p>
      <pre>
        <code>await refund(order)</code>
      </pre>
      <table>
        <thead>
          <tr>
            <th>Paid by</th>
            <th>Takes</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td>Card</td>
            <td>3 days</td>
          </tr>
        </tbody>
      </table>
    </Prose>
  ),
};

/** It does not clean the HTML, so pass only what you trust or have sanitised. */
export const HtmlFromACms: Story = {
  name: 'HTML from a CMS',
  render: function Render() {
    const html = '<h2>Opening hours</h2><p>Weekdays, from <strong>9 to 5</strong>.</p>';
    return <Prose dangerouslySetInnerHTML={{ __html: html }} />;
  },
};
