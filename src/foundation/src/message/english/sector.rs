//! The sector's periods, and the other measures of systemic risk.

phrases! {
    not_a_period(text) = "has {text:quoted}, which is not a period. Write a year, a month or a date, or the first \
        and the last of them, as in 2005-2007 or 2008-09..2009-06.";
    too_many_periods(most) = "can have at most {most} periods.";
    too_few_market_days(returns, least) = "{returns} returns beside the market's, where {least} are needed";
    NO_LARGE_FALL = "no SRISK: the market never fell 2% in a day that year";
    no_market_series(name) = "is {name:quoted}, but the data has no daily series of that name. Add a file of the \
        index's daily closes, named after it.";
    unknown_market(name, names) = "is {name:quoted}, but the data has no daily series of that name. It has \
        {names:first8}.";
    no_macro_series(name) = "is {name:quoted}, but the data has no macro series. Add the index's file, and give its \
        column the role macro.";
    unknown_macro_series(name, names) = "is {name:quoted}, but the macro series are {names:first8}.";
    empty_period(period) = "No month of {period} has figures, so its cells are empty. Check `periods` against the \
        dates of the data.";
    price_index_gaps(months) = "The price index has no figure above zero for {months:month/months}, which are left \
        out wherever assets are deflated.";
    NOT_IN_YOUR_COLUMN = "your column has no figure for this bank and date";
    ALL_MONTHS = "all the months";
    OF_QUARTER_ENDS = "Only the ends of quarters count.";
    OF_EVERY_MONTH = "Every month's end counts.";
    means_over(period) = "Means over {period}";
    CELLS_ARE_MEANS = "Each cell is a mean.";
    BANKS_IN_SAMPLE = "Banks";
    BANK_MONTHS = "Observations";
    MEAN_ASSETS = "Mean book assets";
    MEAN_REAL_ASSETS = "Mean book assets, at the last prices";
    THE_SAMPLE = "The sample by year";
    NOT_IN_THE_DATA = "The data does not give this.";
    SAMPLE_NOTE = "An observation is one bank with a stand-alone premium on one date. A dash means that the data \
        does not give the figure.";
    LARGEST_TENTH = "The largest tenth";
    ALL_BANKS = "All banks";
    maxima_over(period) = "Maxima over {period}";
    maxima_note(most) = "Up to {most} banks, in order of their greatest book assets.";
    market_is(market) = "The index is {market:quoted}. SRISK uses Acharya, Engle and Richardson's approximation of the \
        loss in a crisis, where Brownlees and Engle simulate it.";
    NO_MARKET = "Marginal expected shortfall and SRISK need a market index: add its daily closes, and name it in \
        `market`.";
    measures_over(period) = "Measures of risk, as means over {period}";
    MEASURES_COMPARED = "The measures compared";
    MEASURE = "Measure";
    correlations_over(period) = "Rank correlations over {period}";
    CORRELATIONS_NOTE = "Spearman's, between the banks' means. It needs three banks that have both measures.";
    RANK_BY_SYSTEMIC = "Rank by systemic premium";
    RANK_BY_OTHER = "Rank by the other measure";
    ranks_over(period) = "Ranks over {period}";
    RANKS_NOTE = "Each column of dots is a bank, and rank 1 is the riskiest. Dots on the dashed line agree with the \
        systemic premium.";
    LARGEST_BANKS = "The largest banks";
    PREDICTED_BY_ITSELF = "The sector's later premium on its value now";
    PREDICTED_WITH_MACRO = "The sector's later premium on its value now and the macro series";
    PREDICTED_WITH_ALL = "The sector's later premium on its value now, any macro series and the Herfindahl index";
    LAGGED_TRAITS = "lagged";
    LAGGED_WITH_DUMMIES = "lagged, with size dummies";
    INTERCEPT = "Intercept";
    LAGGED_NOTE = "Size and deposits are those of the quarter before.";
    DEFLATED_NOTE = "Size is deflated, which in logs moves only the intercept.";
    special_dividend_passed_over(date) = "the special dividend of {date} is not taken to recur";
}
