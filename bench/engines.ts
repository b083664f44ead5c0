// The engine alone, in a fresh Node process and in a fresh Chromium worker, so that both start cold.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { ENVIRONMENT, type Bench } from './measure';

export class Engines {
  private readonly bundle = buildSync({
    entryPoints: ['bench/engine.ts'],
    bundle: true,
    globalName: 'engine',
    write: false,
  }).outputFiles[0].text;
  private readonly script: string;

  constructor({ folder }: Bench) {
    this.script = join(folder, 'engine.cjs');
    const main = `const [program, data] = process.argv.slice(2, 4).map((path) => path && require('fs').readFileSync(path, 'utf8'));
      console.log(engine.timeEngine(program, data, process.argv[4] === 'symbolic'));`;
    writeFileSync(this.script, this.bundle + main);
  }

  command(program: string, model = '', symbolic = false): string[] {
    return [process.execPath, this.script, program, model, symbolic ? 'symbolic' : ''];
  }

  inNode(program: string, model: string | undefined): number {
    const [file, ...args] = this.command(program, model);
    return parseFloat(spawnSync(file, args, { encoding: 'utf8', env: ENVIRONMENT }).stdout);
  }

  inWorker(page: Page, program: string, model: string | undefined): Promise<number> {
    const texts = [program, model].map((path) => (path ? readFileSync(path, 'utf8') : ''));
    const source = `${this.bundle}onmessage = ({ data }) => postMessage(engine.timeEngine(...data));`;
    return page.evaluate(`new Promise((resolve, reject) => {
      const worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(source)}])));
      worker.onmessage = ({ data }) => (worker.terminate(), resolve(data));
      worker.onerror = ({ message }) => reject(new Error(message));
      setTimeout(() => worker.postMessage(${JSON.stringify(texts)}), 300);
    })`);
  }
}
