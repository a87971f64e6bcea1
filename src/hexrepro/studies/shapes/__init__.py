"""Do the predictions hold for any equiangular hexagon?"""
