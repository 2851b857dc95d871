from coldspec.reports.foot import foot_of

__all__ = ["foot_of"]
