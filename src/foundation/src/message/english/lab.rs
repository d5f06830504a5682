//! Simulation studies.

phrases! {
    SIMULATED_BANK_FAILED = "The simulated bank's equity fell to nothing. Start it with more assets, or change \
        `seed`.";
    NO_BANK_FITTED = "No simulated bank could be fitted. Check that `assets` is near `debt` in size, and that there \
        are enough `observations`.";
    failed_repetitions(method, failed) = "{method} could not be fitted in {failed:repetition/repetitions}, which are \
        left out of its figures.";
    premium_was_off(bias) = "The premium was off by {bias:bp} bp on average.";
    NO_REPETITION_YET = "No repetition has been fitted yet.";
    some_of(done, planned) = "{done} of {planned}";
    study_design(banks, model, observations, seed) = "{banks} banks simulated from the {model} model, each with \
        {observations:observation/observations}. Seed {seed}.";
    BIAS_AND_COVERAGE = "Bias, spread and coverage";
    THE_ERRORS = "The errors";
    QUANTITY = "Quantity";
    TRUTH = "Truth";
    from_fits(fits) = "From {fits:fit/fits}. Spread is the standard deviation of the errors. Coverage is how often \
        the 95% interval held the truth, among the fits that had one.";
    log_error(added, error) = "The root mean square error of the log of the premium, with {added} bp added, is \
        {error:decimals2}.";
    ESTIMATE_LESS_TRUTH = "Estimate less truth";
    COVERAGE_AT_LEVELS = "Coverage at four levels";
    interval_of_level(percent) = "{percent}% interval";
    LEVELS_NOTE = "How often each interval held the truth. Each share should be near its column's level.";
    true_shocks_are_fat(freedom) = "Their shocks have fat tails, with {freedom} degrees of freedom.";
    prices_are_noisy(ratio) = "Their prices have noise of {ratio} times a usual day's move.";
    WHAT_DOUBTFUL_CATCHES = "What the mark Doubtful catches";
    MARK = "Mark";
    FITS = "Fits";
    INTERVAL_MISSED = "The interval missed the true premium";
    MARKED_DOUBTFUL = "Doubtful";
    NOT_MARKED = "None";
    interval_held(banks, percent) = "For {banks:simulated bank/simulated banks}, the 95% interval held the true \
        premium {percent:decimals0}% of the time.";
    NO_ERROR = "the truth";
    AROUND_THE_TRUTH = "The estimates around the truth";
    true_premium_is(premium_bp) = "The true premium is {premium_bp:premium} on average.";
    BY_PLAIN_METHOD = "plain method";
    robust_beside_plain(coverage, plain_coverage, factor, plain_factor) = "The robust method's interval held the \
        truth for {coverage:percent} of these banks, and the plain method's for {plain_coverage:percent}. The robust \
        premium was typically off by a factor of {factor:digits2}, and the plain one by {plain_factor:digits2}.";
}
