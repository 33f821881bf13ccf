"""Snow on a roof, DBN V.1.2-2:2006."""

from calc.worksheet import Number, read_table
from calc.worksheet.units import kPa


def _snow(table: str, key: str) -> dict[str, Number]:
    return {row[key]: int(row["S0"]) / 1000 * kPa for row in read_table(__package__, table)}


SNOW_BY_CITY = _snow("snow_cities", "city")
SNOW_BY_REGION = _snow("snow_regions", "region")
# Table 8.1: γfm by the building's life in years. Table 8.3: γfe for mass construction.
SNOW_FACTORS = {50.0: 1, 60.0: 1.04, 100.0: 1.14}
SNOW_SERVICE_FACTOR = 0.49
