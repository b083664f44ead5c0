import type { Store } from '../bdd/store';
import type { Statement } from '../languages/rml/check/program';
import type { Observer } from '../languages/rml/run/interpreter';
import { activityOf, describeMemory, LONG_RUN_MS } from '../language/activity';
import { withoutControls } from '../text/diagnostic';
import { tell } from './streams';

const REFRESH_MS = 500;
/** Reading the clock costs as much as a tiny statement. */
const STEPS_PER_CLOCK_READING = 64;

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

  follow(store: Store): Observer {
    let current: Statement | undefined;
    let steps = 0;
    const pulse = (): void => {
      if (current && this.now() >= this.nextAt) this.draw(current, store);
    };
    return {
      pulse,
      starting(statement) {
        current = statement;
        if (++steps % STEPS_PER_CLOCK_READING === 0) pulse();
      },
    };
  }

  /** To be called before anything else may reach the terminal. */
  hide(): void {
    if (this.isShown) tell(ERASE_FROM_CURSOR);
    this.isShown = false;
    this.nextAt = this.now() + LONG_RUN_MS;
  }

  private draw(statement: Statement, store: Store): void {
    const activity = activityOf(statement, store);
    const seconds = Math.round((this.now() - this.startedAt) / 1000);
    const text = `${seconds} s, ${describeMemory(activity)}, ${activity.file}:${activity.line}: ${activity.statement}`;
    const line = STOP_WRAPPING + withoutControls(text) + RESUME_WRAPPING;
    tell(MAKE_ROOM + SAVE_CURSOR + ERASE_FROM_CURSOR + TO_NEXT_LINE + line + RESTORE_CURSOR);
    this.isShown = true;
    this.nextAt = this.now() + REFRESH_MS;
  }
}
