// The meanings of keywords, operators and settings, in a line each.

type Meanings = ReadonlyMap<string, string>;

const meanings = (entries: Record<string, string>): Meanings => new Map(Object.entries(entries));

const SORTS = {
  int: 'A whole number.',
  real: 'A number with a fraction.',
  bool: 'true or false.',
  string: 'A text, in double quotes.',
};

/** Outside the bodies of items. */
export const HEADING_WORDS = meanings({
  graph: 'A start graph.',
  rule: 'Finds a pattern in a graph, and changes it.',
  type: 'Declares a type of node. Once there is one, every node needs a type.',
  types: 'A type graph with a name of its own.',
  control: 'A program that says which rule may come when.',
  set: 'Gives a setting its value.',
  abstract: 'Only its subtypes can be in a graph.',
  extends: 'It has all that these types have, and is matched where they are.',
  disabled: 'This rule is never applied. It can still be searched for.',
  injective: 'All nodes of this rule match different nodes.',
  forbidden: 'A state that this rule matches is an error state.',
  invariant: 'A state that this rule does not match is an error state.',
  condition: 'This rule changes nothing, and gives a loop to each state that it matches.',
  transformer: 'This rule is an ordinary step, even if it changes nothing.',
  priority: 'It goes before all of a lower priority. The default is 0.',
  with: "Sets one of Groove's properties.",
  in: 'A parameter that the caller must give.',
  out: 'A parameter that is passed back to the caller.',
  ...SORTS,
});

export const RULE_WORDS = meanings({
  del: 'Must be there, and is deleted. A node takes its edges with it.',
  new: 'Is created.',
  not: 'Must not be there.',
  cnew: 'Must not be there, and is created.',
  if: 'A test of values, or of whether two nodes are the same.',
  forall: 'Acts on every match at once. forall+ needs at least one.',
  exists: 'Picks one match. exists? does without if there is none.',
  merge: 'Makes one node of two: merge a into b.',
  together: 'These forbidden nodes block a match only if all are there.',
  ...SORTS,
});

export const GRAPH_WORDS = meanings({ shared: 'The same node in all start graphs that share this name.' });

export const MEMBER_WORDS = meanings({
  flag: 'A mark that a node has or lacks.',
  part: 'These edges may form no circle.',
  abstract: 'Only subtypes can have it.',
  from: 'Bounds the edges that lead to a node.',
  ...SORTS,
});

export const CONTROL_WORDS = meanings({
  alap: 'Repeats a statement as long as possible.',
  try: 'Runs a statement if it can start, and otherwise the one after else.',
  if: 'Applies a call or makes a test, and chooses by whether that succeeds.',
  else: 'Runs if what came before could not start.',
  while: 'Repeats as long as the call or test succeeds.',
  until: 'Repeats until the call or test succeeds.',
  do: 'Runs a statement once before the first while or until.',
  choice: 'Runs either statement: choice S or T.',
  or: 'Another statement to choose from.',
  any: 'Applies any rule, by priority.',
  other: 'Applies any rule that is called nowhere.',
  function: 'A procedure, which may call itself.',
  recipe: 'A procedure whose whole run is one transition, or none if it gets stuck.',
  halt: 'Is stuck.',
  out: 'The call sets this variable.',
  import: 'Lets a name from another package be used without its package.',
  package: 'The package that this program is in.',
  node: 'A variable that holds a node.',
  ...SORTS,
});

export interface OperatorEntry {
  readonly parameters: readonly string[];
  readonly meaning: string;
}

const operator = (parameters: string, meaning: string): OperatorEntry => ({
  parameters: parameters.split(' '),
  meaning,
});

export const OPERATORS: ReadonlyMap<string, OperatorEntry> = new Map([
  ['abs', operator('number', 'The number without its sign.')],
  ['min', operator('a b', 'The lesser of two values.')],
  ['max', operator('a b', 'The greater of two values.')],
  ['ite', operator('test then else', 'One of two values, by a test.')],
  ['length', operator('text', 'The number of characters.')],
  ['lookup', operator('text part', 'Where a part first stands in a text, or -1.')],
  ['substring', operator('text from to', 'The characters from one place up to another, counted from 0.')],
  ['suffix', operator('text from', 'The characters from a place on, counted from 0.')],
  ['isInt', operator('text', 'Whether a text spells an int.')],
  ['isReal', operator('text', 'Whether a text spells a real.')],
  ['isBool', operator('text', 'Whether a text spells true or false.')],
  ['toInt', operator('value', 'A real without its fraction, or the int that a text spells.')],
  ['toReal', operator('value', 'An int as a real, or the real that a text spells.')],
  ['toBool', operator('text', 'The bool that a text spells.')],
  ['toString', operator('value', 'A value as a text.')],
  ['sum', operator('value', "The sum over a quantifier's matches.")],
  ['prod', operator('value', "The product over a quantifier's matches.")],
  ['bigmin', operator('value', "The least value among a quantifier's matches.")],
  ['bigmax', operator('value', "The greatest value among a quantifier's matches.")],
  ['bigand', operator('test', "Whether a test holds for all of a quantifier's matches.")],
  ['bigor', operator('test', "Whether a test holds for one of a quantifier's matches.")],
]);

export interface SettingEntry {
  readonly meaning: string;
  readonly choices?: readonly string[];
  /** Set if its value names items of this kind. */
  readonly names?: 'graph' | 'control' | 'types' | 'rule';
}

const TRUTHS = ['true', 'false'];
const POLICIES = ['error', 'remove', 'silent', 'off'];

// prettier-ignore
export const SETTINGS: ReadonlyMap<string, SettingEntry> = new Map<string, SettingEntry>([
  ['startGraph', { meaning: 'The graphs to start from.', names: 'graph' }],
  ['controlProgram', { meaning: 'The control programs in use.', names: 'control' }],
  ['typeGraph', { meaning: 'The type graphs in use.', names: 'types' }],
  ['matchInjective', { meaning: 'Every rule is injective.', choices: TRUTHS }],
  ['checkDangling', { meaning: 'A node is deleted only with all its edges named.', choices: TRUTHS }],
  ['checkCreatorEdges', { meaning: 'New edges between matched nodes are also forbidden.', choices: TRUTHS }],
  ['rhsIsNAC', { meaning: 'All new things are also forbidden.', choices: TRUTHS }],
  ['checkIsomorphism', { meaning: 'If false, states are compared by their very nodes.', choices: TRUTHS }],
  ['algebraFamily', { meaning: 'With big, ints are unbounded.', choices: ['default', 'big'] }],
  ['typePolicy', { meaning: 'What becomes of a state that breaks its types.', choices: POLICIES }],
  ['actionPolicy', { meaning: 'What becomes of a state that breaks a constraint: RULE:POLICY.', choices: POLICIES, names: 'rule' }],
  ['deadlockPolicy', { meaning: 'With error, a stuck state is an error state.', choices: ['error', 'off'] }],
]);

/** Converted grammars have these. They mean nothing here, and are no slips. */
export const GROOVE_ONLY_SETTINGS: readonly string[] = (
  'abstractionLabels commonLabels controlLabels enableControl explorationStrategy grammarVersion grooveVersion ' +
  'loopsAsLabels prolog remark storeOutParameters subtypes transitionParameters useStoredNodeIDs valueOracle'
).split(' ');
