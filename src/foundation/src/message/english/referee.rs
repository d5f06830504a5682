//! What a referee asks for: the published procedure, fixed parameters, robustness, and tables as journals print them.

phrases! {
    AS_PUBLISHED = "as in Liu, Li and Yuan";
    BY_PUBLISHED_PROCEDURE = "For replication only: this is the papers' printed likelihood, with λ and γ not \
        negative and one local search, and it tends to understate the premium.";
    sound_estimate_is(premium_bp) = "The penalised estimate is {premium_bp:premium}.";
    NO_VARIANCE_LEFT = "cannot hold both omega and alpha at 0, which leaves the assets no variance.";
    fixed_explodes(persistence) = "makes the variance explosive: β + αγ², with γ + λ in place of γ for pricing, is \
        at least {persistence:digits4}, and must be under 1.";
    FIXED_FITS_NOTHING = "leaves no assets that could give this equity. Check that the values are daily and for this \
        bank, or fix fewer.";
    FIXED_HAS_NO_LIKELIHOOD = "At these parameters equity hardly responds to assets on some days, so there is no \
        likelihood, and the assets are unsure. Fix fewer of them.";
    PRIOR_CANNOT_FIX = "can hold only lambda, or gamma at 0, or all five parameters under the penalised estimator, \
        because its prior is on mixtures of the others. To fix any of lambda, omega, alpha, gamma and beta, set \
        `estimator` to maximum-likelihood.";
    cannot_fix(item, names) = "takes a name and a value, such as gamma=0, and not {item:quoted}. The names are \
        {names}.";
    cannot_fix_at(name, text, low, high) = "needs a number from {low:digits4} to {high:digits4} for {name}, and not \
        {text:quoted}.";
    fixed_twice(name) = "gives {name} two values. Keep one, or use `vary` to try both.";
    FIXED_REJECTED = "The data rejects the values in `fix`, so this premium describes those values more than it does \
        this bank.";
    ONLY_FILTERED = "The process was given, and only the assets were worked out.";
    fixing_fits_worse(ratio, p) = "The fixed values fit worse than free ones (likelihood ratio {ratio:decimals2}, p \
        = {p:digits2}).";
    fixing_fits_as_well(ratio, p) = "The fixed values fit about as well as free ones (likelihood ratio \
        {ratio:decimals2}, p = {p:digits2}).";
    THE_NAIVE_METHOD = "The naive distance to default";
    MADE_FOR_FIRMS = "The naive distance to default was made for industrial firms, and gives a bank several times \
        its fitted volatility. Use it to rank banks, and not to price them. It takes the debt as the amount due, \
        with no forbearance.";
    NAIVE_VERDICT = "A rule of thumb for industrial firms: it overstates a bank's volatility several times.";
    NAIVE_PROBABILITY = "Naive default probability";
    VARYING = "Varying the settings";
    too_many_variants(count, most) = "makes {count} variants in all, and the limit is {most}. It counts every \
        mixture of the “more” settings, and each value of `vary`. Give fewer values, or make several runs.";
    bad_variant(problem) = "has a value that cannot be used: {problem}";
    cannot_vary(name, names) = "cannot vary {name:quoted}. It can vary {names}.";
    no_values_to_vary(name) = "needs values after the name, as in {name}=A,B.";
    not_in_the_panel(banks) = "must name only the panel's banks: {banks}.";
    NOT_A_TABLE_OF_FIRMS = "A price takes a table with a row for each firm, and columns headed firm, equity, \
        equity_volatility, debt and rate. This has no column of volatility. A bank's daily history is for a fit.";
    no_firm_solved(problem) = "No row could be solved. The first: {problem}";
    firms_failed(count, reasons) = "{count:row/rows} could not be solved. {reasons:sentences}";
    row_lacks(figure) = "{figure} is missing, or is not above zero.";
    row_out_of_scale(figure, value) = "{figure} would be {value:percent}. Write the whole column as fractions, or as \
        percentages.";
    FIXED_SENIOR_AXIS = "Deposits, with senior debt held";
    naive_finding(distance, probability) = "The naive distance to default is {distance:decimals2}, which goes with a \
        probability of {probability:percent}.";
    ON_MACRO_SERIES = "The sector's premium on the macro series alone";
    by_stand_alone_premium(title) = "{title}, by stand-alone premium";
    MEANS_BY_PERIOD = "Means by period";
    MEANS_BY_SIZE = "Means by size and period";
    ERRORS_BENEATH = "Standard errors are in brackets.";
    T_STATISTICS_BENEATH = "The t-statistics are in brackets.";
    with_t_statistics(title) = "{title}, with t-statistics";
    STARS_NOTE = "One, two and three stars mark significance at 10%, 5% and 1%.";
    with_dagger(label) = "{label}†";
    DAGGER_NOTE = "†The fit has a serious warning.";
    AS_JOURNALS_PRINT = "As journals print them";
    OBSERVATIONS = "Observations";
    VARIANT = "Variant";
    BASE_VARIANT = "Base";
    MEAN_PREMIUM_BP = "Mean premium, bp";
    MEDIAN_PREMIUM_BP = "Median premium, bp";
    RANK_CORRELATION = "Rank correlation with the base";
    DOUBTFUL_FITS = "Doubtful fits";
    ROBUSTNESS = "Robustness";
    VARIANT_IS_IDLE = "This setting has no effect here.";
    ROBUSTNESS_NOTE = "Each row changes one setting of the base.";
    RESTRICTION_TEST = "Likelihood ratio of the fixed parameters";
    RESTRICTION_P = "p of the fixed values";
    sound_median_is(premium_bp) = "The penalised estimate of that median is {premium_bp:premium}.";
    fixing_rejected_in(rejected, fits) = "At 5%, the likelihood ratio rejects the fixed values in {rejected} of \
        {fits:fit/fits}.";
    summaries_of_all(banks) = "The mean and the median are of all {banks:bank/banks}.";
    RATE_ESTIMATES = "The short rate's parameters";
    DAILY_VARIANCE = "Daily variance";
    inputs_of(model) = "{model}: inputs for pricing";
    FIGURES_BY_PERIOD = "Estimates by period";
    MEANS_OVER_BANKS = "Means over the banks, by period";
    DAILY_FIGURE = "daily";
    YEARLY_FIGURE = "yearly";
    OF_DEFAULT = "default";
    OF_DEPOSIT_LOSS = "deposit loss";
    BOTH_PROBABILITIES = "Probabilities of default and of a loss to deposits";
    models_side_by_side(subject) = "{subject}: the models side by side";
    FIRM = "Firm";
    THE_FIRM = "the firm";
    THE_FIRMS = "Each firm";
    MEDIAN_FIRM = "Median firm";
    PREMIUM_BY_FIRM = "Premium by firm, the dearest first";
    dearest_firm(rows, name, premium_bp) = "Of {rows:row/rows} solved, insurance is dearest for {name}, at \
        {premium_bp:premium}.";
    firms_terms(days, forbearance) = "Each row's assets and their volatility are solved from its equity, for a term \
        of {days} trading days and closure below {forbearance:percent} of debt.";
    FIRMS_DEBT_IS_DUE = "Debt is the amount due.";
    FIRMS_DEBT_IS_TODAYS = "Debt is its value today, so the rate has no effect; for the textbooks' terms set \
        `debt-is` to due and `forbearance` to 100%.";
    MAIN_RESULTS = "The main results";
    OTHER_RESULTS = "The other tables and charts";
    ALL_IN_ONE = "Whole";
    firms_own_terms(forbearance) = "Each row's assets and their volatility are solved from its equity, for its own \
        maturity and closure below {forbearance:percent} of debt.";
    firms_in_doubt(count, reasons) = "The answer for {count:row/rows} is Doubtful. {reasons:sentences}";
    FIRMS_LACK_RATE = "The interest rate is taken as 0. Add a column headed rate, or give `rate`.";
    PANEL_ROBUSTNESS_NOTE = "Each row changes one setting of the base. Its figures are the first model's, over the \
        fits of the banks and days that both have. A row that shares none with the base is over its own. The rank \
        correlation is Spearman's.";
    BASE_ON_SAME_FITS = "Base on the same fits, bp";
    CHANGE_FROM_BASE = "Change";
}
