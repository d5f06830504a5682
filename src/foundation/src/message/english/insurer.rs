//! The insurer's view: the bill, and the fund.

phrases! {
    NOBODY_TO_RUN = "`uninsured-run` changes nothing, because all deposits are taken as insured. Set \
        `insured-share`, or add insured deposits to the data.";
    SENIOR_AND_FLED = "Senior debt, and deposits that ran";
    PAYS_WITHOUT_COSTS = "It would pay, with no cost or run";
    resolution_costs(share) = "Resolution costs {share:percent} of assets.";
    uninsured_run_first(share) = "{share:percent} of uninsured deposits run first.";
    cells_without_uninsured(fits) = "In {fits:fit/fits} all deposits are taken as insured, so `uninsured-run` \
        changes nothing there.";
    THE_BILL = "The bill";
    AT_THE_FLAT_RATE = "At the flat rate";
    bill_for(period) = "The bill for {period}";
    bill_note(flat, transfer) = "A flat {flat:bp} bp raises as much as the fair premiums. Under it, the banks whose \
        subsidy is below zero pay {transfer:money} for the others.";
    not_in_the_bill(banks) = "These could not be priced, and are not in it: {banks:first8}.";
    NOT_PRICED = "Not priced";
    FLAT_RATE_BP = "Flat rate that raises it, bp";
    PAID_FOR_OTHERS = "Paid for others";
    EVERY_BILL = "The bill in each period";
    DEPOSITS_DEAREST_FIRST = "Share of insured deposits, the dearest banks first";
    who_subsidises(period) = "Who subsidises whom in {period}";
    SUBSIDIES_NOTE = "Each step is a bank. Those above the dashed line are subsidised by those below it.";
    IMPLIED_NEEDS_FLAT = "Set `flat-premium` to find the forbearance that it implies.";
    no_implied_forbearance(flat, low, high) = "No forbearance from 90% to 100% makes a flat {flat:bp} bp fair: over \
        that range the fair rate is from {low:bp} to {high:bp} bp.";
    implied_forbearance_is(flat, found) = "A flat {flat:bp} bp raises the sum of the fair premiums at a forbearance \
        of {found:or}.";
    FAIR_FLAT_RATE = "Fair rate for all";
    THE_IMPLIED_FORBEARANCE = "Implied forbearance";
    implied_note(fits, model) = "Over {fits:bank-period/bank-periods}, each fitted anew by {model} at each whole \
        percent. Values between those are interpolated.";
    no_shares_or_figures(roles) = "The data has no share prices for it, and no {roles:or}.";
    impossible_bank(bank) = "{bank:quoted} has negative insured deposits, or a default probability or a loss given \
        default outside 0 to 1. Correct its row.";
    stopped_trading(date) = "It last traded on {date}.";
    correlation_assumed(correlation) = "The data does not show how the banks move together, so a correlation of \
        {correlation:percent} is assumed. The fund depends much on it: see the chart, and set `correlation`.";
    all_debt_insured(banks) = "For {banks:bank/banks} the data has no deposits, so all liabilities count as insured. \
        Add insured deposits, or set `insured-share`.";
    rough_simulation(error) = "The simulation leaves a standard error of {error:percent} of the fund, as it does \
        when a few large banks decide it. Raise `effort` to narrow it.";
    fund_leaves_out(names, share) = "The fund leaves out {names:first6}, with {share:percent} of insured deposits. \
        The table of banks left out says why.";
    fund_leaves_out_unknown(names, share) = "The fund leaves out {names:first6}, and the data does not say how large \
        they all are. Those whose deposits are known have {share:percent} of all. Add what the table of banks left \
        out says is missing.";
    doubtful_members(names, deposits, tail, first) = "The fit is doubtful for {names:first6}, with \
        {deposits:percent} of insured deposits and {tail:percent} of the tail. The first one's warning: {first}";
    doubtful_member(name, deposits, tail, warning) = "The fit is doubtful for {name}, with {deposits:percent} of \
        insured deposits and {tail:percent} of the tail. {warning}";
    NO_BANKS_FOR_FUND = "A fund needs banks with market values and debt, or a table with the columns bank, \
        insured_deposits, default_probability and loss_given_default.";
    no_member(bank, reason) = "No bank can be put in the fund. For {bank:quoted}: {reason}";
    NO_INSURED_DEPOSITS = "The banks' insured deposits add up to nothing, or to more than can be worked with. Check \
        that column and its unit.";
    SIMULATING_YEARS = "Simulating years";
    fund_unfinished(done, planned) = "So far {done} of {planned} banks are fitted. The fund needs them all.";
    fund_survives(percent, years) = "A fund of {percent:digits2}% of insured deposits would survive {years}% of \
        years.";
    no_fund_needed(years) = "In {years}% of years the insurer would pay nothing, so it needs no fund at that \
        confidence.";
    FUND_UNSOUND = "This cannot be relied on: see the warning below.";
    THE_LOSSES = "A year's losses";
    THE_TAIL = "The tail";
    fund_runs_out(size, chance, error) = "A fund of {size:money} would run out in {chance:percent} of years \
        (standard error {error:percent}).";
    fund_covers(banks, deposits) = "{banks:bank/banks} with insured deposits of {deposits:money}, in the data's unit.";
    fund_fits(model, date, fitted) = "The fits of {fitted:bank/banks} are by {model}, on the data up to {date}.";
    each_is_fitted(model, date) = "Each is fitted by {model}, on the data up to {date}.";
    correlation_found(correlation) = "Their asset returns have a mean correlation of {correlation:percent}.";
    correlation_taken(correlation) = "The correlation is taken as {correlation:percent}.";
    FUND_LIMITS = "These are a model's figures, not a forecast of failures. A normal copula makes joint failures \
        rarer than they may be.";
    NEUTRAL_IS_CAUTIOUS = "Fitted probabilities are risk-neutral, so the fund errs on the large side.";
    NO_RESOLUTION_COST = "No `resolution-cost` is allowed for, though real failures have had a large one.";
    OF_INSURED_DEPOSITS = "Share of insured deposits";
    losses_at(confidence) = "At a confidence of {confidence:percent}";
    fund_note(seed) = "In today's money. The expected loss is exact; the others are simulated with seed {seed}.";
    EACH_BANKS_SHARE = "Who should pay: each bank's share of the tail";
    PARTS_NOTE = "The parts add up to the fund. The contributions add up to the expected shortfall, which is \
        usually larger.";
    banks_part(bank, share) = "{bank} {share:percent}";
    largest_parts(parts) = "If each bank pays by its share of the losses in the worst years, the largest parts are: \
        {parts}.";
    largest_rows(rows) = "These are the {rows} largest contributors. The CSV of every row has them all.";
    WHY_LEFT_OUT = "Why";
    BANKS_LEFT_OUT = "Banks left out";
    LOSS_OVER_DEPOSITS = "A year's loss, as a share of insured deposits";
    CHANCE_OF_MORE = "Chance of a larger loss";
    LOSS_DISTRIBUTION = "The distribution of losses";
    TWO_ERRORS = "The shading is two standard errors of the simulation.";
    ONE_YEAR_IN = "The fund runs out once in this many years";
    FUND_BY_CONFIDENCE = "The fund against confidence";
    THIS_FUND = "This fund";
    FUND_BY_CORRELATION = "The fund against correlation";
    ranked_bank(rank, bank) = "{bank} ({rank})";
    LARGEST_CONTRIBUTORS = "The largest contributors";
    banks_by_rank(banks) = "By rank: {banks}.";
    fund_in_money(fund) = "That fund is the value at risk, {fund:money} in the data's unit.";
    rarer_losses(shortfall) = "The remaining years still cost {shortfall:money} on average. Raise `confidence` to \
        cover more of them.";
    TRY_A_CRISIS = "The fund is for the banks as they stood on one date. Set `to` to a day in a crisis to see what \
        they would have needed then.";
    simulation_missed(simulated, exact) = "The simulated years lose {simulated:money} on average, where the exact \
        figure is {exact:money}, so they misjudge some rare losses. Raise `effort`.";
    rough_shortfall(error) = "The simulation leaves a standard error of {error:percent} of the expected shortfall. \
        Raise `effort` to narrow it.";
    only_for_fitted(settings) = "Banks from a table keep the figures that it gives, so these apply only to the \
        fitted banks: {settings}.";
    insured_as_typed(share) = "Insured deposits are {share:percent} of the debt that ranks as deposits.";
    INSURED_FROM_DATA = "Insured deposits are those in the data, or else the share of debt that ranks as deposits.";
    INSURED_WHERE_KNOWN = "Insured deposits are those in the data. Where it has none, all debt counts as insured.";
}
