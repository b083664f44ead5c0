import { HostError, type Host, type Sink } from '../seam/host';
import type { Diagnostic } from '../text/diagnostic';

/** Below the longest string of any engine. */
const MOST_CHARACTERS = 2 ** 28;

function decoding(take: (text: string) => void): Sink {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return { write: (bytes) => take(decoder.decode(bytes, { stream: true })) };
}

class TextSink implements Sink {
  text = '';
  private readonly sink = decoding((text) => {
    this.text += text;
  });

  write(bytes: Uint8Array): void {
    if (this.text.length + bytes.length > MOST_CHARACTERS)
      throw new HostError('it is longer than the 256 MB that run() keeps');
    this.sink.write(bytes);
  }
}

/** Keeps the output as text, and reaches the world only through the caller's functions. */
export class CollectingHost implements Host {
  readonly stdout = new TextSink();
  readonly stderr = new TextSink();
  readonly diagnostics: Diagnostic[] = [];
  readonly exec: Host['exec'];

  constructor(
    exec: ((command: string) => number) | undefined,
    private readonly appendFile: ((path: string, text: string) => void) | undefined,
  ) {
    this.exec = exec && ((command) => ({ status: exec(command) }));
  }

  open(path: string): Sink {
    const { appendFile } = this;
    if (!appendFile) throw new HostError('run() was given no appendFile');
    return decoding((text) => appendFile(path, text));
  }

  now(): number {
    return Date.now();
  }

  report(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
  }
}
