"""Rule files and manifests: loading them, amending one with another, and linking the whole."""
