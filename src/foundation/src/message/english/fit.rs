//! A fit: its warnings, its verdict, and how it is shown.

phrases! {
    TERM_UNDER_A_QUARTER = "cannot reset each quarter when the term is shorter than one. Choose constant, or raise \
        `days`.";
    LOOK_FOR_EXTREMES = "Look for extreme days to add to `leave-out`; otherwise quote its interval beside \
        Black-Scholes.";
    USE_PENALISED = "Use the robust method, and quote its interval beside Black-Scholes.";
    far_from_black_scholes(model, premium_bp, constant_bp, remedy) = "{model} gives {premium_bp:premium}, where \
        Black-Scholes gives {constant_bp:premium}. So wide a gap rests on a tail that {model} extrapolates beyond \
        the data. {remedy}";
    SOLVED = "Solved. This method has no standard errors.";
    MISSES_CLUSTERS = "It misses clusters of volatility in the data.";
    FITTING = "Fitting";
    FITTING_PLAIN = "Fitting plain maximum likelihood";
    SAMPLING = "Working out the interval";
    BOOTSTRAPPING = "Bootstrapping";
    COMPARING = "Comparing methods";
    REFITTING = "Refitting";
    short_sample(rows) = "The fit rests on only {rows:observation/observations}. Give a year of daily values, as the \
        papers do, or widen `from` and `to`.";
    long_countdown(years, due) = "The window is {years:decimals1} years long, so its first day's debt is taken to be \
        due {due:decimals1} years later. For such windows it is usual to set `maturity` to constant.";
    bootstrap_failed(fitted, draws) = "Only {fitted} of {draws} bootstrap draws could be fitted, too few for an \
        interval. Raise `bootstrap`, or use the other intervals.";
    hinges_on_first_days(days, later_bp, premium_bp) = "Without the window's first {days} days the premium would be \
        {later_bp:premium}, not {premium_bp:premium}. Move `from` to see how much it varies, and quote a range, or \
        fit a longer window.";
    atypical_peak(median_bp) = "The estimate lies outside its own 95% interval: it is a narrow peak, and the \
        posterior's median is {median_bp:premium}. Quote that median and the interval.";
    far_from_penalised(premium_bp, penalised_bp) = "Plain maximum likelihood gives {premium_bp:premium}, where the \
        penalised estimator gives {penalised_bp:premium}. This much data cannot pin down GARCH's parameters, and \
        the plain fit has found a tail that the data does not show. Use the robust method.";
    NO_POSTERIOR = "Sampling gave too few draws from the posterior, so the intervals are only its normal \
        approximation. Raise `draws`, or try another `seed`.";
    few_draws(effective, wanted) = "The intervals rest on only {effective} effective draws, short of {wanted}, so \
        their ends are rough. Raise `draws`.";
    not_converged(model) = "The {model} search stopped short of a maximum. Look for extreme days to add to \
        `leave-out`, or try another `estimator` or `model`.";
    no_standard_errors(model) = "The {model} likelihood is flat in some direction, so there are no standard errors. \
        Look for extreme days to add to `leave-out`, or try another `estimator` or `model`.";
    BY_PENALISED_LIKELIHOOD = "Estimated by penalised likelihood, which keeps the parameters near usual values unless the \
        data says otherwise.";
    A_SIMULATED_BANK = "A simulated bank";
    ALL_DEBT_COUNTS = "All debt counts as insured.";
    plain_differs(premium_bp) = "Plain maximum likelihood gives {premium_bp:premium}, because with no prior it can \
        settle on extreme parameters that fit hardly better. The penalised figure is the steadier one.";
    expects_calm(model) = "{model} expects less volatility than the window had on average";
    expects_storm(model) = "{model} expects more volatility than the window had on average, and allows fatter tails";
    thin_tail(model) = "under {model} a fall in these assets calms them, which thins the lower tail";
    fat_tail(model) = "{model} finds the lower tail fatter than a normal one";
    constant_differs(premium_bp, cause) = "Black-Scholes gives {premium_bp:premium}: {cause}.";
    BY_MAXIMUM_LIKELIHOOD = "maximum likelihood";
    ROUGH_INTERVAL = "95%, rough";
    BOOTSTRAP_INTERVAL = "95% bootstrap";
    APPROXIMATE_INTERVAL = "95%, approximate";
    PLAIN_INTERVAL = "95%";
    TINY_PROBABILITY = "under 0.0001%";
    TINY_PREMIUM = "under 0.01";
    from_to(low, high) = "{low} to {high}";
    UNMEASURED = "cannot be measured";
    window_of_fit(observations, first, last) = "{observations:observation/observations} from {first} to {last}.";
    plain_parameters(model) = "{model} parameters, by maximum likelihood";
    PARAMETER = "Parameter";
    ESTIMATE = "Estimate";
    penalised_parameters(model) = "{model} parameters, penalised";
    PREMIUM = "Premium";
    ASSETS_AND_CLOSURE = "Assets and the closure point";
    PREMIUM_POSTERIOR = "The premium's posterior";
    marked_premium(label, premium_bp) = "{label} {premium_bp:bp}";
    marked_far_premium(label, premium_bp) = "{label} {premium_bp:bp}, off the scale";
    LOGARITHMIC = "Log scale";
    MEAN = "Mean";
    DELTA = "Delta";
    NORMAL_APPROXIMATION = "Normal approximation";
    POSTERIOR = "Posterior";
    DELTA_INTERVALS = "Intervals are by the delta method.";
    APPROXIMATE_INTERVALS = "Intervals are the normal approximation to the posterior; set `draws` for the \
        posterior's own.";
    POSTERIOR_INTERVALS = "Intervals are the central 95% of the posterior.";
    REMARK = "Remark";
    doubtful_for(reason) = "Doubtful. {reason}";
    equity_fixed(model) = "{model}, equity fixed";
    assets_fixed(model) = "{model}, assets fixed";
    MODEL = "Model";
    METHOD = "Method";
    PREMIUM_LOW = "Premium, bp: low";
    PROBABILITY_LOW = "Default probability: low";
    ASSETS_LOW = "Assets: low";
    TEST = "Test";
    ljung_box(lags) = "Ljung-Box on shocks, {lags} lags";
    BOOTSTRAP_CHART = "The premium over the bootstrap's draws";
    card_with_interval(label, premium, interval) = "{label}: {premium} bp ({interval}).";
    card_line(label, premium) = "{label}: {premium} bp.";
    IS_DOUBTFUL = "Doubtful.";
    OTHER_METHODS = "Other methods";
    FORBEARANCE = "Forbearance";
    THROUGH_TIME = "Through time";
    THE_ESTIMATES = "The estimates";
    THE_FIGURES = "The figures";
    model_parameters(model) = "{model} parameters";
    ON_BOUND = "on bound";
    FIXED = "fixed";
    UNIDENTIFIED = "not identified";
    PENALISED_NOTE = "Standard errors are from the curvature of likelihood times prior, and the sandwich ones do not \
        assume normal shocks. The log-likelihood leaves out the prior. AIC and BIC belong to plain maximum \
        likelihood.";
    PARAMETERS_NOTE = "Standard errors are from the inverse Hessian; the sandwich ones do not assume normal shocks. \
        Lower AIC and BIC are better.";
    MONEY = "Money";
    ASSETS_NOTE = "Assets are not observed: each model infers them from equity. The closure point is in each day's \
        money.";
    CLOSURE_POINT = "Closure point";
    APPROXIMATE_BAND = "the normal approximation to the 95% interval";
    BAND = "the 95% interval";
    BASIS_POINTS = "Basis points";
    RISK_NEUTRAL = "Risk-neutral";
    DEFAULT_PATH_NOTE = "The chance that the bank is closed one term after each day.";
    YEARLY = "Yearly";
    VOLATILITY_NOTE = "Each day's forecast for the next day, as a yearly figure.";
    HOW_SURE = "How sure the premium is";
    WHAT_DATA_DECIDED = "What the data decided";
    RELATIVE_DENSITY = "Relative density";
    CENTRAL_95 = "Central 95%";
    POSTERIOR_NOTE = "The curve shows how plausible each premium is, given the data and the prior.";
    PRIOR = "Prior";
    DATA_DECIDED = "The data decided this";
    DATA_NARROWED = "The data narrowed this somewhat";
    DATA_MOVED = "The data moved this but did not narrow it";
    PRIOR_DECIDES = "The data says little here, so the prior decides";
    learned_note(finding, percent) = "{finding}: the posterior is {percent:decimals0}% as wide as the prior.";
    THE_POSTERIOR = "The posterior";
    IMPORTANCE_SAMPLING = "importance sampling";
    MARKOV_CHAIN = "a Markov chain";
    draws_note(premium_bp, draws, sampler) = "Low and high bound the central 95%. The estimate, {premium_bp:bp} bp, \
        is at the posterior's peak. From {draws:effective draw/effective draws}, by {sampler}.";
    THE_ESTIMATE = "estimate";
    bootstrap_note(draws, failed) = "{draws:draw/draws}, of which {failed} could not be fitted.";
    HOW_FAR_TO_TRUST = "How far to trust it";
    INTERVALS = "95% intervals";
    BOOTSTRAP = "Bootstrap";
    TESTS = "Tests";
    NORMAL = "Normal";
    QQ_PLOT = "Shocks against the normal (QQ plot)";
    NORMAL_QUANTILE = "Normal quantile";
    SHOCK = "Standardised shock";
    QQ_NOTE = "If the model is right the dots lie on the line. Ends that bend away mean fatter tails than it \
        assumes.";
    SHOCKS_IN_ORDER = "Standardised shocks in order";
    RETURN = "Return";
    DEVIATIONS = "Standard deviations";
    SHOCKS_NOTE = "They should form an even band, 95% of it between −2 and 2.";
    EVERY_METHOD = "Every method on the same data";
    COMPARISON_NOTE = "Low and high bound the 95% interval. Unless `maturity` is set, each method takes its own \
        paper's, and only likelihoods under one maturity can be compared.";
    FORBEARANCE_AXIS = "Forbearance: the closure point as a share of debt";
    FORBEARANCE_COSTS = "What forbearance costs";
    THIS_FIT = "this fit";
    FORBEARANCE_NOTE = "With assets fixed, a lower closure point only puts off the payout. With equity fixed the \
        bank is fitted again: the same share price then implies fewer assets, and the premium rises.";
    SHARE_OF_DRAWS = "Share of draws";
    latest_of_history(first) = "That is the latest year of a history that starts on {first}; set `from` to fit more.";
    part_of_history(first, last) = "That is part of a history that runs from {first} to {last}.";
    shocks_are_fat(kurtosis) = "The shocks have far fatter tails than normal ones (excess kurtosis \
        {kurtosis:decimals1}), so the interval is too narrow. Set `tails` to fat.";
    one_day_divides(model, premium_bp, constant_bp, date, share) = "{model} gives {premium_bp:premium}, where \
        Black-Scholes gives {constant_bp:premium}. One day, {date}, has {share:percent} of the window's variance, \
        and Black-Scholes expects such a day every year. If it is a fault in the data, add it to `leave-out`; \
        otherwise quote both.";
    SEARCH_CUT_SHORT = "The search was stopped at its limit of work, which only extreme data reaches. Look for days \
        to add to `leave-out`.";
    SAMPLING_CUT_SHORT = "Sampling was stopped at its limit of work, which only extreme data reaches. Look for days \
        to add to `leave-out`.";
    ALLOWS_FOR_TAILS = "It allows for fat tails.";
    ALLOWS_FOR_NOISE = "Trading noise is estimated and removed.";
    ALLOWS_FOR_BOTH = "It allows for fat tails, and trading noise is estimated and removed.";
    SANDWICH_METHOD = "Delta, sandwich";
    SANDWICH_INTERVALS = "Intervals are by the delta method, with sandwich errors.";
    tests_of_scores(model) = "The shocks of {model} are tested against the Student's t that was fitted: each is \
        first turned into the normal value that is as rare.";
    student_qq_plot(freedom) = "Shocks against Student's t with ν = {freedom:decimals1} (QQ plot)";
    STUDENT = "Student's t";
    STUDENT_QUANTILE = "Quantile of Student's t";
    both_unsound(subject, penalised_bp) = "{subject}: this fit cannot be relied on, and nor can the penalised \
        estimate of {penalised_bp:premium}. See the warning below.";
    plain_unsound(subject, penalised_bp) = "{subject}: this maximum-likelihood fit cannot be relied on. The \
        penalised estimate is {penalised_bp:premium}.";
    THE_BANK = "This bank";
    deposits_of(bank) = "deposits at {bank}";
    SIMULATED_DEPOSITS = "a simulated bank's deposits";
    term_from(term, date) = "{term} from {date}";
    UNSOUND = "This fit cannot be relied on: see the warning below.";
    RIVAL_DISAGREES = "The search finished, but other parameters fit about as well and give another premium.";
    NO_RIVAL = "The search finished, and found no other answer that fits as well.";
    SEARCH_CONVERGED = "The search finished.";
    DID_NOT_CONVERGE = "The search did not finish.";
    parameters_on_bound(parameters) = "At the edge of what the model allows: {parameters:lower}.";
    parameters_not_identified(parameters) = "The data says nothing about {parameters:lower}.";
    earns_parameters(model) = "{model} fits the data clearly better than Black-Scholes.";
    does_not_earn_parameters(model) = "Black-Scholes, which is simpler, fits the data as well as {model}.";
    may_earn_parameters(model) = "{model} fits the data a little better than Black-Scholes, but the tests disagree \
        on whether that is chance.";
    rival_optimum(gap, rival_bp, premium_bp) = "Other parameters fit about as well ({gap:decimals2} log-likelihood \
        points lower) and give {rival_bp:premium}, not {premium_bp:premium}. The data cannot choose between them: \
        quote the penalised estimator's 95% interval, or fit a longer window.";
    NOT_FOR_USE = "Do not use this figure.";
    TAIL_IS_EXTRAPOLATED = "It is far from the other estimates, and rests on a tail that the data does not show.";
    RANGE_IS_TOO_NARROW = "The true range is wider, because this bank's shocks are fatter than the fit assumes.";
    RANGE_TAKES_AS_GIVEN = "That takes the model, the debt and the forbearance as right.";
    PLAIN_IS_NO_DOUBT = "Plain maximum likelihood gives no reliable figure here, as is common, and that casts no \
        doubt on this one.";
    INTERVALS_NOTE = "A year of data leaves these wide. They allow for error in the parameters, but not in the \
        model, the debt or the forbearance. Of GARCH's intervals, only that of the posterior with fat tails covers \
        the truth about as often as it claims.";
    PASSES_THE_CHECKS = "The figure passes Backstop's checks of the data and of the fit.";
    FAILS_A_CHECK = "The figure fails one of Backstop's checks, so do not rely on it. The warning above says why.";
    read_as_range(low, high) = "Read it as a range: the data allows from {low:premium} to {high:premium}.";
    distance_far_from_black_scholes(model, distance, constant, remedy) = "{model} gives a distance to default of \
        {distance:decimals1}, where Black-Scholes gives {constant:decimals1}. So wide a gap rests on a tail that \
        {model} extrapolates beyond the data. {remedy}";
    what_was_done(parts) = "{parts}.";
    and_then(first, second) = "{first}; {second:lower}";
    left_out_balance_sheet_days(days) = "Left out {days:day/days} on which the balance sheet changed";
    left_out_gaps(gaps) = "Left out {gaps:gap/gaps} in the dates";
    left_out_as_asked(days) = "Left out {days:day/days} as asked";
    dated_mergers(mergers) = "Dated the debt of {mergers:merger/mergers} to the share issue";
    TOOK_DEBT_MONTHLY = "Took one figure of debt a month";
    ALLOWED_FOR_NOISE = "Allowed for trading noise";
    counted_own_days(days) = "Counted {days} days a year, as the data has";
    COUNTED_DAYS = "Counted the series' own days in a year";
    HELD_MATURITY = "Held the maturity constant through a long window";
    in_so_many_fits(what, fits) = "{what} in {fits:fit/fits}";
    mended_slips(slips) = "Mended {slips:slip/slips} in the data";
    ABOUT_ZERO = "about 0";
    RATIO_NOTE = "A small p for the likelihood ratio favours the richer model; for GARCH it is that of plain maximum \
        likelihood, and only indicative, as constant volatility is on a boundary.";
    TESTS_NOTE = "A small p for a test of the shocks means that they are not independent, or not normal.";
}
