"""What the JSON of every answer shares."""

import json
import math
from typing import Any

from coldspec.reports.wording import escaped_for_json
from coldspec.rulebook.model import RuleSet

FORMAT = 1


def json_text(data: dict[str, Any]) -> str:
    text = json.dumps(_finite({"format": FORMAT} | data), indent=2, ensure_ascii=False)
    return escaped_for_json(text.encode(errors="replace").decode())  # no halves of characters


def _finite(data: Any) -> Any:
    """JSON has no word for infinity."""
    if isinstance(data, dict):
        return {key: _finite(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_finite(item) for item in data]
    return None if isinstance(data, float) and not math.isfinite(data) else data


def rule_set_data(entry: RuleSet) -> dict[str, str]:
    return {"id": entry.id, "version": entry.version, "sha256": entry.sha256}
