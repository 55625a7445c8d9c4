// Where a link in a Markdown file leads on the site. Every address is relative, so the site works under any path.
import { sanitize } from 'storybook/internal/csf';

export const IMAGE = /\.(png|jpe?g|gif|svg|webp|avif)$/;

/** The id of the page that shows a file or folder of the repository. */
export const pageId = (path: string): string => sanitize(path.replace(/\.md$/, ''));

export const docsAddress = (id: string): string => `./?path=/docs/${id}--docs`;

/** The path in the repository that a link in the file `from` names. A link to another site has none. */
export function linkedPath(href: string, from: string): { path: string; hash: string } | undefined {
  const { protocol, host, pathname, hash } = new URL(href, `repository:/${from}`);
  if (protocol !== 'repository:' || host) return undefined;
  return { path: decodeURIComponent(pathname).replace(/^\/|\/$/g, ''), hash };
}

export function siteAddress(href: string, from: string): string {
  const linked = linkedPath(href, from);
  if (!linked) return href;
  return IMAGE.test(linked.path) ? `./${linked.path}` : docsAddress(pageId(linked.path)) + linked.hash;
}

/** A heading's id, as GitHub makes it, so that one link works in both places. */
export const headingId = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
