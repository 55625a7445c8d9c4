// Small apps in the shape of the starters, as they are before `rolewind init`.
const PAGE = `import { Button, ModeToggle } from 'rolewind';

export default function Page() {
  return (
    <main>
      <h1>Orders</h1>
      <Button role="action" variant="solid" title="Pay" />
      <ModeToggle />
    </main>
  );
}
`;

const OWN_COLORS = `:root {
  --ink: #111111;
}

@media (prefers-color-scheme: dark) {
  :root {
    --ink: #eeeeee;
  }
}

h1 {
  color: var(--ink);
}
`;

const TAILWIND_4 = `@import "tailwindcss";\n\n${OWN_COLORS}`;
const TAILWIND_3 = `@tailwind base;\n@tailwind components;\n@tailwind utilities;\n\n${OWN_COLORS}`;

const STRICT = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
};

const manifest = (framework: string, build: string) => ({
  name: 'shop',
  ...(framework !== 'next' && { type: 'module' }),
  scripts: { build },
  dependencies: { [framework]: '*', react: '*', isbot: '*', '@react-router/node': '*' },
});

const tailwind3Config = (folder: string) => ({
  'postcss.config.cjs': `module.exports = { plugins: { tailwindcss: {} } };\n`,
  'tailwind.config.cjs': `module.exports = {\n  content: ['./${folder}/**/*.{js,jsx,tsx}'],\n  plugins: [],\n};\n`,
});

const vite = (extension: string, css: string, plugins = '') => ({
  'package.json': manifest('vite', extension === 'tsx' ? 'tsc -b && vite build' : 'vite build'),
  'index.html': `<!doctype html><div id="root"></div><script type="module" src="/src/start.${extension}"></script>`,
  'vite.config.js': `import react from '@vitejs/plugin-react';
import tailwind from '@tailwindcss/vite';
export default { plugins: [react(), ${plugins}] };`,
  'src/index.css': css,
  [`src/Page.${extension}`]: PAGE,
  [`src/start.${extension}`]: `import { createRoot } from 'react-dom/client'
import './index.css'
import Page from './Page'

createRoot(document.querySelector('#root')${extension === 'tsx' ? '!' : ''}).render(<Page />)
`,
  ...(extension === 'tsx' && {
    'tsconfig.json': { compilerOptions: { ...STRICT, types: ['vite/client'] }, include: ['src'] },
  }),
});

const reactRouter = (extension: string, css: string, plugins = '') => ({
  'package.json': manifest('@react-router/dev', 'react-router build'),
  'vite.config.js': `import { reactRouter } from '@react-router/dev/vite';
import tailwind from '@tailwindcss/vite';

export default {
  plugins: [reactRouter(), ${plugins}],
};
`,
  'app/app.css': css,
  'app/routes.js': `export default [{ index: true, file: 'home.${extension}' }];`,
  [`app/home.${extension}`]: PAGE,
  [`app/root.${extension}`]: `import { Links, Outlet, Scripts } from "react-router";
import "./app.css";

export default function Root() {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
        <Links />
      </head>
      <body>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
`,
});

export const VITE_APPS = {
  'TypeScript, Tailwind 4': vite('tsx', TAILWIND_4, 'tailwind()'),
  'JavaScript, Tailwind 3.4': { ...vite('jsx', TAILWIND_3), ...tailwind3Config('src') },
  'TypeScript, no Tailwind': vite('tsx', OWN_COLORS),
};

export const REACT_ROUTER_APPS = {
  'TypeScript, Tailwind 4': reactRouter('tsx', TAILWIND_4, 'tailwind()'),
  'JavaScript, no Tailwind': reactRouter('jsx', OWN_COLORS),
};

export const NEXT_APPS = {
  'App Router, TypeScript, Tailwind 4': {
    'package.json': manifest('next', 'next build'),
    'tsconfig.json': { compilerOptions: { ...STRICT, verbatimModuleSyntax: false } },
    'postcss.config.mjs': `export default { plugins: { '@tailwindcss/postcss': {} } };`,
    'src/app/globals.css': TAILWIND_4,
    'src/app/page.tsx': PAGE,
    'src/app/layout.tsx': `import "./globals.css";

export default function Layout({ children }: { children: React.ReactNode }) {
  return (
    <html lang="en">
      <body className="flex flex-col">{children}</body>
    </html>
  );
}
`,
  },
  'Pages Router, JavaScript, Tailwind 3.4': {
    'package.json': manifest('next', 'next build'),
    ...tailwind3Config('pages'),
    'styles/globals.css': TAILWIND_3,
    'pages/index.js': PAGE,
    'pages/_app.js': `import '../styles/globals.css';

export default function App({ Component, pageProps }) {
  return <Component {...pageProps} />;
}
`,
  },
};
