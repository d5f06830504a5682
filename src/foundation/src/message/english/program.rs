//! The command line.

phrases! {
    NO_FILE_GIVEN = "Give at least one file to read.";
    cannot_write(path, error) = "Cannot write {path}: {error}.";
    cannot_make(folder, error) = "Cannot make {folder}: {error}.";
    cannot_print(error) = "Cannot write the output: {error}.";
    SHEET_HELP = "Read only this sheet of a workbook; may be repeated";
    column_help(roles) = "Give a column (also as FILE:HEADING), or a wide sheet or file, its role; columns that you \
        give one role are added [{roles}]";
    UNIT_HELP = "Multiply a column, or a wide sheet; a negative number subtracts it from the others of its role";
    DATE_ORDER_HELP = "The order of day, month and year in dates";
    DECIMAL_HELP = "The decimal mark";
    ENCODING_HELP = "The encoding of text files that have no byte-order mark";
    READING_FILES = "Reading files";
    FILES_HELP = "CSV, xlsx, xls, ods, JSON, Stata, Parquet, zip, gzip or a folder: prices or market values, balance sheets, rates";
    cannot_read(path, error) = "Cannot read {path}: {error}.";
    malformed_correction(example, text) = "must be like {example}, not {text:quoted}.";
    SCENARIO_HELP = "A scenario file, or a link";
    SHARES_NOTE = "A rate or share is a fraction, or a percentage when it ends in %.";
    PRICE_HELP = "Price the insurance from a model's parameters";
    FIT_HELP = "Estimate a model from one bank's equity, and price the insurance";
    SIMULATE_HELP = "Draw banks from a known process, and see how well the estimators recover it";
    PANEL_HELP = "Fit and price many banks in many years";
    SECTOR_HELP = "Work out stand-alone and systemic premiums, month by month";
    READ_HELP = "Print files as they are understood, as tidy CSV";
    READ_JSON_HELP = "Print the columns' roles, the rows left out and the CSV as JSON";
    RUN_HELP = "Run a saved scenario file, or a link";
    JSON_HELP = "Print the whole report as JSON";
    LINK_HELP = "Print the fragment of a link that opens this scenario, data included, and do not run it";
    THREADS_HELP = "Threads for a task of many fits [default: every core]";
    SAVE_HELP = "Also save the scenario, with its data";
    OUTPUT = "Output";
    default_is(value) = "default: {value}";
    column_is(label, role) = "{label} is {role}";
    scaled_column_is(label, unit, role) = "{label} × {unit} is {role}";
    line_left_out(line, reason) = "line {line} is left out: {reason}";
    more_left_out(more) = "and {more} more; --json lists them";
    error_line(message) = "error: {message}";
    BANK_NAME_HELP = "What to call the bank in reports and exports, when the files hold only one";
    NAMES_ONE_BANK = "is for files that hold one bank. Choose among several with `bank`.";
    SAME_BANK_HELP = "Take the first name for another name of the second bank, as LEHMQ=LEH";
    WITHOUT_BANK_HELP = "Leave a bank out";
    guess_because(finding, reason) = "{finding} (a guess: {reason})";
    finding_because(finding, reason) = "{finding} ({reason})";
    not_read(labels, reason) = "not read: {labels:first12} ({reason})";
    FUND_HELP = "Find the fund that an insurer of many banks needs";
    CSV_NEEDS_MANY_BANKS = "--csv is for a fit, a panel, a sector, a fund or a table of firms. Use --json, or \
        --export for each table as CSV.";
    CSV_HELP = "Print the figures as CSV, with a row for each bank and date";
    EXPORT_HELP = "Also write charts as SVG, tables as CSV, LaTeX and one workbook, and an index of them";
    TABLES_HELP = "Print and export only these tables and charts, by name; or main, for the main ones";
    JOURNAL_HELP = "Export charts for a journal: one column wide, in grey, and each with its caption as text";
    TIDY_HELP = "Print a panel as CSV in long form, with a row for each bank, date and model";
    DICTIONARY_HELP = "Print what each column of that long form means";
    TIDY_NEEDS_PANEL = "--tidy and --dictionary are for a panel. Use --csv or --json.";
    no_such_table(name, names) = "This report has no table or chart called {name:quoted}. It has {names}.";
    HELP_BANK = "The bank";
    HELP_DATA = "The data";
    HELP_METHOD = "The method";
    HELP_TERMS = "The insurance";
    HELP_QUESTIONS = "Questions about the answer";
    HELP_STUDIES = "Checks and studies";
    HELP_TASK = "This task";
    help_example(example) = "For example: backstop {example}";
    help_has_more(task) = "Every setting is in: backstop {task} --help";
    RUN_METHOD_HELP = "Runs the work under this method, robust or plain, in place of the one that it was saved with.";
    defaults_are(value, plain) = "default: {value}; under the plain method, {plain}";
    will_not_replace(path) = "{path} is not a scenario file just as --save wrote it, so nothing is written. Save \
        under another name, or move that file away.";
    export_clashes(folder, names) = "Nothing is written to {folder}, because the export would replace or remove \
        {names:first12}. Backstop never does that to its input, or to a file that is not just as it wrote it. Export \
        to another folder, or move them away.";
    too_much_work(most) = "This job needs more than {most:grouped} fits, which is the limit. Each bank in each period and \
        variant counts as one, as does each firm, repetition, bootstrap draw and year of a simulated bank. Ask for \
        fewer, or split the job.";
    link_too_large(megabytes) = "A link can hold {megabytes} MB of data, and this job has more. Save a scenario file \
        instead.";
    WINDOW_ONLY_HELP = "Keep a fit's link short, with only the days of the answer's window and no earlier history";
    link_could_be_shorter(length, shorter) = "Note: The link has {length} characters. With --window-only it has \
        {shorter}, and gives the same answer with no earlier history.";
    ONLY_A_FIT_HAS_A_WINDOW = "Only the fit of one bank's data has a window to keep. Make a link with all the data, \
        or save a scenario file.";
}
