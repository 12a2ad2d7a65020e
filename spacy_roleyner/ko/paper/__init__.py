"""The hidden Markov models of Hwang et al. and Chung et al."""
