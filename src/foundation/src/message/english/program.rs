//! The command line.

phrases! {
    CSV_NEEDS_MANY_BANKS = "--csv is for a panel, a sector or a fund. Use --json, or --export for each table as CSV.";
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
    CSV_HELP = "Print a panel, a sector or a fund as CSV, a row a bank and date";
    LINK_HELP = "Print the fragment of a link that opens this scenario, data included, and do not run it";
    THREADS_HELP = "Threads for a task of many fits [default: every core]";
    SAVE_HELP = "Also save the scenario, with its data";
    EXPORT_HELP = "Also write each chart as SVG, each table as CSV and LaTeX, and all tables as one workbook";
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
    will_not_replace(path) = "{path} is not a scenario file, so it is left as it is. Save under another name.";
}
