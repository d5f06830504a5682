// Where the user was in a view, which a browser forgets once the view leaves the document.

/** Returns the way back to it. */
export function notePlace(view: HTMLElement): () => void {
  const boxes = [...view.querySelectorAll(".scroll, .inputs")].map(
    (box) => [box, box.scrollLeft, box.scrollTop] as const,
  );
  const [height, focused] = [scrollY, document.activeElement];
  return () => {
    for (const [box, left, top] of boxes) box.scrollTo(left, top);
    if (focused instanceof HTMLElement && view.contains(focused)) focused.focus({ preventScroll: true });
    // After Back the browser restores a height of its own, noted when the next view had already shortened the page.
    requestAnimationFrame(() => scrollTo(0, height));
  };
}
