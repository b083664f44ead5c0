import type { Simulator } from '../../language/simulator';
import { caller } from '../../session/calls';
import { joinArguments } from '../../workspace/arguments';
import { ask } from '../engine/questions';
import { Interrupted } from '../engine/worker-client';
import { run } from '../running/runner';
import { messageOf, notify } from '../state/notices';
import { changeView, useWorkspace } from '../state/workspace';
import { keepKeyboardFocus } from './focus';

export const simulator = caller<Simulator>((call) => ask((workbench) => workbench.simulate(call)));

/** Shows the first state among these values in the simulator, at the end of a shortest path. */
export async function openState(values: readonly string[]): Promise<void> {
  keepKeyboardFocus();
  try {
    const moves = await simulator.pathTo(values);
    changeView({ tab: 'simulate', path: { moves, step: moves.length } });
  } catch (error) {
    if (!(error instanceof Interrupted)) notify({ topic: 'engine', tone: 'info', text: messageOf(error) });
  }
}

export function runWith(args: readonly string[]): void {
  useWorkspace.setState({ args: joinArguments(args) });
  void run();
}
