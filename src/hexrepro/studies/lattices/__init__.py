"""Are the probabilities universal: do the predictions hold on other lattices?"""
