// Whether an element is in the window, found without making the browser lay the page out.

const inSight = new WeakSet<Element>();
const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) inSight[isIntersecting ? "add" : "delete"](target);
});

export const watchSight = (element: Element) => observer.observe(element);

/** As of the last frame, for an element that is watched. */
export const isInSight = (element: Element) => inSight.has(element);
