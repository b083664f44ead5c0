import { Workbench } from '../workbench';

/** A workbench that has run `program`, and its views as methods. */
export async function workbenchOf(program, files, library = '') {
  const bench = new Workbench(Date.now, () => {});
  await bench.load(typeof files === 'string' ? [{ name: 'data.rsf', content: files }] : files);
  const result = bench.run({ program, library, args: [] });
  const calling = (door) =>
    new Proxy(
      {},
      {
        get:
          (_, method) =>
          (...args) =>
            bench[door](method, args),
      },
    );
  return { result, views: calling('view'), inspector: calling('teach') };
}
