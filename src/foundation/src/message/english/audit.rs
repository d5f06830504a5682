//! What the audit finds in a bank's figures, and the figures that an answer used.

phrases! {
    finding_mended(finding, action, date) = "{finding} {action} If the data is right as it stands, add {date} to \
        `keep`.";
    finding_marked(finding, date) = "{finding} Correct that, or set `slips` to mend. If the data is right as it \
        stands, add {date} to `keep`.";
    finding_in_doubt(finding, date) = "{finding} If the data is right as it stands, add {date} to `keep`.";
    ROWS_ARE_LEFT_OUT = "Those days are left out.";
    COLUMN_IS_LEFT_OUT = "It is not used.";
    TAKEN_AS_MARKET_VALUE = "It is taken as the market value.";
    is_taken_as(figure) = "It is taken as {figure:money}.";
    is_multiplied(factor, last) = "It is multiplied by {factor}, up to {last}.";
    weekends_filled_in(rows, first) = "From {first} on, {rows:row/rows} for weekends and holidays only repeat the \
        trading days around them, or lie between those.";
    too_many_days(rows, days_per_year) = "The data has about {rows:decimals0} rows a year, with trading on weekends, \
        and each is taken as one of {days_per_year} trading days. Remove the days with no trading, or set \
        `days-per-year` to {rows:decimals0}.";
    in_another_unit(role, figure, date, times) = "On {date} the {role:lower} is {figure:money}, about {times} times \
        what it is on other dates, as if in another unit.";
    debt_is_not_net(date, debt, net) = "On {date} the debt is {debt:money}, but assets less equity are {net:money}.";
    leaps_and_returns(role, date, figure, before, back) = "On {date} the {role:lower} leaps from {before:money} to \
        {figure:money}, and on {back} it comes back.";
    debt_steps_alone(date, debt, before) = "On {date} the debt goes from {before:money} to {debt:money}, and the \
        market value does not follow, as it would in a merger. Check that both are all the liabilities of the same \
        company.";
    count_unbacked(date, count, before, setting) = "By {date} the number of shares goes from {before:money} to \
        {count:money}, but book equity shows no money raised or spent. Correct that count; or, if it was a split, add \
        {setting} to `splits`.";
    RETURNS_UNSIGNED = "The return is never negative, though the price often falls, so it has lost its sign.";
    returns_differ(differing, days) = "The return differs from the change in the price on {differing} of {days} days.";
    step_on_ordinary_volume(date, change, share) = "On {date} it moves by {change:percent} on ordinary volume, which \
        gives {share:percent} of a year's variance. Earlier figures may be in another currency, or from before a \
        bonus issue. Correct them, or add {date} to `leave-out`.";
    step_amid_calm(date, change, share) = "On {date} it moves by {change:percent} amid calm, which gives \
        {share:percent} of a year's variance. If that was a dividend, a bonus issue or a change of currency, add \
        {date} to `leave-out`. If it was news, add it to `keep`.";
    one_day_carries(date, change, share) = "The move of {change:percent} on {date} gives {share:percent} of a year's \
        variance, so the premium rests much on that day.";
    value_is_no_price(value, count) = "Its last figure, {value:money}, suits the debt as a market value, but not as \
        the price of each of {count:money} shares.";
    odd_price_to_book(ratio, date) = "Up to {date} the market value is about {ratio:digits3} times book equity, where \
        a bank's is usually 0.3 to 3 times. The price may be in another currency or in cents, or the number of shares \
        may be wrong. Correct that column's `unit`.";
    debt_above_assets(date, times) = "On {date} the debt is {times:digits3} times book assets. Correct whichever is \
        wrong.";
    leverage_of_a_day(date, leverage, usual) = "On {date} debt is {leverage:digits3} times equity, and on a usual day \
        of the window {usual:digits3} times. Part of the data may be in another unit. Correct it, or set `from` and \
        `to` to avoid it.";
    count_may_be_at_fault(count) = "The number of shares, {count:money}, may be at fault instead; if so, give \
        `shares`.";
    and_other_banks(remark, banks) = "{remark} The same kind of thing is found for {banks:first6}.";
    market_value_is(value) = "Market value {value:money}";
    value_of_shares(value, price, shares) = "Market value {value:money} = {price} × {shares:money} shares";
    as_reported(figure, date) = "{figure} (report of {date})";
    debt_is_times(debt, leverage) = "Debt {debt:money}, {leverage} times that";
    price_to_book_is(ratio) = "Price to book {ratio:decimals2}";
    SPIKE_IS_LEFT_OUT = "The spike is left out.";
    stands_still(first, last) = "From {first} to {last} it does not change at all.";
    count_is_zero(date) = "On {date} there are no shares, though they have a price.";
}
