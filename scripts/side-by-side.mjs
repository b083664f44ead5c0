// Runs each argument as a shell command, all at once. Prints the output of each as it ends, and fails if any does.

import { exec } from 'node:child_process';

for (const command of process.argv.slice(2)) {
  exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
    process.stdout.write(stdout);
    process.stderr.write(stderr);
    if (!error) return;
    console.error(`Failed: ${command}`);
    process.exitCode = 1;
  });
}
