"""What the typeset formats share."""

from base64 import b64encode

from coldspec.reports.model import Figure, Plot

_PIXELS_AN_INCH = 84  # at which a plot's lettering is the size of the drawings'


def plot_figure(plot: Plot) -> Figure:
    from coldspec.reports.plots import image, plain_style

    with plain_style():
        figure = plot.draw()
        figure.suptitle("")  # the report has its own
        width, height = _PIXELS_AN_INCH * figure.get_size_inches()
        return Figure(image(figure, "svg").decode(), width, height, plot.caption)


def data_uri(svg: str) -> str:
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
