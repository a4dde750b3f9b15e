/** A binary heap of whole numbers by priority. An item may be in it more than once. */
export class MinHeap {
  private readonly items: number[] = [];
  private readonly priorities: number[] = [];
  size = 0;

  push(item: number, priority: number): void {
    let place = this.size++;
    while (place > 0 && this.priorities[(place - 1) >> 1] > priority) {
      this.copy((place - 1) >> 1, place);
      place = (place - 1) >> 1;
    }
    this.items[place] = item;
    this.priorities[place] = priority;
  }

  pop(): number {
    const { priorities } = this;
    const first = this.items[0];
    const last = --this.size;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && priorities[child + 1] < priorities[child]) child++;
      if (priorities[child] >= priorities[last]) break;
      this.copy(child, place);
      place = child;
    }
    this.copy(last, place);
    return first;
  }

  private copy(from: number, to: number): void {
    this.items[to] = this.items[from];
    this.priorities[to] = this.priorities[from];
  }
}
