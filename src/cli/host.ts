import { closeSync, openSync } from 'node:fs';
import type { Exit, Host, Sink } from '../seam/host';
import { formatDiagnostic, type Diagnostic } from '../text/diagnostic';
import { StatusLine } from './status-line';
import { mayBeTerminal, print, printToStandardError, STDERR, tell } from './streams';
import { toHostError, writeAll } from './system';

/** A program may write one file for each class, far more than a process can keep open. */
const MOST_OPEN_FILES = 64;

/** The real streams, files and shell. */
export class ProcessHost implements Host {
  readonly stdout = this.onTerminal(print);
  readonly stderr = this.onTerminal(printToStandardError);
  readonly statusLine: StatusLine | undefined;
  private readonly sinks = new Map<string, Sink>();
  private readonly descriptors = new Map<string, number>();

  readonly exec: Host['exec'];

  constructor(
    private readonly quiet: boolean,
    hasShell: boolean,
  ) {
    this.exec = hasShell ? (command) => this.runShell(command) : undefined;
    const showsStatus = !quiet && process.env.TERM !== 'dumb' && mayBeTerminal(STDERR);
    this.statusLine = showsStatus ? new StatusLine(() => this.now()) : undefined;
  }

  private onTerminal(write: Sink['write']): Sink {
    return {
      write: (bytes) => {
        this.statusLine?.hide();
        write(bytes);
      },
    };
  }

  open(path: string): Sink {
    // Opening these by name fails when they are sockets, as they are under many callers.
    if (path === '/dev/stdout') return this.stdout;
    if (path === '/dev/stderr') return this.stderr;
    this.descriptor(path);
    let sink = this.sinks.get(path);
    if (!sink) {
      sink = { write: (bytes) => writeAll(this.descriptor(path), bytes) };
      this.sinks.set(path, sink);
    }
    return sink;
  }

  private runShell(command: string): Exit {
    // The command may move or remove the files.
    this.closeFiles();
    this.statusLine?.hide();
    // Loaded on first use: these modules would add a tenth to the start-up time.
    const { spawnSync } = process.getBuiltinModule('node:child_process');
    const { constants } = process.getBuiltinModule('node:os');
    try {
      const { status, signal, error } = spawnSync(command || ':', { shell: true, stdio: 'inherit' });
      if (error) throw error;
      return signal ? { signal: constants.signals[signal] } : { status: status ?? 0 };
    } catch (error) {
      throw toHostError(error);
    }
  }

  now(): number {
    return process.uptime() * 1000;
  }

  report(diagnostic: Diagnostic): void {
    const shown = diagnostic.severity === 'error' || (diagnostic.severity === 'warning' && !this.quiet);
    if (!shown) return;
    this.statusLine?.hide();
    tell(formatDiagnostic(diagnostic));
  }

  private descriptor(path: string): number {
    let descriptor = this.descriptors.get(path);
    if (descriptor !== undefined) return descriptor;
    if (this.descriptors.size >= MOST_OPEN_FILES) this.closeFiles();
    try {
      descriptor = openSync(path, 'a');
    } catch (error) {
      throw toHostError(error);
    }
    this.descriptors.set(path, descriptor);
    return descriptor;
  }

  private closeFiles(): void {
    for (const descriptor of this.descriptors.values()) closeSync(descriptor);
    this.descriptors.clear();
  }
}
