// Fresh apps outside the checkout, so that nothing resolves from our own node_modules.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test } from '@playwright/test';

export const TARBALL = resolve('node_modules/.cache/pack/rolewind.tgz');

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The versions that this repo is tested with. */
export const ours = (...names: string[]) => Object.fromEntries(names.map((name) => [name, devDependencies[name]]));

// `npm run` puts this repo's settings and binaries in the environment; a user's shell has neither.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|FORCE_COLOR|JEST_)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(':')
    .filter((dir) => !dir.endsWith('node_modules/.bin'))
    .join(':'),
  NEXT_TELEMETRY_DISABLED: '1',
};

export function attempt(cwd: string, command: string) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return { status, stdout, output: stdout + stderr };
}

export function run(cwd: string, command: string) {
  const { status, stdout, output } = attempt(cwd, command);
  if (status !== 0) throw new Error(`${command} exited with ${status}:\n${output}`);
  return stdout;
}

/** Starts a Node server, and gives the first loopback address that it prints. Disposing of it stops it and its children. */
export async function start(cwd: string, args: string[]) {
  const child = spawn(process.execPath, args, { cwd, env: { ...env, NO_COLOR: '1' }, detached: true });
  let output = '';
  const url = await new Promise<string>((found, failed) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec((output += text));
      if (address) found(address[0]);
    });
    child.on('exit', () => failed(new Error(`${args.join(' ')} stopped:\n${output}`)));
  });
  return { url, [Symbol.asyncDispose]: async () => void process.kill(-child.pid!, 'SIGKILL') };
}

export function write(app: string, files: Record<string, string | object>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  }
}

/** Which of three languages the scripts in a folder of a Next.js build have. */
export function packsIn(app: string, folder: 'static' | 'server') {
  const root = join(app, '.next', folder);
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'));
  const scripts = files.map((name) => readFileSync(join(root, name), 'utf8')).join('');
  const marks = { de: 'Zum Inhalt springen', fr: 'Aller au contenu', nl: 'Naar de inhoud' };
  return Object.keys(marks).filter((name) => scripts.includes(marks[name]));
}

/** A temporary folder, removed after this group of tests. Call it where tests are declared. */
export function tempApp(from?: string) {
  const app = { path: '', env };
  test.beforeAll(() => {
    app.path = mkdtempSync(join(tmpdir(), 'rolewind-app-'));
    if (from)
      cpSync(from, app.path, { recursive: true, filter: (path) => !/\/(node_modules|dist|\.next)$/.test(path) });
  });
  test.afterAll(() => rmSync(app.path, { recursive: true, force: true }));
  return app;
}

export function install(
  app: string,
  dependencies: Record<string, string | undefined> = {},
  command = 'npm install --prefer-offline',
) {
  test.setTimeout(600_000);
  const manifest = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) delete manifest.devDependencies?.[name];
  write(app, {
    'package.json': {
      ...manifest,
      dependencies: { ...manifest.dependencies, rolewind: `file:${TARBALL}`, ...dependencies },
    },
  });
  run(app, command);
}
