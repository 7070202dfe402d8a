/** The cheapest way between each node and any seed. */
export interface Flood {
  readonly costs: Float64Array;
  /** The next node toward the seed, or -1 at one. */
  readonly via: Int32Array;
}

export type Seed = readonly [node: number, cost: number];

/** A binary heap of nodes, least cost first. */
class Queue {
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

/** One-way links between numbered nodes. Each node's list alternates the other node and the cost. */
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

  /** Dijkstra's search. A way may start or end on a `shut` node, but not pass through one. */
  flood(way: 'from' | 'to', seeds: readonly Seed[], shut: ReadonlySet<number>): Flood {
    const links = way === 'from' ? this.#leaving : this.#arriving;
    const costs = new Float64Array(links.length).fill(Infinity);
    const via = new Int32Array(links.length).fill(-1);
    const done = new Uint8Array(links.length);
    const queue = new Queue();
    const reach = (node: number, cost: number, by: number): void => {
      if (cost >= costs[node]!) return;
      costs[node] = cost;
      via[node] = by;
      queue.push(node, cost);
    };
    for (const node of shut) done[node] = 1;
    for (const [node, cost] of seeds) reach(node, cost, -1);
    for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
      if (done[node]) continue;
      done[node] = 1;
      const list = links[node]!;
      for (let i = 0; i < list.length; i += 2) reach(list[i]!, costs[node]! + list[i + 1]!, node);
    }
    return { costs, via };
  }
}
