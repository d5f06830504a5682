//! A price: its warnings, and how it is shown.

phrases! {
    TERM = "Term";
    no_deposits(total) = "and `subordinated` add up to {total:percent}, which leaves no deposits. Lower one of them.";
    high_rate(rate) = "The interest rate is {rate:percent} a year. If a percentage was meant, end `rate` with a % \
        sign.";
    low_forbearance(forbearance) = "`forbearance` is {forbearance:percent}: the bank is closed only when assets fall \
        below that share of its debt. The papers use 97%; if that was meant, write it so.";
    dividends_exceed_assets(assets) = "must be less than the assets, {assets:money}. Check its unit.";
    DRIFT_IS_NEEDED = "is needed for real-world figures.";
    absurd_yield(bond_yield) = "and the other rate parameters give a yield of {bond_yield:percent}. Check their \
        units.";
    DIVIDENDS_EXCEED_EQUITY = "must be less than `equity`, which includes them.";
    NO_ASSETS_FIT = "and `equity-volatility` fit no asset value. Check that equity and `debt` are in the same unit.";
    SOLVED_FROM_EQUITY = "The assets and their volatility are solved from equity, by Ronn and Verma's two equations.";
    MERTON_FROM_EQUITY = "Merton, from equity";
    implausible_assets(times) = "Assets are {times:digits3} times the debt, where a bank's are usually 1 to 1.2 \
        times. Check that `assets` and `debt` are in the same unit.";
    high_volatility(volatility) = "Asset volatility is {volatility:percent} a year, where a bank's is usually under \
        20%. Check the units of the inputs.";
    DEBT_NOT_DISCOUNTED = "No `rate` is given, so the debt is not discounted.";
    NOTHING_TO_MOVE = "needs some debt to move between the classes. Raise `senior` or `subordinated` first.";
    not_an_input(input, model) = "is {input}, which is not an input of {model}. Choose another.";
    EMPTY_SWEEP = "and `sweep-to` hold no value that is allowed. End a percentage with a % sign.";
    A_YEAR = "a year";
    whole_years(years) = "{years} years";
    trading_days(days) = "{days:trading day/trading days}";
    terms_of_debt(debt, rate, forbearance) = "Debt {debt:money}, interest {rate:percent}, closure below \
        {forbearance:percent} of debt.";
    terms_of_debt_due(debt, rate, forbearance) = "Debt {debt:money} due at maturity, interest {rate:percent}, \
        closure below {forbearance:percent} of debt.";
    FIGURE = "Figure";
    assets_are(assets, volatility) = "Assets {assets:money}, with a volatility of {volatility:percent}.";
    LEVERAGE = "Leverage";
    model_premium(model) = "{model} premium, bp";
    model_probability(model) = "{model} default probability";
    SWEEP_VALUES = "The sweep's values";
    figure_against(figure, subject) = "{figure} against {subject:lower}";
    ASSETS_AT_MATURITY = "Assets at maturity, as a share of the debt due";
    RATES_AND_CREDIT = "Rates and credit";
    EXPOSURE_NOTE = "An elasticity is the return for a unit rise in the short rate. The shares are of the variance, \
        over the term, of assets relative to debt.";
    PREMIUM_AND_BALANCE = "Premium and balance sheet";
    figures_note(deposits) = "A basis point is 0.01% of deposits. The premium in money covers insured deposits of \
        {deposits:money} for the whole term.";
    NEUTRAL_TABLE = "Risk-neutral probabilities";
    NEUTRAL_NOTE = "These set the price: assets are taken to earn just the interest rate. Default is closure at \
        maturity. Loss given default is the share of deposits lost when any are. Distance to default is in standard \
        deviations.";
    REAL_TABLE = "Real-world probabilities";
    REAL_NOTE = "These use the assets' own drift. A drift estimated from a year of data is very noisy, so they are \
        rough at best.";
    YOUR_SWEEP = "Your sweep";
    HOW_IT_MOVES = "How the answer moves";
    AT_MATURITY = "At maturity";
    THIS_BANK = "this bank";
    WITHOUT_SENIORITY = "Ignoring seniority";
    ASSETS_HELD = "Assets are held fixed. Estimate can refit at each value, which holds equity fixed instead.";
    RATE_SWEEP_NOTE = "The rate changes the premium only when debt is given as the amount due.";
    DEPOSITS_LOSE = "Deposits lose";
    DENSITY_AXIS = "Risk-neutral chance in each 1% of debt";
    WHERE_ASSETS_END = "Where assets may end";
    CLOSURE = "closure";
    DENSITY_NOTE = "The premium is the shaded chance, weighted by how much of deposits is lost there.";
    SUBORDINATED = "Subordinated";
    DEPOSITS = "Deposits";
    SENIOR = "Senior";
    INSURER_PAYS = "The insurer pays";
    WHO_LOSES = "Who loses what";
    LOSS_AXIS = "Share of each class's claim";
    LOSSES_NOTE = "Losses fall on subordinated debt first, then on deposits, and on senior debt last.";
    bill_on_deposits(bill, deposits) = "The bill is {bill:money} on insured deposits of {deposits:money}.";
    small_bill_on_deposits(least, deposits) = "The bill is under {least:money} on insured deposits of {deposits:money}.";
    LESS_EQUITY_IS_CALMER = "Less equity at the same volatility implies calmer assets, so it can lower the premium. \
        The chart against leverage keeps the assets' volatility fixed.";
    cost_of_ten_thousand(deposits, term, cost) = "Insuring $10,000 of {deposits} for {term} costs \
        ${cost:decimals2}.";
    cost_under_a_cent(deposits, term) = "Insuring $10,000 of {deposits} for {term} costs less than a cent.";
    THIS_BANKS_DEPOSITS = "this bank's deposits";
    THE_BASELINE = "Baseline";
    baseline_is(premium_bp, probability) = "The pinned baseline has a premium of {premium_bp:premium}, and a default \
        probability of {probability:percent}.";
    HOLDS_SOLVED_ASSETS = "The assets and their volatility are held as they were solved, and equity moves.";
    SOLVES_AT_EACH_POINT = "Equity and its volatility are held, and the assets are solved again at each point.";
    limit_lacks_percent_sign(text, share) = "would be {share:percent}. For a percentage, write {text}%.";
    HOLDS_BENCHMARK = "Black-Scholes keeps the volatility that it has in the answer.";
    ROW_LACKS_RATE = "It has no interest rate that can be read, and other rows have one. Correct that cell, or give \
        `rate`.";
    classes_are(senior, subordinated) = "Of the debt, {senior:percent} ranks above deposits and \
        {subordinated:percent} below them.";
    that_is_a_year(premium_bp) = "That is {premium_bp:premium} a year.";
}
