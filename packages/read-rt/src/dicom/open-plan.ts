import { UserError } from '@planfront/cohort';
import { computeDvh, sharedVolumeCc, volumeCc, type DoseGrid, type Shape } from '@planfront/dose';
import { outsideGridNote } from '../notes';
import { soleNamed, type Noted, type OpenPlan } from '../source';
import { readDoses } from './dose';
import type { DoseHeader, StructuresHeader } from './header';
import { readRois, shapeOf } from './structures';

/** Less than this is the rounding of a contour that runs along the grid's edge. */
const NOTABLE_OUTSIDE_PERCENT = 0.05;
/** Far beyond even the dose beside a brachytherapy source, so the scaling is damaged. */
const HIGHEST_GY = 1e5;

/** `doses` are summed. In their place, a reason why there are none. */
export async function openDicomPlan(
  { file }: StructuresHeader,
  doses: readonly DoseHeader[] | string,
): Promise<OpenPlan> {
  const rois = await readRois(file);
  const shapes = new Map<string, Noted<Shape>>();
  let dose: Promise<Noted<DoseGrid>> | undefined;
  const refuse = (why: string): UserError => new UserError('unusable-structure', `${file.name}: ${why}`);
  const frameOf = (name: string): string => soleNamed(rois, name, file.name).frame;

  const shape = (name: string): Noted<Shape> => {
    if (!shapes.has(name)) {
      const value = shapeOf(soleNamed(rois, name, file.name), rois, file.name);
      const text =
        'A structure is not drawn on some slices within it, which count as outside it. If it should be continuous, interpolate it and export again.';
      shapes.set(name, { value, notes: value.gaps ? [{ code: 'contour-gap', text, detail: name }] : [] });
    }
    return shapes.get(name)!;
  };
  const empty = (name: string): UserError =>
    refuse(`the contours of ${name} enclose nothing. Redraw it, and export again.`);

  return {
    names: rois.map(({ name }) => name),
    notes: [],
    volumeCc: (name) => ({ value: volumeCc(shape(name).value), notes: shape(name).notes }),
    overlap(name, other) {
      if (frameOf(name) !== frameOf(other))
        throw refuse(
          `${name} and ${other} are drawn in different frames of reference. Copy both to the planning CT.`,
        );
      const [a, b] = [shape(name), shape(other)];
      const whole = volumeCc(a.value);
      if (!(whole > 0)) throw empty(name);
      return {
        value: Math.min(100, (100 * sharedVolumeCc(a.value, b.value)) / whole),
        notes: [...a.notes, ...b.notes],
      };
    },
    async curve(name) {
      if (typeof doses === 'string') throw new UserError('no-dose', doses);
      const { frames, file: doseFile } = doses[0]!;
      if (frameOf(name) && frames.length && !frames.includes(frameOf(name))) {
        throw refuse(
          `${name} is in another frame of reference than ${doseFile.name}. Export the structure set that the plan was made on.`,
        );
      }
      const grid = await (dose ??= readDoses(doses));
      const result = computeDvh(shape(name).value, grid.value);
      if (!result) throw empty(name);
      const { curve, outsidePercent } = result;
      if (outsidePercent > 99)
        throw refuse(
          `${name} lies outside the dose grid of ${doseFile.name}. Enlarge the grid, and export again.`,
        );
      if (curve.doseGy.at(-1)! > HIGHEST_GY)
        throw refuse(`${doseFile.name} gives ${name} an impossible dose. Export the dose again.`);
      const notes = [...shape(name).notes, ...grid.notes];
      if (outsidePercent > NOTABLE_OUTSIDE_PERCENT)
        notes.push(outsideGridNote(name, outsidePercent, 'and is counted as getting no dose'));
      return { value: curve, notes };
    },
  };
}
