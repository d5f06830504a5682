//! What an exported table or chart says about itself.

phrases! {
    WHAT_THIS_IS = "About";
    priced_by(models) = "Model: {models}.";
    banks_and_dates(banks, first, last) = "Banks: {banks:first6}. Data from {first} to {last}.";
    SECTOR_METHOD = "Model: Merton's, solved from equity by two equations.";
    made_with(settings, program) = "Settings: {settings}; any others are at their defaults. Made by {program}.";
    made_with_defaults(program) = "All settings are at their defaults. Made by {program}.";
    continued(title) = "{title} (continued)";
    caption(title, small_print) = "{title}. {small_print}";
}
