#!/usr/bin/env node
import { main } from './main';

void main('crocopat', ['--compat', ...process.argv.slice(2)]).then((status) => {
  process.exitCode = status;
});
