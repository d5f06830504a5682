//! Default points, and the distance to default.

phrases! {
    NO_OTHER_LIABILITIES = "This default point counts a share of the liabilities that are neither short-term nor \
        long-term debt, and the data does not show them. Add total liabilities, or a column with the role \
        other_liabilities.";
    NO_CLASSES_OF_DEBT = "A default point needs short-term and long-term debt on the same dates, and the data does \
        not have both. Add them, or give their columns the roles short_term_debt and long_term_debt.";
    NO_CLASSES = "The data has no senior debt, subordinated debt or preferred stock for this date, so all the debt \
        ranks equally. Add columns with those headings.";
    DEBT_WITH_DEFAULT_POINT = "is one figure, but a default point is worked out from the classes of debt in the \
        data. Clear it, or use all liabilities.";
    DEFAULT_POINT_IS_ZERO = "The default point is zero, since the bank has no short-term or long-term debt. Use all \
        liabilities, or the CRI model.";
    ZERO_DEFAULT_POINT = "default point of zero";
    NO_BOOK_ASSETS = "The CRI model needs book assets above zero, reported before the last day. Add total assets, or \
        give their column the role book_assets.";
    BOOK_ASSETS_MISSING = "no book assets";
    NO_DIVIDENDS_OF_BANK = "The data has no dividends for this bank, so none are allowed for. Add a column of \
        dividends, or type them.";
    DIVIDENDS_TWICE = "is given, but `dividends-from` takes them from the data. Clear one of the two.";
    liabilities_left_out(share) = "The default point leaves out {share:percent} of the bank's liabilities, as it \
        does when deposits are in neither class of debt. The bank can fail long before its assets fall that far. \
        Use all liabilities, or the CRI model with a larger share.";
    distance_and_probability(distance, probability) = "The distance to default is {distance:decimals2} standard \
        deviations, which is a default probability of {probability:percent}.";
    probability_only(probability) = "The default probability is {probability:percent}, too near its limit to give a \
        distance to default.";
    but_left_out(share) = "But this default point leaves out {share:percent} of the liabilities.";
    cri_point(other_share, days) = "The debt is the CRI default point: short-term debt, half of long-term debt and \
        {other_share:percent} of other liabilities. That model always takes it as due in a year of {days} days, at \
        each day's rate, with no forbearance.";
    KMV_POINT = "The debt is KMV's default point: short-term debt and half of long-term debt.";
    point_covers(share) = "It is {share:percent} of all liabilities.";
    TOTAL_UNKNOWN = "The data has no total of liabilities, so how much it leaves out is not known; a bank's deposits \
        are often in neither class.";
    PER_UNIT_OF_POINT = "The premium is per unit of the default point, not of deposits.";
    PREMIUM_ON_POINT = "Premium on the default point";
    DRIFTLESS_PROBABILITY = "Default probability, with no drift";
}
