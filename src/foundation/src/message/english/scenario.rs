//! What can be wrong with a setting, a link or a scenario file.

phrases! {
    ambiguous_number(text, large, small) = "is {text:quoted}, which could mean {large} or {small}. Write it as one \
        of those.";
    not_a_number(text) = "must be a number, not {text:quoted}.";
    not_a_percentage(text) = "is not a percentage, so it cannot be {text:quoted}. Leave out the % sign.";
    not_whole(text) = "must be a whole number, not {text:quoted}.";
    lacks_percent_sign(rule, text) = "must be {rule}, not {text:quoted}. For a percentage, write {text}%.";
    out_of_range(rule, text) = "must be {rule}, not {text:quoted}.";
    at_most(limit) = "at most {limit}";
    ABOVE_ZERO = "above zero";
    at_least(limit) = "at least {limit}";
    not_a_choice(choices, text) = "must be one of {choices}, not {text:quoted}.";
    not_a_date(text) = "must be a date written like 2008-12-31, not {text:quoted}.";
    EQUITY_IS_FOR_RONN_VERMA = "is for the ronn-verma `model` with no files. Leave it out to fit a series.";
    too_few_bootstrap_draws(least) = "needs at least {least} draws, or 0 for none. 200 is usual.";
    EXAMPLE_WITH_FILES = "cannot be used together with files. Leave out one or the other.";
    NO_DATA = "There is no data. Give a file of dates and market values, or set `example`.";
    not_a_day(kinds, text) = "takes dates like 2008-09-30, or {kinds}; not {text:quoted}.";
    missing_setting(help) = "is needed. {help}";
    DEBT_BELOW_ZERO = "takes the debt below zero. Make it smaller.";
    NO_MODEL_NAMED = "must name at least one model.";
    not_shares(text) = "takes shares such as 95%, not {text:quoted}.";
    not_classes(text) = "takes senior/subordinated pairs that leave some deposits, such as 10%/5%; not \
        {text:quoted}.";
    unknown_setting(task) = "is not a setting of {task}. Check its spelling.";
    newer_format(newer, known) = "is {newer}, a newer format than this release of Backstop reads ({known}). Open it \
        with the latest release.";
    not_a_version(known, text) = "must be a format version such as {known}, not {text:quoted}.";
    not_a_scenario(error) = "This is not a Backstop scenario file, or it is damaged: {error}.";
    DAMAGED_LINK_DATA = "is damaged or cut short. Ask for the link again, or load the files.";
    GIVEN_TWICE = "is given twice, with different values. Remove one.";
    NO_DATE_COLUMN = "the first column is not “date”";
    unknown_column(name) = "{name:quoted} is no known column";
    RAGGED_ROW = "it has too few or too many cells";
    text_is_no_date(text) = "{text:quoted} is not a date";
    text_is_no_number(text) = "{text:quoted} is not a number";
    date_out_of_order(date) = "{date} is repeated or out of order";
    damaged_data(line, problem) = "The stored data is damaged at line {line}: {problem}. Load the original files \
        again.";
    not_a_split(text) = "cannot be {text:quoted}. Write a split's first day and its new shares for old, as \
        2011-05-09=1:10.";
    setting_named(name) = "`{name}`";
    no_effect(settings) = "These have no effect on this answer, and were not used: {settings}.";
    USES_EARLIER_METHOD = "This work was saved by an earlier release, and uses that release's method. For the current \
        one, set `method` to robust.";
    PRINTED_IS_NOW_PUBLISHED = "This work was saved with the likelihood as printed, so it opens under the published \
        estimator, an earlier method. For the current one, set `method` to robust.";
}
