/** How many of the leading items satisfy `isBefore`, which holds for a prefix of them. */
export function countBefore<Item>(
  items: ArrayLike<Item>,
  isBefore: (item: Item, index: number) => boolean,
): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle] as Item, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
