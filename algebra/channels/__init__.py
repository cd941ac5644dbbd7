"""The q-ary symmetric channel: information, error probabilities and simulation."""
