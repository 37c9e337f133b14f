"""The design tables of annex I, for a one-storey confined house under a light roof."""
