//! The reading of files.

phrases! {
    ROLE_EQUITY = "Market value of equity";
    ROLE_VALUE = "Market value, or price if shares are given";
    ROLE_PRICE = "Share price";
    ROLE_ADJUSTED_PRICE = "Adjusted share price";
    ROLE_SHARES = "Number of shares";
    ROLE_SPLIT = "Split ratio";
    ROLE_RETURN = "Daily return";
    ROLE_CLOSED = "No trading (1)";
    ROLE_DEBT = "Debt (total liabilities)";
    ROLE_DEPOSITS = "Deposits";
    ROLE_BORROWINGS = "Borrowings (added to deposits)";
    ROLE_PREFERRED = "Preferred stock";
    ROLE_BOOK_ASSETS = "Book assets";
    ROLE_BOOK_EQUITY = "Book equity";
    ROLE_DIVIDENDS = "Dividends paid";
    ROLE_DIVIDEND_PER_SHARE = "Dividend per share";
    ROLE_RATE = "One-year interest rate";
    ROLE_BILL_RATE = "Three-month bill discount rate";
    ROLE_BILL_DAYS = "Bill's days to maturity";
    ROLE_IGNORE = "Ignore";
    ROLE_DATE = "Date";
    ROLE_BANK = "Bank";
    ROLE_VOLUME = "Volume traded";
    ROLE_MACRO = "Macro series";
    unknown_role(name, roles) = "has no role {name:quoted}. The roles are {roles}.";
    NO_SHEET_NAMED = "must name at least one of the workbook's sheets.";
    SHEET_LEFT_OUT = "left out";
    SHEET_WITHOUT_TABLE = "no table of dates and figures";
    unknown_sheet(name, sheets) = "is {name:quoted}, but the sheets are: {sheets:first20}.";
    unknown_heading(name, columns) = "names {name:quoted}, but the columns are: {columns:first30}.";
    column_a_bank(banks) = "A column a bank: {banks:first3}";
    SHEET_NOT_USED = "not used";
    banks_paired(one, other) = "{one:quoted} and {other:quoted} are taken to be the same bank, since there is no \
        other. If they are not, leave one out.";
    prices_continued(one, other) = "The files of {one:quoted} and {other:quoted} are taken to be one bank's, since the \
        prices of one start where those of the other end. If they are two banks, put each one's ticker in its file's name.";
    files_disagree(origin, role, gap) = "{origin}: its {role:lower} differs from another file's by {gap:percent} on \
        the same dates. The other is used; remove whichever is wrong.";
    mixed_currencies(first, other) = "The files name both {first} and {other}. Convert all money to one currency.";
    sheet_of_file(file, sheet) = "{file}, sheet {sheet}";
    EACH_COLUMN = "Each column";
    assumed_role(subject) = "{subject} has no known heading, so it is taken as a market value, or as a price if \
        `shares` is given.";
    from_origin(origin, remark) = "{origin}: {remark}";
    DEBT_PLUS_DEPOSITS = "Debt is taken as the data's debt plus its deposits, since the deposits are the larger.";
    ASSETS_LESS_EQUITY = "Debt is taken as book assets less book equity.";
    DEPOSITS_PLUS_BORROWINGS = "Debt is taken as deposits plus borrowings.";
    DAY_FIRST = "day first";
    MONTH_FIRST = "month first";
    YEAR_FIRST = "year first";
    PARENT_STATEMENT = "it is the parent company's statement, not the group's";
    damaged_workbook(cause) = "The workbook is damaged or protected ({cause}). Open it in a spreadsheet and save it \
        again, as xlsx or CSV.";
    megabytes_unpacked(size) = "{size} MB when unpacked";
    UNPACKED_MEGABYTES = "MB unpacked";
    PART_TOO_LARGE = "a part is larger than it claims";
    CHARACTERS = "characters";
    CELLS = "cells";
    TABS = "tabs";
    SEMICOLONS = "semicolons";
    BARS = "bars";
    COMMAS = "commas";
    SPACES = "spaces";
    DECLARED_SEPARATOR = "the mark in its sep= line";
    COLUMNS = "columns";
    not_a_table(error) = "It cannot be read as a table: {error}.";
    unclosed_quote(line) = "Line {line} opens a quote (\") that is never closed. Remove it, or close it.";
    NOT_TEXT = "It is not text, nor in any format that Backstop reads. Save the data as CSV or xlsx.";
    ROWS = "rows";
    wrong_kind_of_file(kind) = "It is {kind}, not a table. Save the data as CSV or xlsx.";
    A_PDF = "a PDF";
    AN_ARCHIVE = "an archive within an archive";
    EMPTY_FILE = "It is empty. Choose a file with a date and a value on each row.";
    A_WEB_PAGE = "a web page or XML";
    JSON = "JSON";
    text_format(encoding, separator) = "{encoding} text, separated by {separator}";
    ODS_WORKBOOK = "ods workbook";
    XLS_WORKBOOK = "xls workbook";
    XLSX_WORKBOOK = "xlsx workbook";
    BROKEN_STRUCTURE = "its structure is broken";
    CELLS_OUT_OF_ORDER = "its cells are out of order";
    ambiguous_date(line, text, one, other) = "is needed: on line {line}, {text:quoted} could be {one} or {other}. \
        Choose dmy, mdy or ymd.";
    stray_date(text, line, order) = "{text:quoted} on line {line} is not {order}";
    wrong_date_order(fault) = "does not fit: {fault}.";
    two_date_orders(fault) = "The dates are in two orders: {fault}, as the others are. Write them all one way, best \
        as 2008-12-31.";
    NO_FIGURES = "of figures is needed: the dates have no values beside them.";
    roles_are_needed(labels) = "roles are needed: none of {labels:quoted:first8} is known as equity, price, shares, \
        debt or rate. Say which is which. If each column is a bank's, give one role to the whole file.";
    judged_date_order(order) = "Dates are read {order}, the only order in which they are regular. `date-order` \
        changes that.";
    not_positive(line, column, value) = "Line {line} has {column:quoted} of {value}, which cannot be fitted.";
    line_has(line, text) = "line {line} has {text:quoted}";
    column_of_words(column, first) = "Column {column:quoted} should hold numbers, but {first}. Correct such cells, \
        or give the column another role.";
    unreadable_cells(cells, column, first) = "Left out {cells:cell/cells} of {column:quoted} that are not numbers; \
        {first}.";
    unreadable_cell(text, column) = "{text:quoted} under {column:quoted} is not a number";
    clash(earlier, later, column, date) = "Lines {earlier} and {later} give different values of {column:quoted} for \
        {date}";
    many_clashes(clash) = "{clash}, and so do many more. If the rows are several banks', give their column the role \
        bank; otherwise keep one row a day.";
    later_line_used(clash) = "{clash}. The later line is used.";
    rate_unit(column, unit, highest) = "{column:quoted} is read as {unit}, so its highest rate is \
        {highest:digits3}%. If that is wrong, correct its `unit`.";
    REPEATED_DATE = "a later row has the same date";
    ROW_WITHOUT_VALUE = "it has no value";
    FOOTER = "it is a footer";
    ROW_WITHOUT_DATE = "it has no date";
    column_without_value(column) = "{column:quoted} has no value";
    undated_rows(rows, line, text) = "{rows:row/rows} without a readable date; line {line} has {text:quoted}";
    too_many_undated(fault) = "There are {fault}. Write the dates like 2008-12-31.";
    undated_left_out(fault) = "Left out {fault}.";
    missing_values(rows, line) = "Left out {rows:row/rows} with no value, the first on line {line}.";
    NO_USABLE_ROW = "No row has both a date and a value.";
    row_too_long(line, cells, width) = "Line {line} has {cells} cells, but the header has {width}. If a number holds \
        the separator, as in 1,234.5 or 12,5, put it in quotes or take the mark out.";
    NO_DATES = "No column of dates with figures beside them was found. Each row needs a date, such as 2008-12-31, \
        and a value.";
    assumed_decimal_mark(text, point, comma) = "{text:quoted} is read as {point}. If it means {comma}, set `decimal` \
        to comma.";
    ambiguous_decimal_mark(line, text, point, comma) = "is needed: on line {line}, {text:quoted} could be {point} or \
        {comma}. Choose point or comma.";
    megabytes(size) = "{size} MB";
    MB = "MB";
    too_many(things) = "too many {things}";
    too_large(size, most, unit) = "It is too large ({size}; the limit is {most:grouped} {unit}). Keep only the \
        banks, years and columns that you need, or split it.";
    sheet_summary(roles, rows, first, last) = "{roles:lower}; {rows:row/rows} from {first} to {last}";
    summary_of_banks(roles, banks, rows, first, last) = "{roles:lower} for {banks:bank/banks}; {rows:row/rows} from \
        {first} to {last}";
    PERCENTAGES = "percentages";
    FRACTIONS = "fractions";
    FROM_ARROW = "In Python: pandas.read_feather(name).to_csv('data.csv', index=False).";
    FROM_SAS = "Use PROC EXPORT with DBMS=CSV.";
    FROM_SPSS = "Use File, Export, CSV Data.";
    FROM_R = "Load it in R, and use write.csv.";
    FROM_MATLAB = "Load it in MATLAB, and use writetable.";
    UNPACK_IT = "Unpack it first.";
    foreign_format(format, remedy) = "It is in the {format} format, which Backstop does not read. Convert it to CSV. \
        {remedy}";
    A_TAR_ARCHIVE = "a tar archive";
    STATA_DATA = "Stata data";
    damaged_archive(cause) = "The archive is damaged or protected ({cause}). Download it again, or unpack it \
        yourself.";
    WHEN_UNPACKED = "when unpacked";
    FILES = "files";
    ZIP_ARCHIVE = "zip archive";
    file_skipped(problem) = "Not read: {problem}";
    AS_JSON = "for JSON";
    broken_json(error) = "It starts as JSON but is not ({error}). It may have been cut short: download it again.";
    A_SCENARIO = "It is a scenario file, not data. Open it by itself on the page, or with “backstop run”.";
    JSON_WITHOUT_RECORDS = "It is JSON, but holds no list of records with named fields. Save the data as CSV or \
        xlsx.";
    FACTS_WITHOUT_BALANCE = "These company facts have no total liabilities, assets, equity or share count. Download \
        the bank's whole companyfacts file.";
    damaged_stata(cause) = "The Stata file cannot be read ({cause}). In Stata, use: export delimited data.csv.";
    CARETS = "carets";
    FDIC_FAILURES = "It is the FDIC's list of failed banks, which has no market values or quarterly reports. For a \
        bank's debt, download the FDIC's financials with ASSET, LIAB and DEP.";
    BANK_NOT_GROUP = "These reports are for the insured bank. Listed shares are usually its holding company's, whose \
        debt is larger and is in the FR Y-9C.";
    FOR_SPLITS = "splits";
    FOR_SPLITS_AND_DIVIDENDS = "splits and dividends";
    HOLDS_DATES = "it holds the dates";
    BY_HEADING = "by its heading";
    series_of_vendor(vendor) = "a series from {vendor}, and no one-year rate";
    unused_field(vendor) = "a field of {vendor} that is not needed";
    HEADING_NOT_KNOWN = "its heading is not known";
    qualified_heading(word) = "{word:quoted} makes it something else";
    NO_NUMBERS = "it holds no numbers";
    NOT_NEEDED = "it is not needed";
    adjusted_close(vendor, what) = "the close from {vendor}, which adjusts it for {what}";
    quoted_rate(vendor) = "a quoted rate from {vendor}, made continuously compounded";
    field_of_vendor(vendor) = "a field of {vendor}";
    open_heading(rest) = "{rest:quoted} may make it something else";
    named_in_heading(rest) = "by its heading, if {rest:quoted} names the bank";
    OUTRANKED = "another column gives this better";
    TITLED_RATE = "its title names an interest rate";
    BY_THE_USER = "you set it";
    in_hundredths(reason) = "{reason}; in pence or cents";
    HOLDS_NAMES = "it holds names";
    by_title(title) = "by the title {title:quoted}";
    MOVES_LIKE_A_PRICE = "its heading is not known, but it moves like a price";
    role_refused(column, fault) = "{column:quoted} is not read, because {fault}. If it is wanted, give it its role \
        and its `unit`.";
    NO_RATE_IS_SO_LARGE = "no interest rate is so large";
    CHANGES_DAILY = "it changes every day, as shares traded do";
    A_LEVEL = "it is a level, not a change";
    A_RUNNING_FACTOR = "it is a running factor, not one day's split";
    NOT_A_FLAG = "it holds more than 0 and 1";
    A_CHANGE = "it is often negative, as a change is";
    NEEDS_DATES = "a price or a market value needs dates";
    rate_per_period(reason, periods) = "{reason}, earned {periods} times a year";
    bank_clashes(clash, bank) = "{clash}, and so do many more, so that column is left out for {bank:quoted}. Keep \
        one row a day.";
    MIDNIGHT_IN_UTC = "The times are a local midnight written in UTC, so each date is moved to the next day.";
    LAST_BAR_USED = "There are several rows a day, so the last of each day is used.";
    ROLE_TIME = "Time of day";
    ROLE_RESTATED_SHARES = "Number of shares, restated for splits";
    ON_A_BALANCE_SHEET = "on a balance sheet, equity is its book value";
    MOVES_DAILY = "it moves every day, as a price does and a count does not";
    BESIDE_PRICES = "beside daily prices, a dividend is what one share was paid";
    BESIDE_A_SECTOR = "beside a sector's data, an unknown series is about the economy";
    UNDATED_FIGURES = "It has no dates, so its figures are used for every day. Check that they are of the year that \
        you fit.";
    guessed_role(subject, role) = "{subject} is taken as {role:lower}, from a part of its heading. If that is wrong, give \
        it another role.";
    prices_in_pence(ticker, column) = "{ticker:quoted} is on an exchange that quotes prices in pence or cents. If \
        {column:quoted} is in those, set its `unit` to 0.01; if it is not, set it to 1.";
    SHORT_PLUS_LONG = "Debt is taken as short-term plus long-term liabilities, which must include the deposits.";
    DEBT_IS_BORROWINGS = "Debt is taken as book assets less book equity. The data's own debt is far smaller, so it \
        must be only borrowings.";
    ALL_THE_PARTS = "Debt is taken as deposits plus borrowings plus other liabilities.";
    BORROWINGS_AND_OTHER = "Debt is taken as borrowings plus other liabilities, which must include the deposits.";
    file_of_archive(file, archive) = "{file} in {archive}";
    SHEET_HIDDEN = "hidden, so left out";
    undated_summary(roles, banks) = "{roles:lower} for {banks:bank/banks}, with no dates";
    in_layout(summary, vendor) = "{summary}; laid out as by {vendor}";
    ROLE_SHORT_TERM_DEBT = "Short-term debt";
    ROLE_LONG_TERM_DEBT = "Long-term debt";
    ROLE_OTHER_LIABILITIES = "Other liabilities";
    unreadable_parquet(cause) = "The Parquet file cannot be read ({cause}). Convert it to CSV. In Python: \
        pandas.read_parquet(name).to_csv('data.csv').";
    NESTED_COLUMNS = "it has lists or groups in its cells";
    PARQUET_DATA = "Parquet data";
    VALUE_TRADED = "beside a volume, it is the value traded";
    THE_BANKS_OWN = "beside a bank's figures, it may be the bank's own";
    ROLE_TIER1_RATIO = "Tier 1 capital ratio";
    ROLE_OWN_MEASURE = "Your own measure of risk";
    ROLE_INSURED_DEPOSITS = "Insured deposits";
    ROLE_UNINSURED_DEPOSITS = "Uninsured deposits";
    ROLE_DEFAULT_PROBABILITY = "Default probability in a year";
    ROLE_LOSS_GIVEN_DEFAULT = "Loss given default";
    not_a_fraction(line, column, value) = "On line {line}, {column:quoted} is {value}, but it must be from 0 to 1. \
        Correct that row; or, if the column is in percent, add % to its heading.";
    negative_deposits(line, column, value) = "On line {line}, {column:quoted} is {value}, but deposits cannot be \
        below zero. Correct that row.";
    bank_repeated(line, name) = "Line {line} has the bank {name:quoted} a second time. Give each bank one row, and a \
        name or a code of its own.";
    BANKS_UNNAMED = "This table of banks has no column that names them. Add one, headed bank.";
    dates_unswapped(dates) = "In {dates:date/dates} the day and the month had been swapped, as a spreadsheet does \
        under the wrong locale. They are put back.";
    CHECKS_THE_CLOSE = "it is used only to check the close";
    DISPLACED = "you gave its role to another column";
    role_unchanged(heading) = "{heading:quoted} already has that role, so the correction changes nothing.";
    columns_added(headings, role) = "{headings:quoted} are added up, to give the {role:lower}.";
    rate_may_be_per_period(heading, periods, unit) = "{heading:quoted} is taken as a year's interest, but is very \
        low. If it is earned {periods} times a year, multiply it by {unit} with `unit`.";
    DEBT_EQUALS_ASSETS = "Total liabilities equal total assets, so they include the shareholders' equity. Type the \
        true `debt`, or give the role debt to each of its parts with `column`.";
    EQUITY_TAKEN_OUT = "Total liabilities equal total assets, so the book equity that they include is taken out.";
    debt_continued(date) = "Total liabilities stop on {date}, so the later debt is assets less book equity.";
    may_be_receipts(heading) = "This is a foreign filer, whose US price may be that of a depositary receipt (ADR) \
        for several shares. With `unit`, multiply {heading:quoted} by the receipts for each share, or by 1 if the \
        price is that of the share itself.";
    splits_found(dates) = "The columns beside the close show a split or a bonus issue on {dates:first3}, which is \
        allowed for.";
    files_disagree_at_times(origin, role, days, gap, date) = "{origin}: its {role:lower} differs from another file's \
        on {days:day/days}, by as much as {gap:percent} on {date}. The other is used; remove whichever is wrong.";
    balance_sheet_of_whom(banks) = "A balance sheet names no bank, and could be that of any of {banks:first4}. \
        Remove the other bank's files, or start each file's name with its bank's.";
    ROLE_EQUITY_VOLATILITY = "Volatility of equity";
    ROLE_MATURITY = "Years to maturity";
    ROLE_TABLE_ROW = "Place in the table";
    ROLE_RELATIVE_VOLUME = "Volume over its usual level";
    column_of_file(file, column) = "{file}, column “{column}”";
    part_of_file(file, part) = "{file} ({part})";
    IN_A_TABLE_OF_FIRMS = "by its heading, in a table of firms";
    fiscal_dates(text) = "Dates such as {text:quoted} are of a fiscal year, and are read as if that were the calendar \
        year. Write each period's last day instead, like 2023-03-31.";
    SMALLER_TWIN = "another column has the same heading, and larger figures";
    heading_repeated(heading) = "More than one column is headed {heading:quoted}, so the larger is used.";
    debt_equals_line(debt, other) = "{debt:quoted} equals {other:quoted} on every date. If that is total assets, the \
        debt includes the shareholders' equity: give that line the role book_assets, and the equity's line the role \
        book_equity.";
    currency_changes(date, before, after) = "On {date} the currency changes from {before:quoted} to {after:quoted}. \
        Convert all figures to one currency, or set `from` after that day.";
    converted_currency(currency) = "These market values are converted to {currency}, and another sheet has them in \
        local currency. The debt must be in {currency} too. If it is not, read only the other sheet; if it is, only \
        this one.";
    files_differ_in_unit(origin, role, unit) = "{origin}: its {role:lower} is multiplied by {unit}, which makes it \
        agree with another file's.";
    banks_left_out_as_asked(banks) = "Left out of the data, as asked: {banks}.";
    ROLE_SENIOR_DEBT = "Senior debt";
    ROLE_SUBORDINATED_DEBT = "Subordinated debt";
}
