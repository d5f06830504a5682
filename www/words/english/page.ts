// The page as a whole: its frame, sharing, storage, progress and failures.

export const page = {
  // Starting
  oldBrowser:
    "This browser cannot run Backstop, which needs WebAssembly with SIMD. Use Chrome or Edge 110, Firefox 115, Safari 16.4, or later.",
  notLoaded: ({ detail }: { detail: string }) =>
    `Backstop could not be loaded (${detail}). Check the connection and reload the page.`,
  httpError: ({ status }: { status: number }) => `the server answered ${status}`,

  noTranslation: "The Chinese text could not be loaded. Check the connection and reload the page.",

  // The frame
  languageTag: "en",
  /** By the id of the element that shows it. */
  frame: {
    tagline: "The fair price of deposit insurance",
    starting: "Starting…",
    promise:
      "A model's fair value, not what any insurer charges. All is worked out in your browser: your data never leaves it.",
    "offline-copy": "Download Backstop as one file, for use offline",
  },
  viewsLabel: "Views",
  dropHere: "Drop your files",
  switchLosesFiles:
    "Changing the language reloads the page, and this browser is not keeping your files. Save your work first.",
  switchAnyway: "Change it anyway",
  madeBy: ({ version }: { version: string }) => `Made by backstop ${version}.`,
  views: { price: "Price", estimate: "Estimate", banks: "Banks", lab: "Lab", examples: "Examples", methods: "Methods" },
  title: ({ view }: { view: string }) => `${view} · Backstop`,
  quoted: ({ name }: { name: string }) => `“${name}”`,
  damagedLink: "Part of this link is damaged. The rest has been kept.",
  damagedFile: "Part of this scenario file is damaged. The rest has been kept.",
  dismiss: "Dismiss",

  // Sharing
  withData: "Link with data",
  withoutData: "Unless you tick this, whoever opens the link will need your files.",
  copyLink: "Copy link",
  copied: "Copied",
  share: "Share",
  print: "Print a briefing",
  saveHint: "Save the settings and the data as a scenario file",
  open: "Open a saved file",
  notCopied: "The browser would not let the link be copied. Here it is:",
  bareLink: "The link has your settings but not your data.",
  bareLinkHint: "Whoever opens it will need the same files. Tick “Link with data” to include them.",
  longLink: ({ length }: { length: number }) => `The link is ${length.toLocaleString("en")} characters long.`,
  longLinkHint: "It has not been copied yet, because mail and chat programs may cut it short. A file is safer.",
  windowLinkHint: ({ length }: { length: number }) =>
    `A link with only the answer's window has ${length.toLocaleString("en")}. It gives the same answer, with no earlier history.`,
  copyWindow: "Copy only the window",
  contents: "Contents",
  tooLongLinkHint: "It has not been copied, because browsers open no address of more than 2 MB. Send a file instead.",
  copyAnyway: "Copy it anyway",
  saveFile: "Save the scenario file",
  savePage: "Save as page",
  savePageHint: "Save Backstop and this scenario, data included, as one file that opens offline",
  pageNotSaved: "Backstop could not be fetched to make the page. Check the connection, or save the scenario file.",
  localLink: "The link points to a file on this computer.",
  localLinkHint:
    "Others cannot follow it, but they can paste it into their own copy of Backstop, with “Open a link” at the foot of the page. Or send them a saved page.",
  openLink: "Open a link",
  pasteLink: "Paste a link from any copy of Backstop.",
  link: "Link",
  openIt: "Open it",
  notALink: "That is not a link to a scenario. Paste the whole link, with the part after #.",

  // The browser's storage
  kept: "So that a reload loses nothing, this browser keeps your settings and copies of your recent files.",
  tooLarge: "Your settings are kept in this browser, but these files are too large to keep.",
  notKept: "This browser will not keep your files, so a reload would lose them. Share can save your work as a file.",
  storageFull: "This browser's storage is full.",
  forget: "Forget it",
  forgotten: "Forgotten. Nothing more is kept during this visit.",

  // Work in progress
  progress: "Progress",
  cancel: "Cancel",
  busy: ({ stage }: { stage: string }) => `${stage}…`,
  starting: "Starting",
  cancelled: "Cancelled.",
  cutShort: "Cancelled: the estimate stands, but its interval is only approximate.",
  goOn: "Go on",
  runAgain: "Run again",
  partsDone: ({ done, total, secondsLeft }: { done: number; total: number; secondsLeft: number | undefined }) => {
    if (secondsLeft === undefined) return `${done} of ${total}`;
    return `${done} of ${total}, about ${secondsLeft < 90 ? `${secondsLeft} s` : `${Math.round(secondsLeft / 60)} min`} left`;
  },

  // Failures
  brokeDown: ({ detail }: { detail: string }) =>
    `The calculation broke down (${detail}). Your inputs are intact: try again, or change them.`,
  notDownloaded: ({ detail }: { detail: string }) =>
    `Part of Backstop could not be downloaded (${detail}). Your inputs are intact: check the connection, and try again.`,
  crashed: ({ detail }: { detail: string }) => `the worker crashed: ${detail || "no reason given"}`,
  garbled: "the worker's answer could not be read",
};
