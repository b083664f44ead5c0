import { describeMemory, LONG_RUN_MS } from '../seam/activity';
import type { Run, Watcher } from '../seam/engine';
import { withoutControls } from '../text/diagnostic';
import { isTerminal, STDERR, tell } from './streams';

const REFRESH_MS = 500;

// The line is drawn below the cursor, which stays where it is, so that output which ends mid-line is not disturbed.
const MAKE_ROOM = '\x1bD\x1bM';
const SAVE_CURSOR = '\x1b7';
const RESTORE_CURSOR = '\x1b8';
const TO_NEXT_LINE = '\x1bE';
const ERASE_FROM_CURSOR = '\x1b[J';
const STOP_WRAPPING = '\x1b[?7l';
const RESUME_WRAPPING = '\x1b[?7h';

/** On a terminal, says what a run is doing once it has been silent for a while. */
export class StatusLine {
  private readonly startedAt: number;
  private nextAt: number;
  private isShown = false;

  constructor(private readonly now: () => number) {
    this.startedAt = now();
    this.nextAt = this.startedAt + LONG_RUN_MS;
  }

  follow(run: Run): Watcher {
    const describe = (): string | undefined => {
      const activity = run.activity();
      if (!activity) return undefined;
      const place = activity.isSearching ? '' : `${activity.file}:${activity.line}: `;
      return `${describeMemory(activity)}, ${place}${activity.statement}`;
    };
    return { pulse: () => this.show(describe) };
  }

  /** Draws the line, if that is due. */
  private show(describe: () => string | undefined): void {
    const description = this.now() >= this.nextAt && describe();
    if (description && isTerminal(STDERR)) this.draw(description);
    else if (description) this.hide();
  }

  /** To be called before anything else may reach the terminal. */
  hide(): void {
    if (this.isShown) tell(ERASE_FROM_CURSOR);
    this.isShown = false;
    this.nextAt = this.now() + LONG_RUN_MS;
  }

  private draw(description: string): void {
    const seconds = Math.round((this.now() - this.startedAt) / 1000);
    const text = `${seconds} s, ${description}`;
    const line = STOP_WRAPPING + withoutControls(text) + RESUME_WRAPPING;
    tell(MAKE_ROOM + SAVE_CURSOR + ERASE_FROM_CURSOR + TO_NEXT_LINE + line + RESTORE_CURSOR);
    this.isShown = true;
    this.nextAt = this.now() + REFRESH_MS;
  }
}
