"""Are the probabilities conformally invariant: do the predictions hold in any polygon?"""
