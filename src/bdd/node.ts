/** A BDD, named by the index of its top node. Equal functions have equal handles. */
export type Node = number;

export const FALSE: Node = 0;
export const TRUE: Node = 1;
