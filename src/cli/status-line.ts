import { describeMemory, LONG_RUN_MS, type Activity } from '../language/activity';
import type { Run, Watcher } from '../language/engine';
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
    return {
      pulse: () => {
        const activity = this.now() >= this.nextAt && run.activity();
        if (activity && isTerminal(STDERR)) this.draw(activity);
        else if (activity) this.hide();
      },
    };
  }

  /** To be called before anything else may reach the terminal. */
  hide(): void {
    if (this.isShown) tell(ERASE_FROM_CURSOR);
    this.isShown = false;
    this.nextAt = this.now() + LONG_RUN_MS;
  }

  private draw(activity: Activity): void {
    const seconds = Math.round((this.now() - this.startedAt) / 1000);
    const text = `${seconds} s, ${describeMemory(activity)}, ${activity.file}:${activity.line}: ${activity.statement}`;
    const line = STOP_WRAPPING + withoutControls(text) + RESUME_WRAPPING;
    tell(MAKE_ROOM + SAVE_CURSOR + ERASE_FROM_CURSOR + TO_NEXT_LINE + line + RESTORE_CURSOR);
    this.isShown = true;
    this.nextAt = this.now() + REFRESH_MS;
  }
}
