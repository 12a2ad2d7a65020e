"""The default Chinese models, whose weights are learned discriminatively."""
