#!/usr/bin/env node
import { main } from './main';

process.exitCode = main('caiman', process.argv.slice(2));
