import { RESULTS } from '../../seam/catalog';
import { caller } from '../calls';
import { Workbench } from '../workbench';

/** A workbench that has run `program`, with its questions as methods. A view takes a result's key in place of its handle. */
export async function workbenchOf(program, files) {
  const workbench = new Workbench(Date.now, () => {});
  await workbench.load(typeof files === 'string' ? [{ name: 'data.rsf', content: files }] : files);
  const result = await workbench.run({
    language: 'rml',
    program: [{ name: 'main.rml', content: program }],
    args: [],
  });
  const handleOf = (relation) =>
    typeof relation === 'string' ? { catalog: RESULTS, key: relation } : relation;
  return {
    result,
    views: caller(({ method, args: [relation, ...rest] }) =>
      workbench.view({ method, args: [handleOf(relation), ...rest] }),
    ),
    inspector: caller((call) => workbench.inspect(call)),
    query: (text) => workbench.query(text),
    filterAsCode: (key, settings) => workbench.filterAsCode(handleOf(key), settings),
  };
}
