//! The working of Merton's price, step by step.

phrases! {
    WORKING_SYMBOLS = "V is the bank's assets, σ their yearly volatility and r the interest rate. N is the standard \
        normal distribution function. Figures are rounded only for showing.";
    STEP_TERM = "Put the term in years.";
    STEP_DISCOUNT = "Discount the amount due, F, to get today's value of the debt.";
    STEP_DEBT_TODAY = "The debt is given at today's value, so it needs no discounting.";
    STEP_CLOSURE = "Find the closure point, in today's money: the share ρ of the debt below which the bank is closed.";
    STEP_TWO_EQUATIONS = "Equity E is a call on the assets, and its volatility σₑ follows from theirs. That gives two \
        equations in V and σ.";
    STEP_SOLVE = "No formula solves them, so search for the pair that fits both.";
    STEP_DIVIDENDS = "Take off the dividends δ, which leave the bank during the term.";
    STEP_DISTANCES = "Measure how many standard deviations the assets lie above the closure point.";
    STEP_CHECK = "Check that the pair gives back the equity and its volatility.";
    STEP_PROBABILITY = "The default probability is the chance that assets end below the closure point.";
    STEP_CLAIMS = "Split the debt. S ranks ahead of deposits, with any that run, and C is S plus the deposits. A \
        closed bank's assets fetch the share k of their value.";
    STEP_TRIGGER = "Deposits lose only if assets end below H. Measure the distance to it in the same way.";
    STEP_WIPED_OUT = "They lose everything if assets end below L. Measure the distance to that too.";
    STEP_PUT = "The guarantee is a put on the assets: the debt that is owed at closure, less the assets that are left.";
    STEP_SHARED_PUT = "Value the shortfall on C, less any part of it that falls on S.";
    STEP_RATE = "Divide by the claims that it covers, and multiply by 10,000 for basis points.";
    STEP_BILL = "The bill is that rate on the insured deposits, I.";
    STEP_STAYS_OPEN = "Add what is paid for a bank that stays open, which costs nothing to resolve. A is that \
        formula with k = 1 and C as the level below which deposits lose; B is the same, paid only at closure.";
}
