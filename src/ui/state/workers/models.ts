import { MODELS } from '../../../workspace/models';
import type { DataFile } from '../../../workspace/workspace';

/** A bundled model cannot be had. The message is for the person. */
export class ModelError extends Error {}

const fetched = new Map<string, string>();

export async function textOf(file: DataFile): Promise<string> {
  if ('text' in file) return file.text;
  const { model } = file;
  if (!MODELS.some(({ name }) => name === model))
    throw new ModelError(`This release of Caiman has no model called ${model}.`);
  let text = fetched.get(model);
  if (text === undefined) {
    const response = await fetch(`models/${model}.rsf`).catch(() => undefined);
    if (!response?.ok)
      throw new ModelError(`The model ${model} could not be loaded. Check the connection, and run again.`);
    text = await response.text();
    fetched.set(model, text);
  }
  return text;
}
