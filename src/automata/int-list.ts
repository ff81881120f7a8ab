/** A growable Int32Array. Hot loops read `items` directly, and must read it again after a push. */
export class IntList {
  // Sixteen items are the most that V8 allocates cheaply, and most automata are tiny.
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}
