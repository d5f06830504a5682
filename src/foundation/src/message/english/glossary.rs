//! The headings that the glossary explains, each with what it means and its usual size.

phrases! {
    FAIR_PREMIUM = "Fair premium" => ABOUT_PREMIUM;
    PREMIUM_IN_FULL = "Premium, basis points" => ABOUT_PREMIUM;
    PREMIUM_BP = "Premium, bp" => ABOUT_PREMIUM;
    ABOUT_PREMIUM = "What the insurer must charge to break even over the term. A basis point (bp) is 0.01% of \
        deposits. Typically under 1 bp for a sound bank in a calm year, and some hundreds in a crisis.";
    INTERVAL = "95% interval" => ABOUT_INTERVAL;
    ABOUT_INTERVAL = "The range that the data cannot rule out, if the model and the debt are right.";
    GARCH = "GARCH" => ABOUT_GARCH;
    ABOUT_GARCH = "A model in which the assets' volatility changes from day to day, rising after large shocks.";
    ABOUT_PENALISED = "GARCH, fitted with a weak prior that keeps its five parameters from extremes that the data \
        cannot rule out. The prior is Backstop's addition to the papers.";
    ABOUT_MAXIMUM_LIKELIHOOD = "GARCH, fitted as in the papers. With a year of data it often settles on extreme \
        parameters, and then its premium can be absurd.";
    DOUBTFUL = "Doubtful" => ABOUT_DOUBTFUL;
    ABOUT_DOUBTFUL = "Do not use this number. A warning says why, and what to do instead.";
    MEDIAN = "Median" => ABOUT_MEDIAN;
    ABOUT_MEDIAN = "The middle value: half lie below it.";
    LOW = "Low" => ABOUT_ENDS;
    HIGH = "High" => ABOUT_ENDS;
    ABOUT_ENDS = "The ends of the 95% interval.";
    BLACK_SCHOLES = "Black-Scholes" => ABOUT_BLACK_SCHOLES;
    MERTON = "Merton (Black-Scholes)" => ABOUT_BLACK_SCHOLES;
    ABOUT_BLACK_SCHOLES = "Merton's model of the textbooks: the Black-Scholes formula applied to a bank's assets, \
        whose volatility is constant.";
    RATE_RISK = "Rate risk" => ABOUT_RATE_RISK;
    ABOUT_RATE_RISK = "A model in which interest rates move both the assets and the debt.";
    RONN_VERMA = "Ronn-Verma" => ABOUT_RONN_VERMA;
    ABOUT_RONN_VERMA = "Black-Scholes, with assets and their volatility solved from today's equity and its \
        volatility.";
    KMV = "KMV" => ABOUT_KMV;
    ABOUT_KMV = "Black-Scholes, with the volatility that the implied assets' own returns have.";
    MODIFIED_RONN_VERMA = "Modified Ronn-Verma" => ABOUT_MODIFIED_RONN_VERMA;
    ABOUT_MODIFIED_RONN_VERMA = "The rate-risk model, solved from equity's value, volatility and response to rates.";
    NOT_IDENTIFIED = "Not identified" => ABOUT_NOT_IDENTIFIED;
    ABOUT_NOT_IDENTIFIED = "The data says nothing about that parameter, and the answer does not depend on it.";
    PREMIUM_MONEY = "Premium, money" => ABOUT_PREMIUM_MONEY;
    ABOUT_PREMIUM_MONEY = "The premium times the insured deposits (in a sector, the debt), in the unit of the debt.";
    IGNORING_SENIORITY = "Premium ignoring seniority, bp" => ABOUT_IGNORING_SENIORITY;
    ABOUT_IGNORING_SENIORITY = "The premium if all debt shared losses equally.";
    SENIORITY_ERROR = "Error made by ignoring it" => ABOUT_SENIORITY_ERROR;
    ABOUT_SENIORITY_ERROR = "How far that is from the true premium. It is negative when senior debt dominates, and \
        can be several hundred percent with subordinated debt.";
    SUBSIDY = "Subsidy" => ABOUT_SUBSIDY;
    ABOUT_SUBSIDY = "The fair premium less the flat one, in the unit of the debt. Below zero the bank is \
        overcharged.";
    NEUTRAL_PROBABILITY = "Default probability, risk-neutral" => ABOUT_NEUTRAL_PROBABILITY;
    ABOUT_NEUTRAL_PROBABILITY = "The chance that the bank is closed at the end of the term, if assets earn just the \
        interest rate. It sets the price, and is not a forecast. Typically under 1%, and 10% to 50% in a crisis.";
    DEFAULT_PROBABILITY = "Default probability" => ABOUT_DEFAULT_PROBABILITY;
    ABOUT_DEFAULT_PROBABILITY = "The chance that the bank is closed at the end of the term. Typically under 1%, and \
        10% to 50% in a crisis.";
    DEPOSIT_LOSS = "Probability that deposits lose" => ABOUT_DEPOSIT_LOSS;
    ABOUT_DEPOSIT_LOSS = "The chance that the insurer pays anything. It is the default probability, unless \
        subordinated debt covers the first losses or the insurer pays any shortfall.";
    TOTAL_LOSS = "Probability that deposits lose all" => ABOUT_TOTAL_LOSS;
    ABOUT_TOTAL_LOSS = "The chance that senior debt takes all the assets. It is zero without senior debt.";
    LOSS_GIVEN_DEFAULT = "Loss given default" => ABOUT_LOSS_GIVEN_DEFAULT;
    ABOUT_LOSS_GIVEN_DEFAULT = "The share of deposits that is lost, when any is. Typically 3% to 10%.";
    LOG_SCORE = "Log score" => ABOUT_LOG_SCORE;
    ABOUT_LOG_SCORE = "The log of the density that the model gave to each day's equity, summed. Higher is better, and \
        only the differences between rows mean anything.";
    FALLS = "Falls past the 1% line" => ABOUT_FALLS;
    ABOUT_FALLS = "The days on which equity fell further than the model thought it would on 99 days in 100. Many more \
        than expected mean that it understates the risk.";
    YEARLY_PREMIUM_BP = "Premium a year, bp" => ABOUT_YEARLY_PREMIUM;
    ABOUT_YEARLY_PREMIUM = "The premium for the whole term, over the years in that term. It is not the price of one \
        year's insurance, since the bank is examined only at the term's end.";
    DISTANCE = "Distance to default" => ABOUT_DISTANCE;
    ABOUT_DISTANCE = "How many standard deviations assets can fall before the bank is closed. Typically above 3, and \
        near 1 or below in a crisis.";
    ASSETS = "Assets" => ABOUT_ASSETS;
    ABOUT_ASSETS = "The market value of all that the bank owns, in the unit of the debt. Typically 1 to 1.2 times \
        the debt.";
    MODEL_EQUITY = "Equity, as the model values it" => ABOUT_MODEL_EQUITY;
    ABOUT_MODEL_EQUITY = "What the shares are worth as a call on the assets. Typically 2% to 30% of the debt.";
    TERM_VOLATILITY = "Asset volatility over the term" => ABOUT_VOLATILITY;
    ASSET_VOLATILITY = "Asset volatility" => ABOUT_VOLATILITY;
    SIGMA = "σ, asset volatility" => ABOUT_VOLATILITY;
    ABOUT_VOLATILITY = "The yearly standard deviation of returns on assets. Typically 1% to 4%, and 10% in a crisis.";
    LONG_RUN_VOLATILITY = "Long-run volatility" => ABOUT_LONG_RUN_VOLATILITY;
    ABOUT_LONG_RUN_VOLATILITY = "The yearly volatility that GARCH returns to after a shock. Typically 1% to 10%.";
    PERSISTENCE = "Persistence" => ABOUT_PERSISTENCE;
    ABOUT_PERSISTENCE = "β + αγ²: the share of a shock to variance that is left the next day. Typically 0.8 to \
        0.998.";
    HALF_LIFE = "Half-life, days" => ABOUT_HALF_LIFE;
    ABOUT_HALF_LIFE = "The trading days until half of a shock to variance has gone. Typically 3 to 350.";
    FIRST_VARIANCE = "h₁, first variance" => ABOUT_FIRST_VARIANCE;
    ABOUT_FIRST_VARIANCE = "The daily variance at the start of the window. Typically 1e-6 to 1e-4.";
    CORRELATION = "η, correlation" => ABOUT_CORRELATION;
    ABOUT_CORRELATION = "Between the return on assets and the change in the short rate, from −1 to 1. Typically \
        below zero.";
    ELASTICITY_GAP = "Gap to that of debt" => ABOUT_ELASTICITY_GAP;
    ABOUT_ELASTICITY_GAP = "The assets' elasticity less the debt's. It is zero for a matched bank, and negative for \
        one that lends long.";
    EQUITY_ELASTICITY = "Rate elasticity of equity" => ABOUT_EQUITY_ELASTICITY;
    EQUITYS_ELASTICITY = "Equity's elasticity" => ABOUT_EQUITY_ELASTICITY;
    ABOUT_EQUITY_ELASTICITY = "The return on the shares for a unit rise in the short rate. Leverage makes it many \
        times the gap.";
    RATE_SHARE = "Share of risk from rates" => ABOUT_RISK_SHARES;
    CREDIT_SHARE = "Share of risk from credit" => ABOUT_RISK_SHARES;
    ABOUT_RISK_SHARES = "How the variance of assets relative to debt divides between its two sources. They add up to \
        100%.";
    STD_ERROR = "Std. error" => ABOUT_STD_ERROR;
    ABOUT_STD_ERROR = "How far an estimate would typically move with another sample of the same length, in its own \
        unit.";
    SANDWICH = "Sandwich" => ABOUT_SANDWICH;
    ABOUT_SANDWICH = "A standard error that does not assume normal shocks. If it is far larger, trust it more.";
    BOOTSTRAP_ERROR = "Bootstrap error" => ABOUT_BOOTSTRAP_ERROR;
    ABOUT_BOOTSTRAP_ERROR = "The standard deviation of the estimate over the bootstrap's draws.";
    T_STATISTIC = "t" => ABOUT_T_STATISTIC;
    NEWEY_WEST_T = "Newey-West t" => ABOUT_T_STATISTIC;
    ABOUT_T_STATISTIC = "An estimate over its standard error. Beyond ±2 it is unlikely to be zero.";
    P_VALUE = "p" => ABOUT_P_VALUE;
    SIGN_TEST_P = "Sign test p" => ABOUT_P_VALUE;
    ABOUT_P_VALUE = "The chance of so extreme a result if there were nothing to find. Under 0.05 is usually taken as \
        a finding.";
    LOG_LIKELIHOOD = "Log-likelihood" => ABOUT_LOG_LIKELIHOOD;
    ABOUT_LOG_LIKELIHOOD = "How well a model explains the equity. Only differences on the same data matter: higher \
        is better, and a gap under 2 is no evidence.";
    AIC = "AIC" => ABOUT_CRITERIA;
    BIC = "BIC" => ABOUT_CRITERIA;
    ABOUT_CRITERIA = "Minus twice the log-likelihood, plus a charge for each parameter. Lower is better, and a gap \
        over 6 is strong evidence.";
    LIKELIHOOD_RATIO = "Likelihood ratio against Black-Scholes" => ABOUT_LIKELIHOOD_RATIO;
    ABOUT_LIKELIHOOD_RATIO = "Twice the gain in log-likelihood. For GARCH, above about 8 is more than chance.";
    ABOUT_LJUNG_BOX = "Tests whether one day's shock foretells the next days'. Typically near 10; above 18 is a \
        fault.";
    LJUNG_BOX_SQUARED = "Ljung-Box on squared shocks" => ABOUT_LJUNG_BOX_SQUARED;
    ABOUT_LJUNG_BOX_SQUARED = "Tests whether large shocks still come in clusters. Typically near 10; above 18 is a \
        fault.";
    JARQUE_BERA = "Jarque-Bera" => ABOUT_JARQUE_BERA;
    ABOUT_JARQUE_BERA = "Tests whether the shocks are normal. Above 6 they are not, as is usual for real banks.";
    SKEWNESS = "Skewness" => ABOUT_SKEWNESS;
    ABOUT_SKEWNESS = "Zero for normal shocks, and negative if the largest are falls. Typically −1 to 1.";
    KURTOSIS = "Excess kurtosis" => ABOUT_KURTOSIS;
    ABOUT_KURTOSIS = "Zero for normal shocks, and positive for fatter tails. Typically 0 to 5.";
    BIAS = "Bias" => ABOUT_BIAS;
    MEDIAN_ERROR = "Median error" => ABOUT_BIAS;
    ABOUT_BIAS = "The mean, and the middle one, of the estimate less the truth. Both should be near zero.";
    SPREAD = "Spread" => ABOUT_SPREAD;
    ABOUT_SPREAD = "The standard deviation of the estimate less the truth.";
    COVERAGE = "Coverage" => ABOUT_COVERAGE;
    BOOTSTRAP_COVERAGE = "Bootstrap coverage" => ABOUT_COVERAGE;
    ABOUT_COVERAGE = "How often the 95% interval held the truth. It should be near 95%.";
    STAND_ALONE = "Stand-alone premium, bp" => ABOUT_STAND_ALONE;
    ABOUT_STAND_ALONE = "The premium for insuring one bank by itself, per unit of its debt. Typically under 10 bp, \
        and some hundreds in a crisis.";
    SYSTEMIC = "Systemic premium, bp" => ABOUT_SYSTEMIC;
    ABOUT_SYSTEMIC = "The sector's premium less what it would be without this bank. Typically a fraction of a basis \
        point, and negative for a bank that steadies the sector.";
    STAND_ALONE_STOPPED = "Stand-alone with a dividend stopper, bp" => ABOUT_STOPPER;
    SYSTEMIC_STOPPED = "Systemic with a dividend stopper, bp" => ABOUT_STOPPER;
    ABOUT_STOPPER = "The premium if no dividends were paid during the year.";
    IMPLIED_CAPITAL = "Implied capital" => ABOUT_IMPLIED_CAPITAL;
    ABOUT_IMPLIED_CAPITAL = "Equity over the market value of assets. Typically 5% to 20%.";
    HERFINDAHL = "Herfindahl index" => ABOUT_HERFINDAHL;
    ABOUT_HERFINDAHL = "The sum of the banks' squared shares of all assets: near 0 for many small banks, and 1 for a \
        single one.";
    R_SQUARED = "R²" => ABOUT_R_SQUARED;
    ABOUT_R_SQUARED = "The share of the variation that the regression explains, from 0 to 1.";
    LAMBDA = "λ, price of risk" => ABOUT_LAMBDA;
    ABOUT_LAMBDA = "The expected daily return above the interest rate, per unit of daily variance. Typically −20 to \
        20.";
    OMEGA = "ω, floor" => ABOUT_OMEGA;
    ABOUT_OMEGA = "The constant part of each day's variance. Typically 0 to 1e-6.";
    ALPHA = "α, reaction" => ABOUT_ALPHA;
    ABOUT_ALPHA = "How strongly a day's shock raises the next day's variance. Typically 1e-7 to 1e-5.";
    GAMMA = "γ, asymmetry" => ABOUT_GAMMA;
    ABOUT_GAMMA = "Above zero, falls raise variance more than rises do. Typically −100 to 300.";
    BETA = "β, memory" => ABOUT_BETA;
    ABOUT_BETA = "The share of today's variance that carries over to tomorrow. Typically 0.75 to 0.95.";
    DRIFT = "μ, drift" => ABOUT_DRIFT;
    ABOUT_DRIFT = "The expected yearly return on assets. Typically 0% to 8%.";
    PHI = "φ, rate elasticity" => ABOUT_ELASTICITY;
    ASSET_ELASTICITY = "Rate elasticity of assets" => ABOUT_ELASTICITY;
    ABOUT_ELASTICITY = "The return on assets for a unit rise in the short rate: minus their duration in years. \
        Typically −4 to 0.";
    PSI = "ψ, credit risk" => ABOUT_CREDIT_RISK;
    CREDIT_RISK = "Credit risk" => ABOUT_CREDIT_RISK;
    ABOUT_CREDIT_RISK = "The yearly volatility of assets that interest rates do not explain. Typically 1% to 10%.";
    EQUITY_VOLATILITY = "Equity volatility" => ABOUT_EQUITY_VOLATILITY;
    ABOUT_EQUITY_VOLATILITY = "The yearly standard deviation of returns on the shares. Typically 20% to 40%, and \
        over 100% in a crisis.";
    RATE_MEAN = "m, mean rate" => ABOUT_RATE_MEAN;
    ABOUT_RATE_MEAN = "The level that the short rate reverts to. Typically 3% to 10%.";
    RATE_SPEED = "q, speed" => ABOUT_RATE_SPEED;
    ABOUT_RATE_SPEED = "How fast the short rate is pulled back to its mean. Typically 0.1 to 0.5.";
    RATE_VOLATILITY = "v, rate volatility" => ABOUT_RATE_VOLATILITY;
    ABOUT_RATE_VOLATILITY = "The yearly standard deviation of changes in the short rate. Typically 1% to 3%.";
    RATE_RISK_PRICE = "λ, price of rate risk" => ABOUT_RATE_RISK_PRICE;
    ABOUT_RATE_RISK_PRICE = "The extra return that bonds earn for each unit of rate risk. Typically 0 to 2.";
    SHARPE_RATIO = "Price of risk, as a yearly Sharpe ratio" => ABOUT_SHARPE_RATIO;
    REACTION_SHARE = "Reaction's share, α / (ω + α)" => ABOUT_REACTION_SHARE;
    RELATIVE_ASYMMETRY = "Asymmetry, from −1 to 1" => ABOUT_GAMMA;
    FIRST_VOLATILITY = "First day's volatility" => ABOUT_VOLATILITY;
    ABOUT_SHARPE_RATIO = "The yearly return above the interest rate, per unit of yearly volatility. Typically −2 to \
        2.";
    ABOUT_REACTION_SHARE = "The part of each day's new variance that comes from shocks, and not from the floor.";
    LOW_END = "Premium's 95% interval, low end" => ABOUT_INTERVAL;
    HIGH_END = "Premium's 95% interval, high end" => ABOUT_INTERVAL;
    ABOUT_CRI = "Black-Scholes as the Credit Research Initiative fits it: equity is struck at a default point, and \
        assets are measured against book assets, so that a growing balance sheet is not taken for a return.";
    CRI = "CRI" => ABOUT_CRI;
    ABOUT_DEFAULT_POINT = "The part of the liabilities that assets must cover for the bank to stay open. It stands \
        wherever the debt would.";
    DEFAULT_POINT = "Default point" => ABOUT_DEFAULT_POINT;
    ABOUT_REAL_WORLD = "The chance if assets grow at their estimated drift. A year of data says little of the drift, \
        so it is far less certain than the risk-neutral one.";
    REAL_DEFAULT = "Real-world default probability" => ABOUT_REAL_WORLD;
    REAL_DEPOSIT_LOSS = "Real-world probability that deposits lose" => ABOUT_REAL_WORLD;
    ABOUT_LAST_VOLATILITY = "The volatility of assets on the day that is priced, as a yearly figure. Under GARCH it \
        differs from that expected over the term.";
    LAST_VOLATILITY = "Last day's volatility" => ABOUT_LAST_VOLATILITY;
    ABOUT_DIVIDENDS_IN_TERM = "The present value of the dividends paid during the term, which depositors cannot \
        reach.";
    DIVIDENDS_IN_TERM = "Dividends in the term" => ABOUT_DIVIDENDS_IN_TERM;
    ASSETS_ERROR = "Std. error of assets" => ABOUT_STD_ERROR;
    ABOUT_MES = "The share of its value that a bank's shares lost, on average, on the market's worst 5% of days in \
        the past year. Typically 1% to 4%, and over 10% in a crisis.";
    MES = "Marginal expected shortfall" => ABOUT_MES;
    ABOUT_SRISK = "The capital that a bank would lack, against a ratio of 8%, after a long fall of the market. Below \
        zero it has a surplus. The loss is by Acharya, Engle and Richardson's approximation, where Brownlees and \
        Engle simulate it.";
    SRISK = "SRISK, money" => ABOUT_SRISK;
    SRISK_SHARE = "Share of SRISK" => ABOUT_SRISK;
    ABOUT_OWN_MEASURE = "The column of your data that has the role own_measure, such as a stress test's shortfall. \
        More ranks as riskier.";
    OWN_MEASURE = "Your own measure" => ABOUT_OWN_MEASURE;
    ABOUT_TIER1 = "Core capital over risk-weighted assets, as the bank reports it. Typically 8% to 16%.";
    TIER1_RATIO = "Mean Tier 1 ratio" => ABOUT_TIER1;
    ABOUT_EXPECTED_LOSS = "What the insurer pays in an average year. It is the sum of the fair premiums.";
    EXPECTED_LOSS = "Expected loss" => ABOUT_EXPECTED_LOSS;
    ABOUT_VALUE_AT_RISK = "The smallest fund that covers a year's losses in the chosen share of years.";
    VALUE_AT_RISK = "Value at risk" => ABOUT_VALUE_AT_RISK;
    ABOUT_EXPECTED_SHORTFALL = "The mean loss in the worst years, which are those that the confidence leaves out.";
    EXPECTED_SHORTFALL = "Expected shortfall" => ABOUT_EXPECTED_SHORTFALL;
    ABOUT_CONTRIBUTION = "A bank's mean loss in the fund's worst years. These add up to the expected shortfall.";
    CONTRIBUTION = "Contribution to the shortfall" => ABOUT_CONTRIBUTION;
    TAIL_SHARE = "Share of the tail" => ABOUT_CONTRIBUTION;
    ABOUT_PART_OF_FUND = "What a bank would put in to build the fund: its share of the tail times the value at risk.";
    PART_OF_FUND = "Part of the fund" => ABOUT_PART_OF_FUND;
    ABOUT_SIMULATION_ERROR = "How far a figure would typically move with another seed. It says nothing of error in \
        the model or the data.";
    SIMULATION_ERROR = "Simulation std. error" => ABOUT_SIMULATION_ERROR;
    FROM_EQUITY_TITLE = "Merton, from equity (Ronn-Verma)" => ABOUT_RONN_VERMA;
    FREEDOM = "ν, degrees of freedom" => ABOUT_FREEDOM;
    ABOUT_FREEDOM = "How fat the tails of a day's shock are: the fewer degrees, the fatter. Typically 4 to 8; above \
        30 the shocks are nearly normal.";
    THETA = "θ, trading noise" => ABOUT_THETA;
    ABOUT_THETA = "The share of a day's move in the price that is taken to be noise, and so undone later. At 0 there \
        is none.";
    CONVERGED = "The search finished" => ABOUT_CONVERGED;
    ABOUT_CONVERGED = "It converged on the parameters that explain the equity best. It runs from several starts, in \
        case there is more than one peak.";
    ON_A_BOUND = "At the edge" => ABOUT_ON_A_BOUND;
    ABOUT_ON_A_BOUND = "A parameter ended at the least or the most that is allowed. For the floor of volatility that \
        is usual.";
    NAIVE = "Naive" => ABOUT_NAIVE;
    ABOUT_NAIVE = "Bharath and Shumway's shortcut to the distance to default: assets are equity plus debt, and the \
        debt's volatility is a rule of thumb.";
    EQUITY_RETURN = "Return on equity" => ABOUT_EQUITY_RETURN;
    ABOUT_EQUITY_RETURN = "How much the market value of the shares grew over the past year.";
    ABOUT_PUBLISHED = "GARCH, fitted so as to repeat Liu, Li and Yuan's figures. It tends to understate the \
        premium.";
    ALL_DEBT = "Debt" => ABOUT_ALL_DEBT;
    ABOUT_ALL_DEBT = "All that the bank owes, deposits included. Typically 3 to 50 times its equity.";
    DEPOSITS_INSURED = "Insured deposits" => ABOUT_DEPOSITS_INSURED;
    ABOUT_DEPOSITS_INSURED = "The deposits that the premium is charged on, at their value today. Typically 40% to \
        100% of the debt.";
}
