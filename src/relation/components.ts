/** A directed graph: the edges of vertex `v` lead to `targets[starts[v]]` up to `targets[starts[v + 1]]`. */
export interface Digraph {
  readonly starts: Int32Array;
  /** A negative target stands for a vertex without edges, and is passed over. */
  readonly targets: Int32Array;
}

export interface Components {
  readonly count: number;
  /** The component of each vertex. No edge leads to a component with a higher number. */
  readonly of: Int32Array;
  /** All vertices, component by component. */
  readonly members: Int32Array;
}

/** The strongly connected components, by Tarjan's algorithm without recursion. */
export function findComponents({ starts, targets }: Digraph): Components {
  const size = starts.length - 1;
  const of = new Int32Array(size).fill(-1);
  const members = new Int32Array(size);
  const entered = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextEdge = starts.slice(0, size);
  const path = new Int32Array(size);
  const waiting = new Int32Array(size);
  let clock = 0;
  let count = 0;
  let done = 0;
  let waitingCount = 0;

  for (let root = 0; root < size; root++) {
    if (entered[root] !== 0) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const vertex = path[depth];
      if (entered[vertex] === 0) {
        clock++;
        entered[vertex] = clock;
        lowest[vertex] = clock;
        waiting[waitingCount++] = vertex;
      }
      if (nextEdge[vertex] < starts[vertex + 1]) {
        const target = targets[nextEdge[vertex]++];
        if (target < 0) continue;
        if (entered[target] === 0) path[++depth] = target;
        else if (of[target] < 0) lowest[vertex] = Math.min(lowest[vertex], entered[target]);
        continue;
      }
      if (--depth >= 0) lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[vertex]);
      if (lowest[vertex] !== entered[vertex]) continue;
      for (let member = -1; member !== vertex;) {
        member = waiting[--waitingCount];
        members[done++] = member;
        of[member] = count;
      }
      count++;
    }
  }
  return { count, of, members };
}
