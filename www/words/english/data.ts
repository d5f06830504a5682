// The user's files, and the other data that a view can show.

export const data = {
  // Giving files
  chooseFiles: "Choose files",
  dropHint: "or drop or paste them anywhere: prices or market values, balance sheets, rates",
  template: "Download a template",
  pasted: "Pasted cells",
  emptyFolder: "That folder has no data files. Backstop looks for CSV, workbooks, JSON, Stata, Parquet and archives.",
  crowdedFolder: ({ most }: { most: number }) =>
    `That folder has more than ${most.toLocaleString("en")} data files. Drop only those that you need.`,
  folderUnread: "That folder could not be read. Choose its files instead.",

  // Reading them
  reading: "Reading",
  joining: "Joining the files",
  openedFile: "The opened data",
  unreadable: ({ names, reason }: { names: string[]; reason: string }) =>
    `${names.join(", ") || "The files"} could not be read, and may be damaged. ${reason}`,
  readingFile: ({ name }: { name: string }) => `Reading ${name}`,
  findingColumns: "Working out the columns",

  // Which data is on view
  ownData: "Your data",
  openedData: "Opened data",
  otherData: "Examples and a template",
  whatWasRead: "What was read from my files?",
  whatWasOpened: "What is in the opened data?",
  openedFrom: "from a link, a scenario file or a panel",
  fileNames: ({ names }: { names: string[] }) =>
    names.length > 4 ? `${names.slice(0, 3).join(", ")} and ${names.length - 3} more files` : names.join(", "),
  dataGone: "The data that these settings were for is no longer kept, or was not read. Give its files again.",
  addedToOpened: ({ names }: { names: string[] }) => `Added to the opened data: ${names.join(", ")}.`,
  ofOneBank: {
    question: "Do the new files go with the earlier ones, or are they for another bank?",
    apart: "Start another bank",
  },
  ofManyBanks: {
    question: "Do the new files go with the earlier ones, and with what you set for those?",
    apart: "Use only the new files",
  },
  newFiles: ({ names }: { names: string[] }) => `New: ${names.join(", ")}`,
  keepTogether: "Keep them together",
  replaceEarlier: ({ name }: { name: string }) => `Replace the earlier ${name}`,
  clearedWithFiles: "The settings that described the files were cleared with them.",
  refused: ({ name, reason }: { name: string; reason: string }) => `${name} is not used. ${reason}`,
  dropFile: "Discard it",

  // What the user has set
  youSet: "You set",
  takeBack: ({ label }: { label: string }) => `Take back ${label}`,
  leftOutBank: ({ name }: { name: string }) => `Left out: ${name}`,
  pairedBank: ({ name, other }: { name: string; other: string }) => `${name} is ${other}`,

  // A bank's outline
  bank: "Bank",
  year: "Window",
  dataShown: ({ bank, from, to }: { bank: string; from: string; to: string }) =>
    `${bank || "The bank"}: the data as read, from ${from} to ${to}.`,
  asInForm: "As in the form",
  checkDebt: ({ period }: { period: string }) =>
    `Check the debt: what you typed is now used for other dates (${period}).`,
  leverage: "Leverage.",
  noLeverage: "It will show once equity and debt are both known.",
  implausible: ({ remedies }: { remedies: number }) =>
    `That is implausible for a bank.${remedies > 1 ? " Either of these could be right, so check the files' units." : ""}`,
  multiplyDebt: ({ factor }: { factor: number }) => `Multiply debt by ${factor.toLocaleString("en")}`,
  divideDebt: ({ factor }: { factor: number }) => `Divide debt by ${factor.toLocaleString("en")}`,
  possibleSplit: ({ date, newShares, oldShares }: { date: string; newShares: number; oldShares: number }) =>
    `Was there a ${newShares}-for-${oldShares} split on ${date}?`,
  undoSplit: "Yes: undo the split",
  noSplit: "No",
  oddDays: ({ count }: { count: number }) => (count === 1 ? "1 day." : `${count} days.`),
  oddity: ({ description }: { description: string }) => `${description}.`,
  oddDay: ({ date, change }: { date: string; change: string }) => `${date} (${change})`,
  leaveOut: "Leave out:",
  all: "all",

  // Banks' names
  bankName: "Name",
  forExports: "for reports and exports",
  pairOrLeaveOut: "Pair two names of one bank, or leave a bank out",
  whatToDo: "What to do with it",
  leaveItOut: "is left out",
  sameAs: ({ other }: { other: string }) => `is the same as ${other}`,
  apply: "Apply",
  undo: "Undo",
  isSameBank: ({ name, other }: { name: string; other: string }) => `${name} is the same as ${other}.`,
  isLeftOut: ({ name }: { name: string }) => `${name} is left out.`,

  // The list of files
  corrections: {
    "date-order": "Date order",
    decimal: "Decimal mark",
    encoding: "Encoding",
    column: "Column",
    unit: "Multiplier",
    sheet: "Sheet",
  },
  dateOrders: { dmy: "Day first (dmy)", mdy: "Month first (mdy)", ymd: "Year first (ymd)" },
  decimalMarks: { point: "Point: 1,234.5", comma: "Comma: 1.234,5" },
  automatic: "Automatic",
  notUsed: "not used",
  sheetsUsed: ({ used, total }: { used: number; total: number }) => `${used} of ${total} sheets used`,
  afterName: ({ summary }: { summary: string }) => `: ${summary}`,
  remove: "Remove",
  removeFile: ({ name }: { name: string }) => `Remove ${name}`,
  columnsOf: ({ file, sheet }: { file: string; sheet: string }) => `Columns of ${file} ${sheet}`,
  replaced: ({ names }: { names: string[] }) =>
    `Replaced the earlier ${names.join(", ")}, whose figures agree with the new one's.`,
  why: "Why",
  guess: "Guess",
  firstValue: "First value",
  role: "Role",
  addTo: ({ role }: { role: string }) => `Add to: ${role}`,
  roleOf: ({ column }: { column: string }) => `Role of ${column}`,
  multiplierOf: ({ column }: { column: string }) => `Multiplier of ${column}`,
  badMultiplier: "Give a number other than zero, such as 1000000, or -1 to subtract this column.",
  ambiguous: ({ one, other }: { one: number; other: number }) => `Write it as ${one} or as ${other}.`,
  rowsLeftOut: ({ count }: { count: number }) =>
    `${count.toLocaleString("en")} ${count === 1 ? "row" : "rows"} left out`,
  line: ({ line, reason }: { line: number; reason: string }) => `Line ${line}: ${reason}`,
  more: ({ count }: { count: number }) => `and ${count} more`,
};
