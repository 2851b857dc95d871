"""Provisions as closed forms: put together, sampled, and compared."""
