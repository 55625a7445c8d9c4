import { CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks';
import { Fragment, useEffect, useMemo, type ComponentProps, type ReactElement } from 'react';
import { headingId, siteAddress } from './addresses';

/** Storybook's highlighter knows these by other names. */
const LANGUAGES: Record<string, string> = {
  sh: 'bash',
  ts: 'tsx',
  js: 'jsx',
  jsonc: 'json',
  astro: 'tsx',
  scss: 'css',
};

export const languageOf = (name: string): string => LANGUAGES[name] ?? name;

function Code({ className, children }: ComponentProps<'code'>): ReactElement {
  const name = className?.split('-').at(-1);
  return <CodeOrSourceMdx {...(name && { className: `lang-${languageOf(name)}` })}>{children}</CodeOrSourceMdx>;
}

function Table(props: ComponentProps<'table'>): ReactElement {
  return (
    <div className="site-scroller" tabIndex={0}>
      <table {...props} className="site-table" />
    </div>
  );
}

/** The text of a Markdown file, with its links led to the site's own pages. */
export function Guide({ path, text }: { path: string; text: string }): ReactElement {
  const options = useMemo(() => {
    const a = ({ href = '', ...props }: ComponentProps<'a'>): ReactElement => (
      <a {...props} href={siteAddress(href, path)} />
    );
    const img = ({ src = '', ...props }: ComponentProps<'img'>): ReactElement => (
      <img {...props} src={siteAddress(src, path)} />
    );
    const overrides = { ...HeadersMdx, a, img, code: Code, pre: Fragment, table: Table };
    // A heading's source may hold a link, whose address is no part of its id.
    return { overrides, slugify: (source: string) => headingId(source.replace(/\]\(.*?\)/g, '')) };
  }, [path]);
  useEffect(() => {
    // The address may have the globals after its #heading for a moment, and Storybook then finds no heading.
    const [id = ''] = window.parent.location.hash.slice(1).split('&');
    document.getElementById(decodeURIComponent(id))?.scrollIntoView();
  }, []);
  return <Markdown options={options}>{text}</Markdown>;
}
