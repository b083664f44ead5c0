import type { Simulator } from '../../../seam/simulator';
import { caller } from '../../../session/calls';
import { joinArguments } from '../../../workspace/arguments';
import { messageOf, notify } from '../../foundations/notices';
import { Interrupted } from '../../foundations/worker-client';
import { changeView, useWorkspace } from '../stores/workspace';
import { ask } from '../workers/questions';
import { keepKeyboardFocus } from './keyboard-focus';
import { run } from './runner';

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
