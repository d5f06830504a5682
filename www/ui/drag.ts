// Whether a slider is being dragged, and the work that waits until it rests.

const PAUSE_MS = 150;

let moves = 0;
let pause: number | undefined;
const waiting = new Set<() => void>();

/** One move alone, such as a click or a key, is no drag. */
export const isDragging = () => moves > 1;

export function noteMove(): void {
  moves++;
  clearTimeout(pause);
  pause = setTimeout(rest, PAUSE_MS);
}

/** The slider has been let go, or is being held still. */
export function rest(): void {
  moves = 0;
  for (const work of waiting) {
    waiting.delete(work);
    work();
  }
}

/** Does the work once at the next rest, however often it is asked for. */
export function atRest(work: () => void): void {
  waiting.add(work);
}
