//! What can be wrong with a bank's data, once it has been read.

phrases! {
    too_few_rows(method, least, rows) = "Too few rows: {method} needs at least {least} observations of equity, and \
        there are {rows}. Give a longer series, or widen `from` and `to`. A year of daily values is usual.";
    equity_does_not_move(moves, returns) = "Equity is constant or nearly so (it changes on {moves} of {returns} \
        rows, with no variation to speak of), so its volatility cannot be estimated. Use the market value of the \
        shares, not their book value.";
    SHORT_SERIES = "Too few rows";
    CONSTANT_EQUITY = "Equity is constant";
    simulated_bank(model, premium_bp) = "This bank is simulated ({model}), not real. On the default terms its true \
        premium is {premium_bp:digits4} bp.";
    NO_BILL_RATES = "The rate-risk models need about ten years of daily three-month bill rates, such as FRED's DTB3. \
        Add that file.";
    too_few_bills(least, last) = "The rate-risk models need at least {least} daily rates up to {last}, and ten years \
        is usual. Add a file such as FRED's DTB3.";
    absurd_bill(date, rate, days) = "The bill on {date} has a rate of {rate} and {days} days to run. Correct that \
        row, or the column's unit.";
    no_rate_on(date) = "There is no interest rate on or shortly before {date}. The rates must cover every day of \
        equity.";
    ONE_YEAR_RATE_USED = "There are no bill rates, so the rate model is fitted to the one-year rate.";
    SHORT_RATE_HISTORY = "The rate model rests on under five years of rates; the paper uses ten.";
    equity_not_positive(date, value) = "The equity on {date} is {value}, but a market value must be above zero. \
        Correct or delete that row, or set `from` and `to` to avoid it.";
    NO_RATE = "There is no interest rate for these dates, so 0% is used. Give `rate`, or add a file of rates.";
    absurd_rate(percent) = "The data's interest rate averages {percent:digits4}%. Correct that column's unit, or \
        give `rate`.";
    DEBT_OVERRIDDEN = "The `debt` that is given is used in place of the data's own.";
    WEEKLY = "weekly";
    MONTHLY = "monthly";
    QUARTERLY = "quarterly";
    days_apart(days) = "about {days} days apart";
    not_daily(method, spacing) = "cannot be {method}, which needs daily values: these rows are {spacing}. Choose \
        black-scholes, which takes any spacing, or give daily data.";
    DEBT_IS_NEEDED = "is needed. Give the bank's total liabilities in the same unit as its equity, or add a file \
        that has them.";
    DEPOSITS_AS_DEBT = "The data has deposits but no total debt, so deposits are taken as the whole debt. Give total \
        liabilities as `debt`, or add a file that has them.";
    debt_too_late(first, last) = "is needed: the data's first debt figure is dated {first}, too late to be known on \
        {last}.";
    stale_debt(latest, last) = "The latest debt figure is from {latest}, more than a year before {last}. Give a \
        newer `debt`.";
    debt_starts_late(first) = "The first debt figure, of {first}, is also used for the days before it.";
    debt_not_positive(date, debt) = "The debt on {date} is {debt}, but debt must be above zero. Correct that row, or \
        give `debt`.";
    NO_EQUITY_FOR_BANK = "The data has no market value or share price for this bank.";
    NO_TRADING_DAY = "The data has no day on which this bank traded. Check that its share counts begin before its \
        prices end.";
    dates_reversed(start, end) = "is {start}, which is after `to`, {end}. Swap them.";
    empty_window(first, last) = "leaves no observations: the equity data runs from {first} to {last}.";
    latest_year_used(first, start) = "The data goes back to {first}; only the latest year, from {start}, is used. \
        Set `from` and `to` for another.";
    bank_ended(ended, last) = "Equity is zero from {ended} on, so the bank is taken to have ended, and is priced on \
        {last}.";
    closed_days(rows, dates) = "Left out {rows:row/rows} on which there was no trading: {dates:first4}.";
    SHARES_ARE_NEEDED = "is needed, because the data has prices but no market value. Give the number of shares \
        outstanding.";
    NO_EQUITY = "The data has no market value of equity and no share price. Add a file with a date column and one of \
        those, headed “equity” or “price”.";
    choose_a_bank(banks) = "must be chosen: the data has {banks:first20}.";
    unknown_bank(wanted, banks) = "is {wanted:quoted}, but the data has only {banks:first20}.";
    SHARE_ISSUE = "Equity and the share price part ways, as in a share issue or merger";
    DEBT_STEPS = "Debt steps to a new report";
    EQUITY_JUMPS = "Equity jumps by a third or more, which may be a split, a merger or a typing slip";
    LONG_GAP = "A long gap in the dates is treated as one trading day";
    EQUITY_REPEATS = "Equity repeats the day before, as on a holiday or a halt";
    flagged_days(description, days, dates, name) = "{description}, on {days:day/days}: {dates:first3}. To fit \
        without them, add {name} to `leave-out`.";
    ADJUSTED_PRICES = "These prices are adjusted for dividends or splits, which makes past market values too low. \
        Use the traded close, or the market value itself, if you can get it.";
    SEEMINGLY_ADJUSTED_PRICES = "These prices are not in round ticks, so they seem adjusted for dividends or splits, \
        which makes past market values too low. Use the traded close, or the market value itself, if you can get \
        it.";
    implausible_leverage(leverage) = "Debt is {leverage} times equity, where a bank's is usually 3 to 50 times: they \
        are probably in different units, or else a column has the wrong role.";
    suggest_debt(finding, debts) = "{finding} In the unit of equity, `debt` may be {debts:sum:or}.";
    suggest_debt_unit(finding, units) = "{finding} Setting `debt-unit` to {units:or} would make it plausible.";
    EQUITY_NOT_ABOVE_ZERO = "Equity is not above zero";
    ROWS_NOT_DAILY = "The rows are not daily";
    NO_DEBT_YET = "No debt is known yet";
    unequal_lengths(length, rows) = "has {length:value/values}, but `equity` has {rows:grouped}. Give one for each \
        day.";
    unusable_value(value, index) = "is {value} at index {index}, which cannot be used. Correct that value, or leave \
        its day out.";
    EMPTY_ARRAY = "is empty. A year of daily values is usual.";
    unusable_date(text, index) = "is {text:quoted} at index {index}. Write each like 2008-12-31, the earliest first \
        and none twice.";
    UNREADABLE_REMARK = "a remark on the data cannot be read";
    possible_split(date, new, old, setting) = "On {date} the price moves as in a split of {new} for {old}, and the \
        data lists none. If it was one, add {setting} to `splits`; leaving the day out does not mend it. If the \
        move was real, add {date}=1.";
    counts_split_alone(date, new, old, setting) = "By {date} the share count changes as in a split of {new} for \
        {old}, but the price does not, so earlier prices seem adjusted and earlier counts not. If it was a split, \
        add {setting} to `splits`; if not, add {date}=1.";
    basis_unknown(date) = "The prices are adjusted for the split on {date}, and every share count is older. The \
        counts are taken to be restated for it too. To be sure, give today's count as `shares`, or add a later \
        report.";
    one_class(share) = "The market value covers only {share:percent} of the shares on the balance sheet, so it \
        leaves out another share class, such as H shares. Give the value of all classes, or the whole count as \
        `shares`.";
    ONLY_BORROWINGS = "is needed. The data has only borrowings, which leave out the deposits. Give the bank's total \
        liabilities, or its total assets and book equity. If that column is all its liabilities, give it the role \
        debt.";
    part_of_the_debt(share) = "Debt is only {share:percent} of book assets, where a bank's is about 90%, so it may \
        leave out the deposits. Give total liabilities as `debt`.";
    special_dividend(date) = "The dividend of {date} is far above the one before, so it is taken as a special one, \
        and the one before as the regular one. If that is wrong, type the dividends.";
    with_finding(fault, finding) = "{fault} {finding}";
    mending_changes(model, premium_bp, mended_bp) = "Mending this takes the {model} premium from \
        {premium_bp:premium} to {mended_bp:premium}.";
    missing_days(rows, days_per_year) = "Many days are missing: the data has about {rows:decimals0} rows a year, and \
        each is taken as one of {days_per_year} trading days. Add the missing days, or set `days-per-year` to \
        {rows:decimals0}.";
    trading_noise(statistic, premium_bp, smoothed_bp) = "Each day's move tends to reverse the next (z = \
        {statistic:decimals1}), as when a price bounces between bid and ask. Removing that noise takes the \
        Black-Scholes premium from {premium_bp:premium} to {smoothed_bp:premium}. Set `trading-noise` to estimated, \
        under GARCH or Black-Scholes.";
    split_after_window(date, ratio) = "These prices allow for a split on {date}, after the window, of {ratio} new \
        shares for each old one. So `shares` must be the count in new shares. If it is, add {date}=1 to `splits`.";
    stale_shares(counted, date) = "The latest number of shares is from {counted}, long before {date}. Give a recent \
        one in `shares`, or add a later balance sheet.";
    SIMULATED_SECTOR = "These banks are simulated, with a crisis every ten years. None is real.";
    too_many_issues(days, rows) = "The market value and the share price part ways on {days} of {rows} days, far too \
        often for share issues. They may be of different shares, currencies or dates. Check the market value and the \
        number of shares, or give only one of them.";
    count_comes_back(date, growth, back) = "On {date} the number of shares becomes {growth:digits3} times what it \
        was, and on {back} it comes back. No share issue does that. Correct the count or the market value between \
        those days.";
    impossible_issue(date, growth) = "On {date} the number of shares becomes {growth:digits3} times what it was, \
        which no share issue or repurchase explains. Check that count and its unit, or add a split to `splits`. If it \
        is right, add {date} to `leave-out`.";
    possible_merger(date, growth, premium_bp, merged_bp) = "On {date} the shares grew by {growth:percent}, and no \
        balance sheet has followed. This answer takes that as new capital. If it was a merger, and the debt grew as \
        much, the premium is {merged_bp:premium} and not {premium_bp:premium}. Add the next balance sheet, or end the \
        window before that day. If it was only a rise in the price, add {date} to `keep`.";
    merger_under_typed_debt(date, growth, premium_bp, merged_bp) = "On {date} the shares grew by {growth:percent}, \
        and the one figure for `debt` stands on both sides of that day. If it was a merger, and the earlier debt was \
        as much smaller, the premium is {merged_bp:premium} and not {premium_bp:premium}. Give the balance sheets, or \
        set `from` after that day. If it was only a rise in the price, add {date} to `keep`.";
    debt_moves(first, last, finding) = "The debt goes from {first:money} to {last:money} within the window, but the \
        last figure is set against every day's equity. {finding} Set `method` to robust, which gives each day its own \
        debt.";
    impossible_classes(date, senior, junior) = "On {date}, senior debt is {senior:percent} of the debt and the junior \
        classes are {junior:percent}. Neither may be below zero, and together they must leave some deposits. Check \
        their units.";
    CLASSES_DO_NOT_FIT = "classes do not fit";
    preferred_is_unused(share) = "The data has preferred stock of {share:percent} of the debt, which is not used. It \
        would take losses before deposits do. To count it, set `classes-from` to data.";
    CLASSES_TWICE = "cannot be typed while `classes-from` takes it from the data. Use one or the other.";
    count_comes_late(end, first) = "is needed, because no balance sheet gives their number by {end}. The first day \
        that has one is {first}. Add earlier balance sheets.";
    SHEET_IS_NEEDED = "is needed, because the data has this bank's prices but no balance sheet. Add one with its \
        shares and liabilities, or give the number of shares outstanding.";
}
