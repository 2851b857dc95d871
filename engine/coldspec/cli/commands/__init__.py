"""One module a command, each with a click command named `command` that returns its status."""
