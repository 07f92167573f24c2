"""Put differences between methods into words."""

from collections.abc import Iterable

from inpaintbench.wording import span

RATIOS = {"ratio": "as many iterations as", "time": "as long as"}


def amount(value: float, measure: str) -> str:
    """Print a threshold with its unit, and with no more digits than it was given."""
    if measure in RATIOS:
        return f"{value:g} times"
    return f"{value:.3g}" + ("" if measure == "ssim" else " dB")


def gap(leads: Iterable[float], measure: str = "psnr") -> str:
    """Describe leads by the words before the rival's name, such as "0.75 to 2.29 dB above"."""
    if measure in RATIOS:
        return f"{span(leads, '.2f')} times {RATIOS[measure]}"
    decimals, unit, ending = (3, "", " that of") if measure == "ssim" else (2, " dB", "")
    rounded, style = [round(float(lead), decimals) for lead in leads], f".{decimals}f"
    low, high = min(rounded), max(rounded)
    if low == high == 0:
        return f"level with{ending}"
    if low < 0 < high:
        return f"between {-low:{style}}{unit} below and {high:{style}}{unit} above{ending}"
    return f"{span(map(abs, rounded), style)}{unit} {'above' if high > 0 else 'below'}{ending}"
