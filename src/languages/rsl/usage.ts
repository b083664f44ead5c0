import type { Usage } from '../../seam/usage';

export const usage: Usage = {
  purpose: 'Rules over source code',
  inMessages: 'RSL',
  noun: 'program',
  optionsTitle: 'Analyse code with RSL',
  options: [
    {
      name: 'source',
      key: 'sources',
      value: 'PATH',
      takes: 'list',
      help: 'a file or folder of code for the patterns; may be repeated',
    },
    {
      name: 'transcript',
      key: 'transcript',
      value: 'NAME',
      help: 'the transcript to run and print; the first by default',
      whyNoLink: 'The playground runs the first transcript. Put that one first, and leave out --transcript.',
    },
  ],
  refuseArgument: (argument) =>
    `RSL takes no arguments, and is given ${argument}. Name code with --source, and data with --data.`,
  programForCode: `-- Every call: what is called, and where. Put the cursor in the pattern to see its matches.
transcript calls;
rel call: [tree, node];
begin
  match(%expr, .f(..args)%) -> call(.f, %expr, .f(..args)%);
end;
`,
};
