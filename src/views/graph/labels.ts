import { nodeLabelOf } from '../../formats/annotations';
import type { Dataset } from '../../formats/dataset';
import { shortNames, withoutDot } from '../../text/short-names';
import type { Box, Unit } from './grouping';
import type { PictureBox } from './picture';

/**
 * Gives each unit the label that the data has for it, or else the shortest name that tells it from the others.
 * Boxes that hold none of the units are dropped.
 */
export function labelled(
  units: readonly Unit[],
  boxes: readonly Box[],
  dataset: Dataset,
): { units: (Unit & PictureBox)[]; boxes: PictureBox[] } {
  const used = new Set<number>();
  for (const unit of units) for (let { box } = unit; box !== undefined; box = boxes[box].box) used.add(box);
  const kept = [...used].sort((a, b) => a - b);
  const places = new Map<number | undefined, number>(kept.map((old, place) => [old, place]));

  const labels = shortNames(units.map(({ name }) => name));
  return {
    units: units.map((unit, i) => ({
      ...unit,
      label: nodeLabelOf(dataset, unit.name) ?? labels[i],
      box: places.get(unit.box),
    })),
    boxes: kept.map((old) => {
      const { name, box } = boxes[old];
      const outer = box === undefined ? '' : boxes[box].name;
      const label = name.startsWith(outer) ? name.slice(outer.length).replace(/^([/\\.]|::)(?=.)/, '') : name;
      return { name, label: nodeLabelOf(dataset, name) ?? withoutDot(label), box: places.get(box) };
    }),
  };
}
