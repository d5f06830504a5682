//! Questions about an answer: its history, why it changed, what a shock would do, and the capital that it needs.

phrases! {
    NO_EQUITY_IS_LEFT = "The shares would be worth no more than the dividends. Use a smaller fall, or lower \
        `dividends`.";
    NO_ASSETS_GIVE_EQUITY = "No value of the assets gives that equity under these parameters.";
    shock_unanswered(reason) = "The shock could not be priced. {reason}";
    cells_not_shocked(fits) = "The shock could not be priced for {fits:fit/fits}, whose cells are blank. Try a \
        smaller one.";
    change_unanswered(reason) = "The change could not be explained. {reason}";
    whole_fall(change) = "is {change:percent}, but a fall of 100% or more leaves nothing to price. Give a smaller \
        one, such as -30%.";
    bad_baseline(reason) = "cannot be priced, so clear it or mend it. {reason}";
    history_too_short(days) = "A history needs {days} trading days before some earlier month's end. Give more \
        data.";
    NO_EARLIER_DEBT = "No balance sheet was known at any earlier month's end. Add earlier ones, or type the \
        `debt`.";
    path_has_hindsight(reason) = "The path through time is that of the one fit, and so uses hindsight. {reason}";
    outside_history(first, last, date) = "must be from {first} to {last}, the days that have a figure of their own, \
        and not {date}.";
    unpriced_days(days, first, reason) = "The history has no figure for {days:day/days}, the first being {first}. \
        {reason}";
    as_known(figure) = "{figure}, as known on each day";
    with_hindsight(figure) = "{figure}, with hindsight";
    shading_is(shading) = "Shading is {shading}.";
    HINDSIGHT_NOTE = "Every day has the parameters of the whole window, so later events change the earlier \
        figures.";
    as_known_note(months) = "Each day uses only the {months:month/months} up to it, with the parameters of the \
        latest month's end.";
    TYPED_DEBT_THROUGHOUT = "The debt that you typed stands for every day.";
    TYPED_SHARES_THROUGHOUT = "The number of shares that you typed stands for every day.";
    ANSWER_HAS_OTHER_WINDOW = "The answer is fitted on another window, so it differs from the last point.";
    history_awaits_debt(first) = "The prices start on {first}, but the history waits for the first balance sheet.";
    WHY_IT_CHANGED = "Why it changed";
    premium_rose(date, before, after, parts) = "Since {date} the premium rose from {before:premium} to \
        {after:premium}: {parts}.";
    premium_fell(date, before, after, parts) = "Since {date} the premium fell from {before:premium} to \
        {after:premium}: {parts}.";
    premium_held(date, before, after) = "The premium has hardly moved since {date}: it was {before:premium}, and is \
        {after:premium}.";
    part_from(part, cause) = "{part} from {cause:lower}";
    two_parts(first, second) = "{first} and {second}";
    CAUSE_VOLATILITY = "Volatility";
    CAUSE_TERMS = "Terms";
    CAUSE = "Cause";
    CHANGE_IS_DOUBTFUL = "One of the two fits is Doubtful, so do not rely on these parts.";
    EFFECT_BP = "Effect, bp";
    VOLATILITY_ROW = "Volatility of assets";
    TERMS_ROW = "Terms: the interest rate";
    CAUSES_NOTE = "Each cause's part is its mean effect over the six orders in which the three could have changed, \
        so the parts add up. The terms also include dividends and the insured share.";
    THE_CAUSES = "The causes, then and now";
    THE_SHOCK = "Before and after the shock";
    shock_of(equity, volatility) = "a change of {equity:change} in share prices and of {volatility:change} in \
        volatility";
    shock_moves_premium(shock, before, after) = "After {shock}, the premium goes from {before:premium} to \
        {after:premium}.";
    shock_note(shock) = "The figures after {shock}. The shock is instant: assets are solved from the shocked equity, \
        and nothing is fitted again.";
    BEFORE = "Before";
    AFTER = "After the shock";
    RESTS_ON_DOUBT = "The answer is Doubtful, and so is this.";
    SHOCK_GRID = "Premium over both shocks, bp";
    GRID_CORNER = "Volatility";
    shares_by(change) = "Shares {change:change}";
    changed_by(change) = "{change:change}";
    CAPITAL_NEEDED = "Capital needed";
    OF_ASSETS = "Share of assets";
    AS_IT_IS = "As it is";
    capital_is_needed(target, money, share) = "For a premium of {target} bp the bank needs {money:money} more \
        capital, which is {share:percent} of its assets.";
    capital_to_spare(target, money, share) = "For a premium of {target} bp the bank has {money:money} of capital to \
        spare, which is {share:percent} of its assets.";
    no_capital_reaches(target) = "No amount of capital brings the premium to {target} bp. A premium is always above \
        0 and below 10,000 bp, so choose a target well between them.";
    needed_after_shock(money, share) = "After the shock it needs {money:money}, or {share:percent}.";
    spare_after_shock(money, share) = "After the shock it has {money:money} to spare, or {share:percent}.";
    capital_note(target) = "The money that brings the premium to {target} bp, if it buys assets of the same risk and \
        the debt stays. Below zero it is capital to spare.";
    shock_moves_median(shock, period, before, after) = "After {shock}, the median premium for {period} goes from \
        {before:premium} to {after:premium}.";
    PREMIUM_BEFORE = "Premium before, bp";
    PREMIUM_AFTER = "Premium after, bp";
    PROBABILITY_BEFORE = "Default probability before";
    PROBABILITY_AFTER = "Default probability after";
    CAPITAL_AFTER_SHOCK = "Capital needed after the shock";
    CAPITAL_SHARE = "Capital needed, share of assets";
    CAPITAL_SHARE_AFTER_SHOCK = "Capital needed after the shock, share of assets";
    banks_need_capital(period, target, short, banks, money) = "For a premium of {target} bp in {period}, capital is \
        needed at {short} of {banks:bank/banks}: {money:money} in all.";
    no_bank_needs_capital(period, target) = "No bank needs more capital for a premium of {target} bp in {period}.";
    SOME_FITS_DOUBTFUL = "This includes Doubtful fits, which have an asterisk.";
    largest_move(period, before, after, parts) = "The mean premium moved most into {period}, from {before:premium} \
        to {after:premium}: {parts}.";
    NO_TWO_PERIODS = "No bank has a fit in two periods running, so there is no change to explain. Give more data, or \
        price more often with `every`.";
    PANEL_HELD = "No premium has moved enough to explain.";
    EACH_CHANGE = "Each bank's change from the period before";
    LEVERAGE_BP = "Leverage, bp";
    VOLATILITY_BP = "Volatility, bp";
    TERMS_BP = "Terms, bp";
    shock_moves_fund(shock, before, after, money) = "After {shock}, the fund needed goes from {before:percent} to \
        {after:percent} of insured deposits, which is {money:money}.";
    banks_not_shocked(banks) = "Banks that are given only as probabilities are not shocked, and this fund has \
        {banks:grouped} of them.";
    shock_is(shock) = "The shock is {shock}.";
    DOUBTFUL_STRETCHES = "In the stretches marked Doubtful, the fit of that time fails a check.";
    LEVERAGE_ROW = "Equity over debt: less is more leverage";
    equity_with_capital(equity, volatility) = "At that premium its equity is {equity:money} and its equity volatility \
        is {volatility:percent}. Change both inputs to see it.";
    FORECASTS = "Forecasts outside the sample";
    forecasts_untested(reason) = "The forecasts could not be tested. {reason}";
    NO_DAY_TO_FORECAST = "No day follows a month's end at which GARCH could be fitted. It needs daily rows, and 120 \
        trading days before that month's end.";
    MODEL_MAKES_NO_FORECAST = "The test is of GARCH against Black-Scholes, which each give the chances of tomorrow's \
        equity. Choose one of those as the `model`.";
    FORECASTS_AWAITED = "This is unfinished. The test needs every month of every bank.";
    forecasts_found(months, gain, side, tails, volatility, verdict) = "Over {months:month/months}, GARCH scored \
        {gain:decimals1} points {side} Black-Scholes: fat tails gained {tails:decimals1}, and varying volatility gained \
        {volatility:decimals1}, {verdict}.";
    forecasts_found_without_tails(months, gain, side, verdict) = "Over {months:month/months}, GARCH scored \
        {gain:decimals1} points {side} Black-Scholes, all from varying volatility, {verdict}.";
    SCORED_ABOVE = "above";
    SCORED_BELOW = "below";
    too_few_months_to_tell(least) = "but it takes {least} months to tell that from chance";
    gain_could_be_chance(t) = "which could be chance (t = {t:decimals2})";
    volatility_clearly_gains(t) = "which is more than chance would give (t = {t:decimals2})";
    volatility_clearly_loses(t) = "so a constant volatility did better, by more than chance would give (t = \
        {t:decimals2})";
    ONLY_TOMORROW = "This tests tomorrow's equity, not a year's premium or which banks fail.";
    FROM_VARYING_VOLATILITY = "From varying volatility";
    FROM_FAT_TAILS = "From fat tails";
    WHOLE_GAIN = "Both";
    POINTS_OF_SCORE = "Points of log score";
    RUNNING_GAIN = "GARCH's running gain over Black-Scholes";
    RUNNING_GAIN_NOTE = "A line rises on the days that GARCH forecast better. Each day is forecast with parameters \
        that were fitted before its month began.";
    FORECASTER = "Forecast by";
    GAIN_ON_ROW_ABOVE = "Gain on the row above";
    EXPECTED_FALLS = "Falls expected";
    CONSTANT_AND_NORMAL = "Black-Scholes";
    CONSTANT_WITH_FAT_TAILS = "Black-Scholes with fat tails";
    VARYING_VOLATILITY = "GARCH";
    days_scored(days, first, last) = "Every row has the same {days:day/days}, from {first} to {last}.";
    days_unscored(days) = "On {days:day/days} more, a model's parameters could not explain the equity at all, and no \
        row is scored.";
    days_from_doubtful_fits(days) = "The forecasts for {days:day/days} come from a Doubtful fit.";
    NO_TAILS_FITTED = "GARCH was fitted with normal tails, so the first two rows are the same.";
    DISTANCE_PATH_NOTE = "The further, the safer.";
    NONE_NEEDS_AFTER_SHOCK = "No bank needs more after the shock.";
    banks_need_after_shock(short, money) = "After the shock, capital is needed at {short:bank/banks}: {money:money} \
        in all.";
}
