#!/usr/bin/env node
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { runCli } from './program';

const { version } = createRequire(import.meta.url)('rolewind/package.json') as { version: string };

// `rolewind check | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

async function readLine(): Promise<string | undefined> {
  try {
    for await (const line of createInterface({ input: process.stdin })) return line;
    return undefined;
  } finally {
    // A pipe that stays open would keep the process alive.
    process.stdin.destroy();
  }
}

process.exitCode = await runCli(process.argv.slice(2), version, {
  out: (text) => void process.stdout.write(text),
  err: (text) => void process.stderr.write(text),
  readLine,
  hasColor: process.env.FORCE_COLOR
    ? process.env.FORCE_COLOR !== '0'
    : !!process.stdout.isTTY && process.stdout.hasColors(),
});
