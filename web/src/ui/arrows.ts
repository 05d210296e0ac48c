/** The way that each arrow key moves in a grid. */
export const ARROWS: Partial<Record<string, { right: number; down: number }>> = {
  ArrowLeft: { right: -1, down: 0 },
  ArrowRight: { right: 1, down: 0 },
  ArrowUp: { right: 0, down: -1 },
  ArrowDown: { right: 0, down: 1 },
};

/** The nearest index that a run of `length` has. */
export function within(index: number, length: number): number {
  return Math.max(0, Math.min(length - 1, index));
}
