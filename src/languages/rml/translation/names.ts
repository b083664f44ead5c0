/** `wanted`, with a number if `taken` has it in any case, as SQL would. It joins `taken`. */
export function takeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number++)
    name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${number}`;
  taken.add(name.toLowerCase());
  return name;
}
