"""The paper's five explanatory figures: a module for each, and the parts that they share."""
