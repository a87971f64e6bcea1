"""Do the predictions hold where direct sampling sees nothing?"""
