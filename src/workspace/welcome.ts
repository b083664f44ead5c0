import { createWorkspace, type Workspace } from './workspace';

export const WELCOME: Workspace = createWorkspace(
  `// Who eats whom in a river? The facts are in the data below.
// Change anything, then press Run.

// A hunter eats something; _ stands for any value.
Hunter(x) := Eats(x, _);

// Nothing eats a top hunter: & is "and", ! is "not".
Top(x) := Hunter(x) & !Eats(_, x);

// TC follows Eats through any number of steps.
LivesOn(x, food) := TC(Eats(x, food));

PRINT ["Top"] Top(x);
PRINT ["LivesOn"] LivesOn(x, food) & Top(x);
`,
  `Eats caiman  piranha
Eats caiman  heron
Eats heron   tetra
Eats heron   frog
Eats otter   piranha
Eats piranha tetra
Eats frog    mayfly
Eats tetra   mayfly
Eats mayfly  algae
`,
);
