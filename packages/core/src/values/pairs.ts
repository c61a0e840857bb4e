/** A set of pairs of objects, from which the latest can be taken back. */
export class Pairs {
  // Most objects have one partner, which needs no Set.
  #first = new Map<object, object>();
  #others: Map<object, Set<object>> | undefined;
  #added: object[] = [];

  get mark(): number {
    return this.#added.length;
  }

  /** Returns whether the pair is new. */
  add(one: object, other: object): boolean {
    const first = this.#first.get(one);
    if (first === other) return false;
    if (first) {
      const others = (this.#others ??= new Map()).get(one) ?? new Set<object>();
      if (others.has(other)) return false;
      this.#others.set(one, others.add(other));
    } else {
      this.#first.set(one, other);
    }
    this.#added.push(other, one);
    return true;
  }

  revertTo(mark: number): void {
    while (this.#added.length > mark) {
      const one = this.#added.pop()!;
      const other = this.#added.pop()!;
      if (this.#first.get(one) === other) this.#first.delete(one);
      else this.#others?.get(one)?.delete(other);
    }
  }
}
