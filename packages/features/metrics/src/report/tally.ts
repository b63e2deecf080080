// Ways of summing up a stream whose memory does not grow with it.

const MOST_KEYS = 5000;

/** Rows by key. Past a few thousand keys, the half with the least `weight` is dropped. */
export class Tally<Row> {
  readonly #rows = new Map<string, Row>();
  readonly #weight: (row: Row) => number;

  constructor(weight: (row: Row) => number) {
    this.#weight = weight;
  }

  row(key: string, blank: () => Row): Row {
    const known = this.#rows.get(key);
    if (known) return known;
    if (this.#rows.size >= MOST_KEYS)
      for (const [light] of this.#sorted().slice(MOST_KEYS / 2)) this.#rows.delete(light);
    const row = blank();
    this.#rows.set(key, row);
    return row;
  }

  find(key: string): Row | undefined {
    return this.#rows.get(key);
  }

  /** Heaviest first. */
  top(count: number): Row[] {
    return this.#sorted()
      .slice(0, count)
      .map(([, row]) => row);
  }

  #sorted(): [string, Row][] {
    return [...this.#rows].sort(([, a], [, b]) => this.#weight(b) - this.#weight(a));
  }
}

/** Times, counted by their first two digits, which is as exact as anyone reads them. */
export class Times {
  readonly #counts = new Map<number, number>();
  #total = 0;

  add(milliseconds: number): void {
    if (!(milliseconds >= 0)) return;
    const unit = 10 ** Math.max(0, Math.floor(Math.log10(milliseconds)) - 1);
    const rounded = Math.round(milliseconds / unit) * unit;
    this.#counts.set(rounded, (this.#counts.get(rounded) ?? 0) + 1);
    this.#total++;
  }

  /** The time that this share of them did not exceed. */
  quantile(share: number): number | null {
    let seen = 0;
    for (const [time, count] of [...this.#counts].sort(([a], [b]) => a - b)) {
      seen += count;
      if (seen >= share * this.#total) return time;
    }
    return null;
  }
}

/** The last few of a stream, newest first. */
export class Latest<Item> {
  #items: Item[] = [];
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  add(item: Item): void {
    if (this.#items.push(item) >= this.#size * 2) this.#items = this.#items.slice(-this.#size);
  }

  get items(): Item[] {
    return this.#items.slice(-this.#size).reverse();
  }
}
