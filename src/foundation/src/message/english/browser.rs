//! What only the page's modules say: the outline of a bank's data, and the reading of files.

phrases! {
    reported_leverage(debt, date, times, equity) = "Debt of {debt:money}, reported for {date}, is {times:digits3} \
        times the last equity, {equity:money}.";
    typed_leverage(debt, times, equity) = "Debt of {debt:money} is {times:digits3} times the last equity, \
        {equity:money}.";
    ALL_THE_DATA = "All the data";
    LATEST_YEAR = "Latest year";
    READING = "Reading";
    data_of_year(year) = "Data of {year}";
}
