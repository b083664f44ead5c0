import { DatasetBuilder } from '../../../formats/dataset';
import { plain, Relation } from '../../../relation/relation';
import { Space } from '../../../relation/space';
import { Catalog } from '../../../seam/catalog';
import type { Program } from '../check/program';
import { readsOf, writesOf } from '../check/strata';

/** No relation can have this name. */
const CODE = 'source code';

/** An edge leads from what a rule reads to what it writes. The second relation, if any, has those that pass a `not`. */
export function dependenciesOf({ strata }: Program): Catalog {
  const data = new DatasetBuilder();
  data.list('flows into', 2);
  for (const rule of strata.flatMap(({ rules }) => rules)) {
    for (const { name, origin } of writesOf(rule)) {
      if (origin === 'converted') continue;
      if (rule.match) data.add('flows into', [CODE, name]);
      for (const { relation, test } of readsOf(rule)) {
        data.add('flows into', [relation.name, name]);
        if (test.isNegated) data.add('under not', [relation.name, name]);
      }
    }
  }
  const { universe, relations } = data.build();
  const catalog = new Catalog('dependencies', new Space(universe));
  for (const { name, lists } of relations)
    catalog.add({ key: name, group: 'variable', name }, plain(Relation.fromRows(catalog.space, lists[0])), [
      'from',
      'to',
    ]);
  return catalog;
}
