// The views, their forms and their charts.

import type { Task, Topic } from "#core";

export const views = {
  // Forms
  inputs: "Inputs",
  slider: ({ label }: { label: string }) => `${label} slider`,
  explain: ({ label }: { label: string }) => `Explain ${label}`,
  typically: ({ typical }: { typical: string }) => ` Typically ${typical}.`,
  classesOfDebt: "Classes of debt, runs and costs",
  usualClasses: "All debt ranks equally and is insured. No run, and no cost of closing.",
  conventions: "Conventions",
  usualConventions: "252 trading days a year, and no dividends.",
  labelled: ({ label, value }: { label: string; value: string }) => `${label}: ${value}`,
  list: ({ items }: { items: string[] }) => items.join("; "),
  treatment: "Treatment of the data",
  debtClasses: { senior: "Senior", deposits: "Deposits", subordinated: "Subordinated" },
  debtShare: ({ name, percent }: { name: string; percent: number }) => `${name} ${percent}%`,

  // Answers
  secondOpinion: "For comparison",
  noReliableFigure: "(no reliable figure)",
  compare: "Compare",
  download: "Download",
  beforeBaseline: "Baseline: ",
  doubtfulInBrief: "Doubtful",
  premium: "Premium",
  defaultProbability: "Default probability",
  beforeExact: "Computed as ",
  exactly: ({ value }: { value: string }) => `Computed as ${value}`,
  showWorking: "Show the working",
  bp: "bp",
  bpInFull: "basis points: hundredths of a percent",
  whatFiguresMean: "What do these figures mean?",
  sharedHeadings: ({ headings }: { headings: string[] }) => headings.join("; "),
  warning: "Warning",
  note: "Note",
  noData:
    "There is no data. Give files of prices or market values, or choose a simulated example. If you followed a link, it holds only settings: ask its sender for the files, or for a link with data.",
  goToField: "Go to the field",
  earlierMethod: "This work uses an earlier method, as when it was saved.",
  printedLikelihood:
    "This work used the likelihood as printed, so it opens under the published estimator, an earlier method.",
  useCurrentMethod: "Use the current method",
  removeNoise: "Estimate and remove the noise",
  chooseDate: "Choose another date",

  // The questions beneath an answer, in order
  topics: {
    banks: "What is each bank's premium?",
    trust: "How far can I trust it?",
    change: "Why did the premium change?",
    forecasts: "Which model forecast better?",
    shock: "What if share prices fall, or volatility rises?",
    capital: "How much capital is needed?",
    bill: "Who pays, and who is subsidised?",
    inputs: "How does it move with the inputs?",
    losses: "Who loses if the bank fails?",
    time: "What else moved through time?",
    others: "What do other methods say?",
    patterns: "Does a bank's size matter?",
    coverage: "Do the intervals hold the truth?",
    figures: "What are the figures behind it?",
  },
  topicsOf: {
    fit: { inputs: "What does forbearance cost?" },
    simulate: { others: "How far off is each estimator?", figures: "How are the errors spread?" },
    sector: { banks: "Which banks matter most?", others: "What do other measures say?" },
    fund: { banks: "Which banks drive the loss?", inputs: "How bad can it get?" },
  } as Partial<Record<Task, Partial<Record<Topic, string>>>>,

  testingForecasts: "Testing the forecasts",
  chartOf: "The chart shows",
  charts: { premium: "Premium", default: "Default probability", distance: "Distance to default" } as Record<
    string,
    string
  >,
  readDay: "Read off a day",
  period: "Period",

  // Tables
  allTables: "All tables, as a workbook",
  workbookNotSaved: "The workbook could not be made. Check the connection and try again, or save each table as CSV.",
  key: "Key",
  show: "Show",
  hide: "Hide",
  previous: "Previous",
  next: "Next",
  rows: ({ first, last, total }: { first: number; last: number; total: number }) =>
    `Rows ${first} to ${last} of ${total.toLocaleString("en")}`,

  // Charts
  table: "Table",
  forJournal: "For a journal: grey, one column",
  itsCaption: "Its caption, as text",
  chart: ({ title }: { title: string }) => `Chart: ${title}. The arrow keys read its values.`,
  basisPoints: ({ amount }: { amount: string }) => `${amount} bp`,
  range: ({ low, high }: { low: string; high: string }) => `${low} to ${high}`,

  // Price
  merton: "Merton (Black-Scholes)",
  assumptions: "Assumptions",
  inGreek: "Enter it as ω, α, β and γ",
  inPlainTerms: "Enter it as volatility, persistence and asymmetry",
  steps: {
    fromEquity: {
      title: "Start from equity",
      point:
        "Nobody observes a bank's assets, but its shares have a price. You start here with the same bank, given by its equity and the volatility of that: two equations recover the assets.",
    },
    varying: {
      title: "Let volatility vary",
      point:
        "Under GARCH a fall in assets raises their volatility, which then fades slowly. The long-run volatility is the same as before, so compare the two premiums.",
    },
    ownData: {
      title: "Use your own data",
      point:
        "Give a year of a bank's daily share prices or market values, as a CSV file or a workbook. Its total liabilities and number of shares can be typed, or come in another file. Until then, this view shows a simulated bank.",
    },
    chooseFiles: "Choose your files",
    firms: "Price a table of firms",
    textbook: "Try the textbook exercise",
  },
  sweep: "Sweep an input",
  startsFromExample: "The page opens with an example bank. ",
  giveOwnFiles: "Give a real bank's files",
  giveTable: "Give a table with a row for each firm, and the two equations are solved for every row.",
  firmsIntro: "The table's columns are firm, equity, equity_volatility, debt and rate.",
  chooseTable: "Choose a table",
  oneBank: "Back to one bank",
  eachFirm: "What are each firm's figures?",
  pin: "Pin as a baseline",
  unpin: "Unpin the baseline",

  // Estimate
  theBank: "The bank",
  method: "Method",
  fromYourFiles: "Debt, shares and rates, as far as the data gives them.",
  usualMethod: "GARCH, beside Black-Scholes.",
  withHindsight: "Show it with hindsight",
  asKnown: "Show it as known on each day",
  workingOutHistory: "Working out the history",
  historyStage: ({ stage }: { stage: string }) => `Months of history: ${stage}`,
  historyCutShort: "The history was cancelled. The answer stands.",
  everyDay: "Every day of the history, as CSV",
  pickDate: "Choose a day to see why it has changed since",
  fittingEarlierDay: "Fitting the earlier day",
  methodDetails: "Details of the method",
  explore: "Explore this fit in Price",
  doubtfulFit: "These parameters come from a doubtful fit, so their premium cannot be relied on either.",

  // Banks
  tasks: {
    panel: { label: "Panel", purpose: "Premiums by bank and year." },
    sector: {
      label: "Sector",
      purpose: "Prices each bank alone and all together, to find what each adds to systemic risk.",
    },
    fund: {
      label: "Fund",
      purpose:
        "Finds the fund that would cover a bad year of failures, by the first model that is ticked. Banks with no shares can come as a table of bank, insured deposits, default probability and loss given default.",
    },
  },
  theFund: "The fund",
  theFits: "The fits",
  theSector: "The sector",
  otherMeasures: "Indices and means",
  banksAndDates: "Banks and dates",
  simulation: "The simulation",
  chooseCell: "Choose a cell to open its fit.",
  longForm: "In long form, for regressions",
  dictionary: "Its data dictionary",
  everyRow: "Every row, as CSV",

  // Lab
  labIntro: "Simulated banks have known answers, so they show how far an estimator can be trusted. Start from:",
  theStudy: "The study",
  theTrueBank: "The true bank",

  // Examples and Methods
  gallery: "Each example makes one point.",
  published: "Published figures beside ours",
  replicationsTitle: "Replications",
  replicationColumns: { figure: "Figure", printed: "Printed", ours: "Backstop", gap: "Gap" },
  replications: {
    ccb: "Yuan et al.: China Construction Bank 2008, premium, bp",
    ccbSenior: "The same, with 10% senior debt",
    ccbBoth: "The same, with 5% senior and 5% subordinated",
    ccbDefault: "The same bank's default probability, %",
    pingAn: "Yuan et al.: Ping An Bank 2008, premium, bp",
    pingAnSenior: "The same, with 20% senior debt",
    citicorp1981: "Duan and Simonato: Citicorp 1981, premium, bp",
    citicorp1989: "Duan and Simonato: Citicorp 1989, premium, bp",
    fOptions: "R's fOptions: a Heston-Nandi put",
    matlab: "MATLAB's mertonmodel: asset volatility, %",
  },
  replicationsNote:
    "Worked out in your browser just now. Yuan, Liu and Liu print β to two digits and no rate, so those two inputs were " +
    "fitted to each bank's 21 premiums; the default probability was not part of that fit. Duan and Simonato allow for " +
    "dividends that they do not print. Liu, Li and Yuan's GARCH premiums need their data, and do not reproduce to the digit.",
  examples: {
    put: {
      title: "Merton's put",
      point:
        "Deposit insurance is a put option on the bank's assets. Two things set its price: how thin the bank's capital is, and how much its assets move. Change either, and watch the premium.",
    },
    textbook: {
      title: "The textbook exercise",
      point:
        "The exercise starts with equity of 3, whose volatility is 80%. Debt of 10 is due in a year, and the interest rate is 5%. Two equations recover the assets and their volatility, which nobody observes. Choose “Show the working” to follow them.",
    },
    forbearance: {
      title: "What forbearance costs",
      point:
        "A patient regulator seems to save money while assets are held fixed. But shareholders pay for that patience, so the same share price hides a weaker bank.",
    },
    seniority: {
      title: "Why seniority matters",
      point:
        "Subordinated debt takes losses before depositors do. Moving a tenth of the debt from below deposits to above them multiplies the premium.",
    },
    crisis: {
      title: "Crisis against calm",
      point:
        "This simulated bank is in a crisis. Choose “Simulated calm” for the same shocks at a third of the size, and watch the premium fall by far more than two thirds.",
    },
    tails: {
      title: "Fat tails",
      point:
        "For a sound bank only the far tail matters. With the same variance, GARCH finds that tail many times heavier than Black-Scholes does.",
    },
    rates: {
      title: "Interest-rate risk",
      point:
        "A bank that lends long and borrows short can fail with no bad loans. Move the elasticity towards zero: the premium falls until assets and debt respond to rates alike over the term.",
    },
    sector: {
      title: "A sector",
      point:
        "Insuring all banks together costs far less than insuring each alone, and jumps when a crisis moves them as one. A bank's systemic premium is what it adds.",
    },
    fund: {
      title: "How large a fund",
      point:
        "Premiums pay for an average year, but a fund must last through a bad one. Set the correlation to zero: the expected loss stays, and the fund falls, because banks no longer fail together.",
    },
    coverage: {
      title: "When an interval fails",
      point:
        "These banks have fat tails, as real ones do, and the fit takes them as normal. Set Tails to Fat, and the interval recovers.",
    },
    trust: {
      title: "How far to trust a fit",
      point:
        "Simulated banks have known premiums. Fit a hundred of them, and see how wide of the mark a year of data can be.",
    },
  },
};
