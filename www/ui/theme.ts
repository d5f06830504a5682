// Light and dark, and the models' colours in each.

import { type Tone, toneColour } from "#core";

const darkScreen = matchMedia("screen and (prefers-color-scheme: dark)");
export let isPrinting = false;

export const isDark = () => darkScreen.matches && !isPrinting;

const tones = new WeakMap<HTMLElement, Tone>();

/** Gives an element its model's colour, as --tone. */
export function tinted<E extends HTMLElement>(element: E, tone: Tone): E {
  if (tones.get(element) === tone) return element;
  tones.set(element, tone);
  element.style.setProperty("--tone-light", toneColour(tone, false));
  element.style.setProperty("--tone-dark", toneColour(tone, true));
  element.classList.toggle("tinted", true);
  return element;
}

/** Calls back whenever a chart or a table would need redrawing: a new colour scheme or pixel ratio, or printing. */
export function onAppearanceChange(listener: () => void): void {
  darkScreen.addEventListener("change", listener);
  for (const type of ["beforeprint", "afterprint"]) {
    addEventListener(type, () => {
      isPrinting = type === "beforeprint";
      listener();
    });
  }
  const watchRatio = () => {
    const onChange = () => {
      listener();
      watchRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { once: true });
  };
  watchRatio();
}
