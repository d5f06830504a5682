"""Prints the seconds that some Python packages take, for those that are installed.

Its argument is jpm_2008.csv, or for `arch` a JSON file with an array of market values for each bank-year.
"""

import csv
import json
import sys
import time
import warnings

warnings.simplefilter("ignore")


def best_seconds(job, runs):
    job()  # Compiles whatever is compiled on first use.
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times)


def merton():
    import numpy
    from merton.calibration.duan_mle import duan_mle

    with open(sys.argv[1]) as file:
        equity = numpy.array([float(row["equity"]) for row in csv.DictReader(file)])
    return best_seconds(lambda: duan_mle(equity_series=equity, debt=1671324, rf=0.0182, T=1.0, survivor_bias_correction=False), 1)


def hngoption():
    from hngoption.hngoption import HNC

    return best_seconds(lambda: HNC(2.82e-6, 0.91, 33.98, 2.73e-8, -0.5, 2.03e-5, 104, 97, 0, 252, 0), 3)


def arch():
    import numpy
    from arch import arch_model

    with open(sys.argv[1]) as file:
        returns = [100 * numpy.diff(numpy.log(values)) for values in json.load(file)]
    return [best_seconds(lambda: arch_model(each, dist="t").fit(disp="off"), 3) for each in returns]


seconds = {}
for peer in [arch] if sys.argv[1].endswith(".json") else [merton, hngoption]:
    try:
        seconds[peer.__name__] = peer()
    except Exception as error:  # A peer that is missing or fails has no time to compare with.
        print(f"{peer.__name__}: {error}", file=sys.stderr)
print(json.dumps(seconds))
