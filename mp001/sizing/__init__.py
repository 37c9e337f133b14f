"""The least steel that complies. Every choice is judged by the checks themselves."""
