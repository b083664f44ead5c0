import type { Diagnostic } from '../text/diagnostic';
import type { Host } from './host';

/** A host that has no shell, and drops all that is printed or written. */
export function silentHost(report: (diagnostic: Diagnostic) => void = () => {}): Host {
  const sink = { write() {}, full: true };
  return { stdout: sink, stderr: sink, open: () => sink, now: () => Date.now(), report };
}
