import { wrap, type Remote } from 'comlink';

/** Rejects the calls that were under way when their worker was stopped. */
export class Interrupted extends Error {}

/** Rejects the calls that were under way when their worker died. */
export class WorkerDied extends Error {}

interface Listeners<Event> {
  event?(event: Event): void;
  /** The worker's state is gone. `death` is set unless it was stopped on purpose. */
  lost?(death?: WorkerDied): void;
}

/** A worker that starts on first use, and again after it is stopped or dies. Every call settles. */
export class WorkerClient<Api, Event = never> {
  private running: { worker: Worker; remote: Remote<Api> } | undefined;
  /** How to reject each call that is under way, and when it began. */
  private readonly pending = new Map<(reason: Error) => void, number>();

  constructor(
    private readonly create: () => Worker,
    private readonly listeners: Listeners<Event> = {},
  ) {}

  /** Whether a call has been under way for so long that a new worker is likely to answer sooner. */
  get stuck(): boolean {
    return [...this.pending.values()].some((since) => performance.now() - since > 1000);
  }

  call<T>(work: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.running ??= this.start();
      const { remote } = this.running;
      this.pending.set(reject, performance.now());
      void work(remote)
        .finally(() => this.pending.delete(reject))
        .then(resolve, reject);
    });
  }

  stop(): void {
    this.end(new Interrupted());
  }

  private start(): { worker: Worker; remote: Remote<Api> } {
    const worker = this.create();
    const died = (message: string): void => {
      if (this.running?.worker === worker) this.end(new WorkerDied(message));
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      died(event.message || 'its script could not be loaded');
    });
    worker.addEventListener('message', ({ data }: MessageEvent<{ event?: Event; lock?: string }>) => {
      if (data.event !== undefined && this.running?.worker === worker) this.listeners.event?.(data.event);
      if (data.lock) void navigator.locks.request(data.lock, () => died('the browser ended it'));
    });
    return { worker, remote: wrap<Api>(worker) };
  }

  private end(reason: Error): void {
    if (!this.running) return;
    this.running.worker.terminate();
    this.running = undefined;
    for (const reject of this.pending.keys()) reject(reason);
    this.pending.clear();
    this.listeners.lost?.(reason instanceof WorkerDied ? reason : undefined);
  }
}
