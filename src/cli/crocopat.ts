#!/usr/bin/env node
import { main } from './main';

process.exitCode = main('crocopat', ['--compat', ...process.argv.slice(2)]);
