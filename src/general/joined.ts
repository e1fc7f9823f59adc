/** Well below what a call can take. */
const MAX_ARGUMENTS = 10_000;

/** Like `flat`, which copies each item by itself and so is slow for long lists. */
export function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  let all: Item[] = [];
  for (let at = 0; at < lists.length; at += MAX_ARGUMENTS) {
    all = all.concat(...lists.slice(at, at + MAX_ARGUMENTS));
  }
  return all;
}
