//! Panels and sectors.

phrases! {
    NO_BANK_HAS_DEBT = "No bank has both market values and debt. Add a file of each bank's liabilities, with the \
        same names for the banks. Share prices also need each bank's number of shares.";
    banks_without_debt(banks) = "Left out for having no debt in the data: {banks:first8}.";
    ONE_FIGURE_FOR_MANY = "is one figure, and cannot serve several banks. Give it in a file, with a column of banks.";
    NO_FULL_WINDOW = "No bank's data fills a window. Give more data, widen `from` and `to`, or lower `window`.";
    no_cell_fitted(first) = "No bank could be fitted in any period. {first}";
    failed_cells(failed) = "{failed:fit/fits} could not be made; each cell gives its reason.";
    doubtful_cells(doubtful) = "An asterisk marks {doubtful:fit/fits} whose number should not be used, counting \
        every model. Means and medians still include them. Open one to read why.";
    NO_DIVIDENDS = "The data has no dividends, so the premiums are those with a dividend stopper.";
    DIVIDENDS_NOT_DISCOUNTED = "There is no interest rate, so dividends are not discounted.";
    NO_MONTH_END = "and `to` hold no month's end that is in the data.";
    no_month_priced(last_remark) = "No bank can be priced in any month ({last_remark}). Each needs a quarter of \
        daily values, and a debt figure.";
    bank_on_date(bank, date) = "{bank} on {date}";
    months_without_premium(count, months) = "A year's dividends exceed the equity in {count:bank-month/bank-months}, \
        which have a premium only with the dividend stopper: {months:first4}.";
    NO_SECTOR = "No bank has a full year of returns, so there is no sector premium. For a market with a shorter \
        year, lower `days-per-year`.";
    sector_not_daily(bank) = "The sector needs daily market values, and those of {bank:quoted} are not daily.";
    last_traded(date) = "last traded on {date}";
    NOT_IN_SECTOR = "under a year of returns, so not in the sector";
    NO_RECENT_DEBT = "no recent debt figure";
    too_few_returns(returns, least) = "{returns} returns, where {least} are needed";
    EQUITY_IS_STILL = "no solution: equity does not move";
    DIVIDENDS_TOO_LARGE = "no solution: a year's dividends exceed the equity";
    BANK = "Bank";
    panel_size(banks, periods, model) = "{banks:bank/banks}, {periods:period/periods}, by {model}.";
    YEARS_NAMED = "Each year is priced on the last day of the year before, from the data up to then.";
    MONTHS_NAMED = "Each column is priced at that month's end, from the data up to then.";
    cells_done(done, planned) = "So far {done} of {planned} are done.";
    NO_FIT_YET = "No fit is done yet.";
    BANKS_BY_PERIOD = "Banks by period";
    AGAINST_FLAT_PREMIUM = "Against a flat premium";
    model_is_penalised(model) = "{model} is estimated by penalised likelihood, which keeps its parameters near usual \
        values unless the data says otherwise.";
    at_forbearance(forbearance) = "forbearance {forbearance:percent}";
    with_classes(senior, subordinated) = "senior {senior:percent}, subordinated {subordinated:percent}";
    EQUAL = "Equal";
    lower_in(model, below, fits) = "{model} is the lower in {below} of {fits:fit/fits}.";
    in_basis_points(model) = "{model}, basis points";
    against_black_scholes(model) = "{model} against Black-Scholes";
    STAND_ALONE_PREMIUM = "Stand-alone premium";
    SYSTEMIC_PREMIUM = "Systemic premium";
    EARLIER_PREMIUM = "Earlier premium";
    LOG_OF_ASSETS = "Log of book assets";
    DEPOSITS_OVER_ASSETS = "Deposits over assets";
    largest(percent) = "Among the largest {percent}%";
    LAG = "Lag, months";
    MONTHS = "Months";
    TRAIT = "Trait";
    MEAN_COEFFICIENT = "Mean coefficient";
    QUARTERS = "Quarters";
    POSITIVE = "Positive";
    NO_SECTOR_PREMIUM = "There are stand-alone premiums, but none for the sector.";
    sector_dearest_so_far(date, premium_bp) = "This is unfinished. So far the sector is dearest on {date}, at \
        {premium_bp:bp} bp.";
    sector_dearest(date, premium_bp) = "Insuring the whole sector was dearest on {date}, at {premium_bp:bp} bp.";
    sector_size(banks, first, last) = "{banks:bank/banks} from {first} to {last}, monthly. A bank's stand-alone \
        premium insures it alone. Its systemic premium is what it adds to the sector's, and can be negative.";
    months_done(done, planned) = "So far {done} of {planned} months are done.";
    NO_MONTH_YET = "No month is done yet.";
    RANK = "Rank";
    SIZE = "Size";
    STAND_ALONE_MONEY = "Stand-alone premium, money" => ABOUT_PREMIUM_MONEY;
    SYSTEMIC_MONEY = "Systemic premium, money" => ABOUT_PREMIUM_MONEY;
    dearest_so_far(period, median_bp) = "This is unfinished. So far the median premium is highest in {period}, at \
        {median_bp:premium}.";
    plain_median_unsound(period, median_bp, penalised_bp) = "The maximum-likelihood median for {period}, \
        {median_bp:premium}, cannot be relied on: the penalised one is {penalised_bp:premium}.";
    median_unsound(period, median_bp) = "The median for {period}, {median_bp:premium}, cannot be relied on: too many \
        of its fits are doubtful.";
    median_in_period(period, median_bp) = "In {period} the median bank's premium was {median_bp:premium}.";
    dearest_period(period, median_bp) = "Insurance was dearest in {period}, when the median bank's premium was \
        {median_bp:premium}.";
    subsidy_note(flat) = "The fair premium less a flat {flat:bp} bp, times insured deposits. Above zero the bank is \
        subsidised; below, overcharged.";
    DAY_PRICED = "The day priced";
    premium_by_bank(model) = "Premium by bank: {model}";
    FLAT_PREMIUM = "Flat premium";
    MEAN_PREMIUM = "Mean premium";
    ON_THE_ECONOMY = "The sector's premium on the economy";
    ON_ITS_PAST = "The sector's premium on its own past";
    FORECAST_NOTE = "One regression a row, with an intercept. Neighbouring months share most of their data, so trust \
        the Newey-West t (12 lags).";
    across_banks(outcome) = "{outcome} across banks (Fama-MacBeth)";
    cross_section_note(quarters, r_squared) = "One regression at each of {quarters:quarter-end/quarter-ends}, with a \
        mean R² of {r_squared:decimals2}. A trait that adds nothing to the others in a quarter is dropped from it.";
    RANKINGS = "Rankings";
    BANKS_BY_YEAR = "Banks by year";
    SIZE_QUARTILES = "Size quartiles by period";
    REGRESSIONS = "Regressions";
    DIVIDENDS_PAID = "Dividends paid";
    WITH_STOPPER = "With a dividend stopper";
    ONE_BY_ONE = "Its banks one by one";
    TOGETHER_AND_ALONE = "Insured together and alone";
    AS_ONE_BANK = "The sector as one bank";
    POOLING_NOTE = "Stand-alone premiums are weighted by debt. The gap is what pooling the banks' risks would save.";
    SECTORS_PREMIUM = "The sector's premium";
    STOPPER_NOTE = "A dividend stopper forbids dividends for the year, so more is left for depositors.";
    MEAN_STAND_ALONE = "Mean stand-alone premium";
    MEAN_SYSTEMIC = "Mean systemic premium";
    SYSTEMIC_NOTE = "Below zero, the sector would be dearer to insure without the average bank.";
    EQUITY_OVER_ASSETS = "Equity over assets";
    SECTOR = "Sector";
    MEAN_BANK = "Mean bank";
    BANKS_CORRELATION = "Correlation";
    CORRELATION_AXIS = "Mean, with the equal-weighted portfolio";
    CONCENTRATION = "Concentration";
    CONCENTRATION_AXIS = "Herfindahl index of book assets";
    RANKING_NOTE = "In order of systemic premium. Set `periods` to rank one episode. In money, a premium is \
        its rate times the bank's debt.";
    LARGEST_QUARTER = "Largest quarter";
    SECOND_QUARTER = "Second";
    THIRD_QUARTER = "Third";
    SMALLEST_QUARTER = "Smallest quarter";
    QUARTILE_NOTE = "Banks are sorted by book assets each month.";
    bank_left_out(bank, problem) = "{bank:quoted} is left out of the sector: {problem}";
    cells_leave_out(fits) = "In {fits:fit/fits} the default point leaves out most of the bank's liabilities, as it \
        does when deposits are in neither class of debt. Such a bank can fail long before its assets fall that far.";
    MOSTLY_DOUBTFUL = "Half or more of the fits behind this figure are doubtful.";
    fits_without_rate(fits) = "In {fits:fit/fits} the data has no interest rate, so 0% is used. Give `rate`, or add a \
        file of rates.";
    cells_without_dividends(fits) = "In {fits:fit/fits} the data has no dividends for the bank, so none are allowed \
        for.";
    not_terms(text) = "must be whole numbers of trading days, such as 63, 126, but has {text:quoted}.";
    FIT_LACKS_FIGURE = "This fit does not give this figure. Open it to see why.";
    error_of(figure) = "{figure}, std. error";
    t_statistic_of(figure) = "{figure}, t-statistic";
    ERRORS_NOTE = "A parameter that is on a bound, fixed or not identified has no standard error.";
    PENALISED_PREMIUM = "Penalised premium, bp";
    list_of_terms(terms) = "{terms}";
    PERIOD = "Period";
    TERMS_OF_ROW = "Terms";
    SIDE_BY_SIDE = "Estimators side by side";
    EFFECT_OF_TERMS = "What the terms do to the estimates";
    effect_note(cells) = "Means over the {cells:bank-period/bank-periods} in which every fit was made. Each row is \
        fitted anew, and its premium is for its whole term.";
    PARAMETERS_BY_PERIOD = "Parameters by period";
    model_has_default_point(model) = "Under {model} the debt is a default point, and the premium is per unit of \
        that, not of deposits.";
    median_distance(period, distance, probability) = "In {period} the median bank's distance to default was \
        {distance:decimals2}, which is a default probability of {probability:percent}.";
    least_median_distance(period, distance, probability) = "The median bank's distance to default was least in \
        {period}, at {distance:decimals2}, which is a default probability of {probability:percent}.";
    UNFINISHED = "This is unfinished.";
    TOO_MANY_DOUBTFUL = "This cannot be relied on: too many of the fits are doubtful.";
    on_two_lines(first, second) = "{first}\n{second}";
    year_and_data(name, aside) = "{name} ({aside})";
    YEAR_INSURED = "Year insured";
    FROM_EARLIER_DATA = "data to the year before";
    cells_with_noise(fits) = "In {fits:fit/fits} trading noise inflates the premium. Set `trading-noise` to \
        estimated.";
    cells_with_fat_tails(fits) = "In {fits:fit/fits} the shocks have far fatter tails than normal ones, so the \
        intervals are too narrow. Set `tails` to fat.";
    subsidies_add_up(total) = "The cells add up to {total:money}.";
    overlapping_subsidies(total) = "Each cell is for a whole term, and the terms overlap. With each counted only \
        until the next, the cells add up to {total:money}.";
    YEARS_NAMED_LOOSELY = "Each year is priced from the data up to a day in the year before, usually its end.";
    MONTHS_NAMED_LOOSELY = "Each column is priced from the data up to a day in that period, usually its end.";
    priced_early(cells) = "These are priced earlier, where their data stops: {cells:first6}.";
    period_on(period, date) = "{period} on {date}";
    bank_in_period_on(bank, period, date) = "{bank} for {period} on {date}";
    cell_priced_on(date) = "Priced on {date}, where its data stops.";
    data_to(date) = "data to {date}";
    NO_PERIOD_YET = "This is unfinished. No period has all its banks yet, so there are no medians or totals.";
    unfinished_title(title, done, planned) = "{title} (unfinished: {done} of {planned})";
    count_of_banks(banks) = "{banks:bank/banks}";
    SECTOR_AT_PEAK = "The sector at its dearest";
    MEAN_BANK_ALONE = "The mean bank, alone";
    MEDIAN_BANK = "Median bank";
    one_bank_in_period(bank, period, premium_bp) = "In {period} the premium of {bank} was {premium_bp:premium}.";
    one_bank_dearest(bank, period, premium_bp) = "Insurance for {bank} was dearest in {period}, at \
        {premium_bp:premium}.";
    one_bank_unsound(bank, period, premium_bp) = "The fit of {bank} for {period}, {premium_bp:premium}, cannot be \
        relied on. Open its cell to read why.";
    one_banks_distance(bank, period, distance, probability) = "In {period} the distance to default of {bank} was \
        {distance:decimals2}, which is a default probability of {probability:percent}.";
    THE_ONLY_BANK = "this bank";
    crowd_note(banks, named) = "Each grey line is a bank. Of the {banks}, the {named} with the highest peaks are \
        named.";
    BANKS_DEAREST_FIRST = "Banks, the dearest first";
    THESE_ARE_SIMULATED = "These banks are simulated.";
    fits_without_classes(fits) = "In {fits:fit/fits} the data has no classes of debt, so all the debt ranks equally.";
    fits_without_preferred(fits) = "In {fits:fit/fits} the data has preferred stock of over 1% of the debt, which is \
        not used. To count it, set `classes-from` to data.";
    last_months_unused(used, last) = "The data after {used}, which runs to {last}, is too short for a period of its \
        own, and is not used. To price it, set `every` to quarter or month.";
    no_such_period(period, first, last) = "The `period` {period:quoted} is not among this panel's, which run from \
        {first} to {last}. The usual one is shown.";
    premiums_are_for(term) = "Each premium and default probability is for a term of {term}.";
    that_is_for_term(term, yearly_bp) = "That is for {term}, or {yearly_bp:premium} a year.";
    for_term(term) = "for {term}";
    TERM_STARTS = "Term starts in";
    bill_from(period) = "The bill for the term that starts in {period}";
    bill_a_year(money) = "The premiums come to {money:money} a year.";
    gone_from_the_bill(banks) = "These had stopped trading, and pay nothing: {banks:first8}.";
}
