//! Models, estimators and their parameters: names, errors and warnings.

phrases! {
    explosive_variance(persistence) = "makes the variance explosive: β + αγ² is {persistence:digits4}, and must be \
        below 1. Lower `beta`, `alpha` or the size of `gamma`.";
    explosive_neutral_variance(persistence) = "makes the risk-neutral variance explosive: β + α(γ + λ)² is \
        {persistence:digits4}, and must be below 1. Bring `lambda` nearer zero, or lower `beta`.";
    NO_VARIANCE = "and `alpha` are both zero, so the assets never move. Raise one of them.";
    SAME_VARIANCE = "Black-Scholes is given the same variance over the term.";
    TAILS_TOO_HEAVY = "These GARCH parameters give tails too heavy to price accurately. Check that `omega`, `alpha` \
        and `next-variance` are daily variances (about 1e-6 to 1e-4), or shorten the term in `days`.";
    RATE_MEAN_SYMBOL = "rate mean";
    RATE_SPEED_SYMBOL = "rate speed";
    RATES_MOVE_DEBT = "Black-Scholes misses that rates move the debt too, which offsets part of what they do to long \
        assets.";
    equations_unsolved(method) = "No solution fits this equity and its volatility under {method}. Check that equity \
        and `debt` are in the same unit.";
    THE_RONN_VERMA_METHOD = "the Ronn-Verma method";
    KMV_ITERATION = "KMV iteration";
    THE_RATE_RISK_FIT = "the rate-risk fit";
    THE_MODIFIED_METHOD = "the modified Ronn-Verma method";
    PENALISED = "penalised";
    FIRST_VARIANCE_ESTIMATED = "first variance estimated";
    THE_BLACK_SCHOLES_FIT = "the Black-Scholes fit";
    NO_VOLATILITY_FITS = "No asset volatility explains this equity series. Check that equity and `debt` are in the \
        same unit, and look for a misplaced decimal point in the data.";
    THE_GARCH_FIT = "the GARCH fit";
    NO_GARCH_LIKELIHOOD = "The GARCH likelihood could not be worked out for this series. Check that equity and \
        `debt` are in the same unit; for a window of several years, set `maturity` to constant; or set `model` to \
        black-scholes.";
    JACOBIAN_BOUND = "On at least one day equity barely responds to assets, where the GARCH likelihood has false \
        peaks, and this optimum may be one of them. Add the most extreme days to `leave-out`, or use Black-Scholes.";
    NO_GARCH_EFFECT = "Volatility does not respond to shocks in this series (α = 0), so γ is not identified. \
        Black-Scholes says as much with fewer parameters.";
    search_bound(parameter) = "The estimate of {parameter:lower} ran to the edge of the search. Set `estimator` to \
        penalised.";
    BILLS_ARE_NEEDED = "The rate-risk models need a series of bill rates.";
    RATE_DOES_NOT_MOVE = "The interest rate hardly moves in this data, so no rate model can be fitted. Use daily \
        market rates.";
    NO_MEAN_REVERSION = "Rates show no pull toward a mean in these years, so that mean is not identified. Do not \
        quote it.";
    NO_CREDIT_RISK = "Equity's link to rates in the last quarter implies more volatility than equity had, so credit \
        risk is set to zero. Set `model` to rate-risk, which uses the whole window.";
    two_notations(plain) = "and `{plain}` are two ways to give the same process. Leave out one of them.";
    WITH_FAT_TAILS = "fat tails";
    WITH_NOISE = "noise removed";
    LAMBDA_SYMBOL = "the price of risk";
    OMEGA_SYMBOL = "the floor of volatility";
    ALPHA_SYMBOL = "the reaction to shocks";
    GAMMA_SYMBOL = "the asymmetry";
    BETA_SYMBOL = "the memory of volatility";
    FREEDOM_SYMBOL = "the weight of the tails";
    THETA_SYMBOL = "the trading noise";
    FIRST_VARIANCE_SYMBOL = "the first day's variance";
    ELASTICITY_SYMBOL = "the response to rates";
    CREDIT_RISK_SYMBOL = "the credit risk";
    CORRELATION_SYMBOL = "the correlation with rates";
    RATE_RISK_PRICE_SYMBOL = "the price of rate risk";
    RATE_VOLATILITY_SYMBOL = "the volatility of rates";
    VOLATILITY_SYMBOL = "the volatility";
    DRIFT_SYMBOL = "the drift";
}
