/** The cheapest path between each node and its nearest source. */
export interface ShortestPaths {
  readonly costs: Float64Array;
  /** The next node toward the source, or -1 at a source. */
  readonly via: Int32Array;
}

export type PathSource = readonly [node: number, cost: number];

/** A binary heap of nodes, least cost first. */
class MinHeap {
  readonly #nodes: number[] = [];
  readonly #costs: number[] = [];

  push(node: number, cost: number): void {
    let at = this.#nodes.length;
    for (; at > 0 && this.#costs[(at - 1) >> 1]! > cost; at = (at - 1) >> 1) this.#move((at - 1) >> 1, at);
    this.#nodes[at] = node;
    this.#costs[at] = cost;
  }

  pop(): number | undefined {
    const costs = this.#costs;
    const first = this.#nodes[0];
    const last = costs.length - 1;
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && costs[child + 1]! < costs[child]!) child++;
      if (costs[child]! >= costs[last]!) break;
      this.#move(child, at);
      at = child;
    }
    if (last >= 0) this.#move(last, at);
    this.#nodes.pop();
    costs.pop();
    return first;
  }

  #move(from: number, to: number): void {
    this.#nodes[to] = this.#nodes[from]!;
    this.#costs[to] = this.#costs[from]!;
  }
}

/** A directed graph as adjacency lists. Each list alternates the other node and the cost. */
export class Graph {
  readonly #leaving: number[][];
  readonly #arriving: number[][];

  constructor(nodes: number) {
    this.#leaving = Array.from({ length: nodes }, () => []);
    this.#arriving = Array.from({ length: nodes }, () => []);
  }

  link(from: number, to: number, cost: number): void {
    this.#leaving[from]!.push(to, cost);
    this.#arriving[to]!.push(from, cost);
  }

  /** Dijkstra's algorithm from many sources. A path may start or end on a `shut` node, but not pass through one. */
  shortestPaths(
    direction: 'from' | 'to',
    sources: readonly PathSource[],
    shut: ReadonlySet<number>,
  ): ShortestPaths {
    const links = direction === 'from' ? this.#leaving : this.#arriving;
    const costs = new Float64Array(links.length).fill(Infinity);
    const via = new Int32Array(links.length).fill(-1);
    const done = new Uint8Array(links.length);
    const queue = new MinHeap();
    const reach = (node: number, cost: number, by: number): void => {
      if (cost >= costs[node]!) return;
      costs[node] = cost;
      via[node] = by;
      queue.push(node, cost);
    };
    for (const node of shut) done[node] = 1;
    for (const [node, cost] of sources) reach(node, cost, -1);
    for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
      if (done[node]) continue;
      done[node] = 1;
      const list = links[node]!;
      for (let i = 0; i < list.length; i += 2) reach(list[i]!, costs[node]! + list[i + 1]!, node);
    }
    return { costs, via };
  }
}
